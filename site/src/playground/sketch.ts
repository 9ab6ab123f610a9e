// Edits. Each takes the state and gives the state after it, or throws a message for the reader.
import { costFault } from "kcsp/solver";
import { coloursOf, isSketch, type Settings, type Sketch, type SketchEdge, type PlaygroundState } from "./state.ts";

export type Selection = { kind: "vertex" | "edge"; index: number } | undefined;

export function sketchOf({ graph }: PlaygroundState): Sketch {
  if (isSketch(graph)) return graph;
  throw new Error("This graph is too large to edit here.");
}

const changed = (
  state: PlaygroundState,
  graph: Partial<Sketch>,
  settings: Partial<Settings> = {},
): PlaygroundState => ({
  graph: { ...sketchOf(state), ...graph },
  settings: { ...state.settings, ...settings },
});

function checkedName(name: string, what: string): string {
  if (name.trim() === "") throw new Error(`The ${what} needs a name.`);
  return name.normalize("NFC");
}

/** s and t come first and become the source and target; then a, b, c and so on. */
export function addVertex(state: PlaygroundState, [x, y]: number[], wanted?: string): PlaygroundState {
  const { vertices } = sketchOf(state);
  const taken = new Set(vertices.map(({ id }) => id));
  const { source, target } = state.settings;
  const names = [...(source ? "" : "s"), ...(target ? "" : "t"), ..."abcdefghijmnopqruvwxyz"];
  let id = wanted ?? names.find((name) => !taken.has(name));
  for (let n = 1; id === undefined || taken.has(id); n++) id = `v${n}`;
  return changed(
    state,
    { vertices: [...vertices, { id, x, y }] },
    source ? (target ? {} : { target: id }) : { source: id },
  );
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
  const now = (name: string): string => (name === vertices[index].id ? id : name);
  const graph = {
    vertices: vertices.with(index, { ...vertices[index], id }),
    edges: edges.map(([from, to, ...rest]): SketchEdge => [now(from), now(to), ...rest]),
  };
  return changed(state, graph, { source: now(state.settings.source), target: now(state.settings.target) });
}

/** Replaces the edge at `index`, or adds one. An end that is not yet a vertex is put where `place` says. */
export function setEdge(
  state: PlaygroundState,
  index: number | undefined,
  [from, to, cost, colour]: string[],
  place: () => number[],
): PlaygroundState {
  const value = cost.trim() === "" ? NaN : Number(cost);
  const fault = costFault(value);
  if (fault) throw new Error(`The cost "${cost}" ${fault}.`);
  const old = index === undefined ? undefined : sketchOf(state).edges[index];
  const edge: SketchEdge = [
    checkedName(from, "edge's first vertex"),
    checkedName(to, "edge's second vertex"),
    value,
    // The form shows a list as text, and must not turn it into one colour.
    old && colour === String(old[3]) ? old[3] : checkedName(colour, "colour"),
  ];
  for (const end of [edge[0], edge[1]])
    if (!sketchOf(state).vertices.some(({ id }) => id === end)) state = addVertex(state, place(), end);
  const sketch = sketchOf(state);
  const edges = index === undefined ? [...sketch.edges, edge] : sketch.edges.with(index, edge);
  const colours = [...new Set([...sketch.colours, ...coloursOf(edge)])].filter((used) =>
    edges.some((other) => coloursOf(other).includes(used)),
  );
  return changed(state, { edges, colours });
}

export function remove(state: PlaygroundState, selection: NonNullable<Selection>): PlaygroundState {
  const { vertices, edges } = sketchOf(state);
  if (selection.kind === "edge") return changed(state, { edges: edges.toSpliced(selection.index, 1) });
  const { id } = vertices[selection.index];
  const unless = (name: string): string => (name === id ? "" : name);
  const graph = {
    vertices: vertices.toSpliced(selection.index, 1),
    edges: edges.filter(([from, to]) => from !== id && to !== id),
  };
  return changed(state, graph, { source: unless(state.settings.source), target: unless(state.settings.target) });
}

export const setDirected = (state: PlaygroundState, directed: boolean): PlaygroundState => changed(state, { directed });
