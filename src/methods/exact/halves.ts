// The pigeonhole split. Draw a midline that every path crosses exactly once. A path lighter than the limit has a
// light first half or a light second half, so two searches cover them all: one from each end, each held to about
// half the limit. The number of light partial paths grows as a high power of that allowance, so two halves are
// often far less work than one whole.
import { seeded } from "../../generators/seeded.js";
import { shortestTree } from "../dijkstra.js";
import type { Front } from "./front.js";
import { levelsByDepth } from "./levels.js";
import type { Window } from "./window.js";

/** The paths whose half at this end is light. */
export interface Half {
  readonly forwards: boolean;
  /** For each vertex on this side, the least weight to the midline; -Infinity on the other side. */
  readonly toMidline: Float64Array;
  /** The least weight of the other half, less that of this one. */
  readonly imbalance: number;
}

/** Undefined if the graph has no midline, as when all its edges are undirected. */
export function halvesOf({ problem }: Window): [Half, Half] | undefined {
  const { network, source, target } = problem;
  const { tail, weight } = network;
  const level = levelsByDepth(problem);
  const middle = Math.ceil(level[target] / 2);
  if (middle < 2) return undefined;
  // A half ends, or starts, at the head of the arc that crosses. Arcs of the other half are made free.
  const firstHalf = weight.map((own, arc) => (level[tail[arc]] < middle ? own : 0));
  const secondHalf = weight.map((own, arc) => own - firstHalf[arc]);
  const before = shortestTree({ ...network, weight: firstHalf }, target, "to").distance;
  const after = shortestTree({ ...network, weight: secondHalf }, source, "from").distance;
  const imbalance = after[target] - before[source];
  return [
    { forwards: true, toMidline: before.map((own, v) => (level[v] < middle ? own : -Infinity)), imbalance },
    {
      forwards: false,
      toMidline: after.map((own, v) => (level[v] >= middle ? own : -Infinity)),
      imbalance: -imbalance,
    },
  ];
}

const SAMPLES = 64;

/** Knuth's estimate, from random walks, of the partial paths of up to `length` arcs that a front would admit. */
export function estimatePaths(front: Front, length: number, limit: number): number {
  const { start, far, weight, ahead } = front;
  const random = seeded(1);
  let total = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    let [u, cost, paths] = [front.root, 0, 1];
    for (let step = 0; step < length && paths > 0; step++) {
      let [count, chosen] = [0, -1];
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        if (cost + weight[arc] + ahead[far[arc]] < limit && random.next() * ++count < 1) chosen = arc;
      }
      // A path that is extended costs a few times as much as one that is only tested.
      total += paths * (count + 3);
      paths *= count;
      if (count > 0) [u, cost] = [far[chosen], cost + weight[chosen]];
    }
  }
  return total / SAMPLES;
}
