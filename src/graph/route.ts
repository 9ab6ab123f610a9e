import type { Edge, Graph } from "./graph.js";

/** A path, in the user's names. */
export interface Route {
  cost: number;
  /** Vertex names, source first. */
  path: string[];
  /** The edges taken, each with `from` and `to` in the direction of travel. */
  edges: Edge[];
  /** The distinct colours, in order of first use. */
  colours: string[];
}

/** The far end of an edge that touches `vertex`. */
export function across(graph: Graph, edge: number, vertex: number): number {
  return graph.from[edge] === vertex ? graph.to[edge] : graph.from[edge];
}

/** The total of some edges, in the graph's scaled units. */
export function weightOf(graph: Graph, edges: readonly number[]): number {
  const { values } = graph.weights;
  return edges.reduce((sum, edge) => sum + values[edge], 0);
}

/** Describes the walk that leaves `source` along the given edges. */
export function routeOf(graph: Graph, source: number, indices: readonly number[]): Route {
  let vertex = source;
  const path = [graph.vertices.name(source)];
  const edges = indices.map((index, step) => {
    vertex = across(graph, index, vertex);
    path.push(graph.vertices.name(vertex));
    return { ...graph.edge(index), from: path[step], to: path[step + 1] };
  });
  const colours = [...new Set(edges.flatMap((edge) => edge.colours))];
  return { cost: weightOf(graph, indices) / graph.weights.scale, path, edges, colours };
}

/** Cuts the cycles out of a walk, where `next` gives the vertex that a step leads to from another. */
export function withoutCycles(
  source: number,
  walk: readonly number[],
  next: (step: number, from: number) => number,
): number[] {
  const lastVisit = new Map([[source, 0]]);
  let vertex = source;
  walk.forEach((step, i) => lastVisit.set((vertex = next(step, vertex)), i + 1));
  const path: number[] = [];
  vertex = source;
  for (let i = lastVisit.get(source) ?? 0; i < walk.length; i = lastVisit.get(vertex) ?? walk.length) {
    path.push(walk[i]);
    vertex = next(walk[i], vertex);
  }
  return path;
}

/** The path left when the cycles are cut out of a walk along edges. It costs no more and has no new colour. */
export const eraseCycles = (graph: Graph, source: number, walk: readonly number[]): number[] =>
  withoutCycles(source, walk, (edge, from) => across(graph, edge, from));
