// Edits. Each takes the state and gives the state after it, or throws a message for the reader.
import { costFault } from "kcsp/solver";
import { colourField, coloursOf, isSketch } from "./state.ts";
import type { PlaygroundState, Settings, Sketch, SketchEdge } from "./state.ts";

export interface Item {
  kind: "vertex" | "edge";
  index: number;
}

/** The letters k, l, s and t would mislead. */
const LETTERS = "abcdefghijmnopqruvwxyz";

export function sketchOf({ graph }: PlaygroundState): Sketch {
  if (isSketch(graph)) return graph;
  throw new Error("This graph is too large to edit here.");
}

export function withSettings(state: PlaygroundState, settings: Partial<Settings>): PlaygroundState {
  const targetFollows = state.targetFollows && settings.target === undefined;
  return { ...state, targetFollows, settings: { ...state.settings, ...settings } };
}

function changed(state: PlaygroundState, graph: Partial<Sketch>, settings: Partial<Settings> = {}): PlaygroundState {
  return { ...state, graph: { ...sketchOf(state), ...graph }, settings: { ...state.settings, ...settings } };
}

/** A colour goes when its last edge does. */
function withEdges(state: PlaygroundState, edges: SketchEdge[]): PlaygroundState {
  const used = new Set(edges.flatMap(coloursOf));
  const colours = [...new Set([...sketchOf(state).colours, ...used])].filter((colour) => used.has(colour));
  return changed(state, { edges, colours });
}

export function checkedName(name: string, what: string): string {
  if (name.trim() === "") throw new Error(`The ${what} needs a name.`);
  return name.trim().normalize("NFC");
}

/** The first vertex is s and becomes the source; then come a, b, c and so on. */
export function addVertex(state: PlaygroundState, [x, y]: number[]): PlaygroundState {
  const { vertices } = sketchOf(state);
  const taken = new Set(vertices.map(({ id }) => id));
  const { source, target } = state.settings;
  let id = [...(source ? "" : "s"), ...LETTERS].find((name) => !taken.has(name));
  for (let n = 1; id === undefined || taken.has(id); n++) id = `v${n}`;
  const graph = { vertices: [...vertices, { id, x, y }] };
  if (!source) return changed(state, graph, { source: id });
  return changed(state, graph, !target || state.targetFollows ? { target: id } : {});
}

export function moveVertex(state: PlaygroundState, index: number, [x, y]: number[]): PlaygroundState {
  const { vertices } = sketchOf(state);
  return changed(state, { vertices: vertices.with(index, { ...vertices[index], x, y }) });
}

export function renameVertex(state: PlaygroundState, index: number, typed: string): PlaygroundState {
  const { vertices, edges } = sketchOf(state);
  const id = checkedName(typed, "vertex");
  if (vertices.some((other, i) => other.id === id && i !== index))
    throw new Error(`There is already a vertex called "${id}".`);
  const renamed = (name: string): string => (name === vertices[index].id ? id : name);
  const graph = {
    vertices: vertices.with(index, { ...vertices[index], id }),
    edges: edges.map(([from, to, ...rest]): SketchEdge => [renamed(from), renamed(to), ...rest]),
  };
  return changed(state, graph, { source: renamed(state.settings.source), target: renamed(state.settings.target) });
}

/** Making the source the target, or the target the source, swaps the two. */
export function setEnd(state: PlaygroundState, index: number, end: "source" | "target"): PlaygroundState {
  const { id } = sketchOf(state).vertices[index];
  const other = end === "source" ? "target" : "source";
  const swapped = state.settings[other] === id && { [other]: state.settings[end] };
  return withSettings(state, { [end]: id, ...swapped });
}

/** The edge costs 1, and has the colours of the last one. Given a place in place of `to`, it ends at a new vertex. */
export function addEdge(state: PlaygroundState, from: number, to: number | number[]): PlaygroundState {
  const grown = Array.isArray(to) ? addVertex(state, to) : state;
  const { vertices, edges } = sketchOf(grown);
  const head = vertices[Array.isArray(to) ? vertices.length - 1 : to];
  return withEdges(grown, [...edges, [vertices[from].id, head.id, 1, edges.at(-1)?.[3] ?? "red"]]);
}

function replaceEdge(state: PlaygroundState, index: number, change: (old: SketchEdge) => SketchEdge): PlaygroundState {
  const { edges } = sketchOf(state);
  return withEdges(state, edges.with(index, change(edges[index])));
}

export function setCost(state: PlaygroundState, index: number, typed: string): PlaygroundState {
  // A phone's number pad may offer only a comma. "1,000" could mean either, and is refused.
  const cost = typed.trim() === "" ? NaN : Number(typed.replace(/,(?!\d{3}$)/, "."));
  const fault = costFault(cost);
  if (fault) throw new Error(`The cost "${typed}" ${fault}.`);
  return replaceEdge(state, index, ([from, to, , colour]) => [from, to, cost, colour]);
}

export const setColours = (state: PlaygroundState, index: number, colours: string[]): PlaygroundState =>
  replaceEdge(state, index, ([from, to, cost]) => [from, to, cost, colourField([...new Set(colours)])]);

export const reverseEdge = (state: PlaygroundState, index: number): PlaygroundState =>
  replaceEdge(state, index, ([from, to, ...rest]) => [to, from, ...rest]);

export function remove(state: PlaygroundState, { kind, index }: Item): PlaygroundState {
  const { vertices, edges } = sketchOf(state);
  if (kind === "edge") return withEdges(state, edges.toSpliced(index, 1));
  const { id } = vertices[index];
  const unless = (name: string): string => (name === id ? "" : name);
  const ends = { source: unless(state.settings.source), target: unless(state.settings.target) };
  const kept = edges.filter(([from, to]) => from !== id && to !== id);
  return withEdges(changed(state, { vertices: vertices.toSpliced(index, 1) }, ends), kept);
}

export const setDirected = (state: PlaygroundState, directed: boolean): PlaygroundState => changed(state, { directed });
