// Grids and layered graphs, recognised by their edges alone, since the benchmark files give no positions.
import type { Graph, Point } from "../graph/graph.js";

/** A smaller graph may have either shape by chance. */
const FEWEST_VERTICES = 12;

/** For a grid whose vertices are listed row by row. A few of its sides may be missing. */
export function gridLayout({ vertexCount, edgeCount, from, to }: Graph): Point[] | undefined {
  const columns = from.reduce((most, u, e) => Math.max(most, Math.abs(u - to[e])), 0);
  const rows = vertexCount / columns;
  if (vertexCount < FEWEST_VERTICES || columns < 2 || !Number.isInteger(rows) || edgeCount < vertexCount) return;
  const rowOf = (v: number): number => Math.floor(v / columns);
  const isSide = (u: number, v: number): boolean =>
    Math.abs(u - v) === columns || (Math.abs(u - v) === 1 && rowOf(u) === rowOf(v));
  if (!from.every((u, e) => isSide(u, to[e]))) return;
  return Array.from({ length: vertexCount }, (_, v) => [v % columns, rows - 1 - rowOf(v)]);
}

/** For a graph whose edges join each layer to most of the next. A vertex's layer is its number of hops from the root. */
export function layeredLayout({ vertexCount, edgeCount, from, to }: Graph, hops: number[]): Point[] | undefined {
  if (vertexCount < FEWEST_VERTICES || !from.every((u, e) => Math.abs(hops[to[e]] - hops[u]) === 1)) return;
  const sizes: number[] = [];
  const places = hops.map((hop) => (sizes[hop] = (sizes[hop] ?? 0) + 1));
  const possible = sizes.reduce((sum, size, hop) => sum + size * (sizes[hop + 1] ?? 0), 0);
  if (edgeCount < 0.75 * possible || edgeCount < 1.5 * vertexCount) return;
  const widest = sizes.reduce((most, size) => Math.max(most, size));
  const gap = Math.max(1.5, Math.round((1.8 * widest) / sizes.length));
  return hops.map((hop, v) => [hop * gap, (sizes[hop] + 1) / 2 - places[v]]);
}
