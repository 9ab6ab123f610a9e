// Between the playground's plain data and the solver's graphs.
import { isDrawable, layoutOf } from "kcsp/figures";
import * as kcsp from "kcsp/solver";
import {
  colourField,
  isSketch,
  type Bulk,
  type Origin,
  type Settings,
  type Sketch,
  type SketchEdge,
  type PlaygroundState,
} from "./state.ts";

const GENERATORS = { layered: kcsp.layeredInstance, grid: kcsp.gridInstance, random: kcsp.randomInstance };

async function instanceFrom(origin: Origin): Promise<kcsp.PartialInstance & { notes?: string[] }> {
  if ("generator" in origin) return GENERATORS[origin.generator](origin.options);
  if ("file" in origin) {
    const { checkFileSize, readInstance } = await import("kcsp");
    checkFileSize(origin.file.size);
    return readInstance(await origin.file.arrayBuffer(), origin.options);
  }
  if (origin.example === "berlin") {
    const { berlinNetwork, BERLIN_CREDIT } = await import("kcsp/berlin");
    return { graph: berlinNetwork(), source: "Rathaus Spandau", target: "Wittenau", k: 3, notes: [BERLIN_CREDIT] };
  }
  if (Object.hasOwn(kcsp.EXAMPLES, origin.example)) return kcsp.EXAMPLES[origin.example].make();
  throw new kcsp.InputError(`There is no example called "${origin.example}".`);
}

/** The one large graph in memory. */
let held: { key: number; graph: kcsp.Graph } | undefined;

function sketchFrom(graph: kcsp.Graph, root: number): Sketch {
  const vertices = layoutOf(graph, root).map(([x, y], v) => ({ id: graph.vertices.name(v), x, y }));
  const edges = graph.edges().map(({ from, to, cost, colours }): SketchEdge => [from, to, cost, colourField(colours)]);
  return { directed: graph.directed, colours: [...graph.colours], vertices, edges };
}

export async function open(
  origin: Origin,
): Promise<{ graph: Sketch | Bulk; query: Partial<Settings>; notes: string[] }> {
  const { graph, notes = [], ...given } = await instanceFrom(origin);
  const nameAt = (v: number): string => (graph.vertexCount > 0 ? graph.vertices.name(v) : "");
  const [source, target] = [given.source ?? nameAt(0), given.target ?? nameAt(graph.vertexCount - 1)].map(String);
  const query = { source, target, k: String(given.k ?? 2) };
  if ((given.source ?? given.k) === undefined)
    notes.push("The file asks no question, so choose the source, the target and k.");
  if (isDrawable(graph)) return { graph: sketchFrom(graph, Math.max(0, graph.vertices.indexOf(source))), query, notes };
  held = { key: Math.random(), graph };
  return { graph: { key: held.key, origin, summary: String(graph) }, query, notes };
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
