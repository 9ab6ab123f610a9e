// Between the playground's plain data and the solver's graphs.
import type { Style } from "kcsp/figures";
import * as kcsp from "kcsp/solver";
import { pictureOfGraph, type Picture } from "../canvas/picture.ts";
import { colourField, isSketch } from "../work/state.ts";
import type { Bulk, Origin, PlaygroundState, Settings, Sketch, SketchEdge } from "../work/state.ts";

export interface Opened {
  graph: Sketch | Bulk;
  /** Only for a graph that is too large to edit, but not to draw. */
  picture?: Picture;
  query: Partial<Settings>;
  title?: string;
  credit?: string;
  /** What was assumed in reading it. */
  notes: string[];
  /** What cannot be done with a graph of its size. */
  limits: string[];
}

type Found = kcsp.PartialInstance & { notes?: string[]; title?: string; credit?: string };

const GENERATORS = { layered: kcsp.layeredInstance, grid: kcsp.gridInstance, random: kcsp.randomInstance };
const MOST_PICTURED = { vertices: 130_000, edges: 520_000 };

async function instanceFrom(origin: Origin): Promise<Found> {
  if ("generator" in origin) return GENERATORS[origin.generator](origin.options);
  if ("file" in origin) {
    const { checkFileSize, nearTwins, readInstance } = await import("kcsp");
    checkFileSize(origin.file.size);
    const found = readInstance(await origin.file.arrayBuffer(), origin.options);
    // These are pointed out for as long as they last, and not only on opening.
    const twins = nearTwins(found.graph, 1).map(({ note }) => note);
    return { ...found, notes: found.notes.filter((note) => !twins.includes(note)) };
  }
  if (origin.example === "berlin") {
    const { berlinNetwork, BERLIN_CREDIT: credit } = await import("kcsp/berlin");
    return { graph: berlinNetwork(), source: "Rathaus Spandau", target: "Wittenau", k: 3, title: "Berlin", credit };
  }
  if (!Object.hasOwn(kcsp.EXAMPLES, origin.example))
    throw new kcsp.InputError(`There is no example called "${origin.example}".`);
  const { make, title } = kcsp.EXAMPLES[origin.example];
  return { ...(await make()), title };
}

/** The one large graph in memory. */
let held: { key: number; graph: kcsp.Graph } | undefined;

function sketchFrom(graph: kcsp.Graph, points: kcsp.Point[]): Sketch {
  const vertices = points.map(([x, y], v) => ({ id: graph.vertices.name(v), x, y }));
  const edges = graph.edges().map(({ from, to, cost, colours }): SketchEdge => [from, to, cost, colourField(colours)]);
  return { directed: graph.directed, colours: [...graph.colours], vertices, edges };
}

export async function open(origin: Origin): Promise<Opened> {
  const { isDrawable, layoutOf } = await import("kcsp/figures");
  const { graph, notes = [], title, credit, ...given } = await instanceFrom(origin);
  const nameAt = (v: number): string => (graph.vertexCount > 0 ? graph.vertices.name(v) : "");
  const [source, target] = [given.source ?? nameAt(0), given.target ?? nameAt(graph.vertexCount - 1)].map(String);
  if ((given.source ?? given.k) === undefined && graph.vertexCount > 0)
    notes.push("The file names no source or target: tap a vertex to make it one.");
  const opened = { query: { source, target, k: String(given.k ?? 2) }, notes, title, credit };
  const layout = (): kcsp.Point[] => layoutOf(graph, Math.max(0, graph.vertices.indexOf(source)));
  if (isDrawable(graph)) {
    if (graph.vertices.ids) notes.push("Vertices go by their labels here, and the file's ids are left out.");
    return { ...opened, graph: sketchFrom(graph, layout()), limits: [] };
  }
  held = { key: Math.random(), graph };
  const bulk = { key: held.key, origin, summary: String(graph) };
  if (graph.vertexCount > MOST_PICTURED.vertices || graph.edgeCount > MOST_PICTURED.edges)
    return { ...opened, graph: bulk, limits: ["Choose the source and target under Settings."] };
  return { ...opened, graph: bulk, picture: pictureOfGraph(graph, layout()), limits: [] };
}

/** How to draw each colour, and which names look alike. `spare` are colours that the graph may come to have. */
export async function look(input: {
  graph: Sketch | Bulk;
  spare: string[];
}): Promise<{ styles: Map<string, Style>; doubts: string[] }> {
  const [{ colourStyles }, { nearTwins }] = await Promise.all([import("kcsp/figures"), import("kcsp")]);
  const graph = await graphOf(input.graph);
  const spare = colourStyles(kcsp.graph(input.spare.map((colour) => ["u", "v", 1, colour])));
  return { styles: new Map([...spare, ...colourStyles(graph)]), doubts: nearTwins(graph, 2).map(({ note }) => note) };
}

export async function graphOf(graph: Sketch | Bulk): Promise<kcsp.Graph> {
  if (!isSketch(graph)) {
    if (held?.key !== graph.key) held = { key: graph.key, graph: (await instanceFrom(graph.origin)).graph };
    return held.graph;
  }
  const { directed, colours, vertices, edges } = graph;
  const positions = Object.fromEntries(vertices.map(({ id, x, y }) => [id, [x, y]]));
  return kcsp.graph(edges, { directed, colours, positions, vertices: vertices.map(({ id }) => id) });
}

export async function instanceOf({
  graph,
  settings: { source, target, k },
}: PlaygroundState): Promise<kcsp.PartialInstance> {
  return {
    graph: await graphOf(graph),
    source: source || undefined,
    target: target || undefined,
    k: k.trim() ? Number(k) : undefined,
  };
}

export function optionsOf({ method, timeLimit, penalties, inequalities }: Settings): kcsp.SolveOptions {
  const list = (text: string): string[] | undefined => text.match(/[^\s,]+/g) ?? undefined;
  return {
    method: method as kcsp.MethodName,
    timeLimit: timeLimit.trim() ? Number(timeLimit) : undefined,
    penalties: list(penalties)?.map((word) => (Number.isNaN(Number(word)) ? (word as never) : Number(word))),
    inequalities: list(inequalities),
  };
}
