// Distances in edges, ignoring direction and cost.
import type { Graph } from "../graph/graph.js";

export function neighboursOf({ vertexCount, from, to }: Graph): number[][] {
  const neighbours = Array.from({ length: vertexCount }, (): number[] => []);
  from.forEach((u, e) => {
    neighbours[u].push(to[e]);
    neighbours[to[e]].push(u);
  });
  return neighbours;
}

/** Hops from the root. Other pieces of the graph follow, each one hop beyond the last. */
export function hopsFrom(neighbours: number[][], root: number): number[] {
  const hops = new Array<number>(neighbours.length).fill(-1);
  let farthest = -1;
  for (const start of [root, ...hops.keys()]) {
    if (hops[start] !== -1) continue;
    hops[start] = ++farthest;
    const queue = [start];
    for (const u of queue) {
      for (const v of neighbours[u]) if (hops[v] < 0 && queue.push(v)) farthest = hops[v] = hops[u] + 1;
    }
  }
  return hops;
}

/** The vertices of each connected piece, largest piece first. */
export function piecesOf(neighbours: number[][]): number[][] {
  const seen = new Uint8Array(neighbours.length);
  const pieces: number[][] = [];
  for (const start of neighbours.keys()) {
    if (seen[start]) continue;
    seen[start] = 1;
    const piece = [start];
    for (const u of piece) {
      for (const v of neighbours[u]) {
        if (!seen[v]) piece.push(v);
        seen[v] = 1;
      }
    }
    pieces.push(piece);
  }
  return pieces.sort((a, b) => b.length - a.length);
}
