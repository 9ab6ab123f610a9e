// The pigeonhole split. Draw a midline between the source and the target, and call the arcs of a path that start before
// it its first half. A path lighter than the limit has a light first half or a light second half, so two searches
// cover them all: one from each end, each held to about half the limit. The number of light partial paths grows as a
// high power of that allowance, so two halves are often far less work than one whole.
//
// A search is held only until it crosses the midline. If it can then come back, what it has spent is no longer all
// one half's, so it is let go for good. A tie loses nothing: of the optimal paths, one that crosses least is kept.
import { withWeights } from "../../graph/network.js";
import { shortestTree } from "../methods/dijkstra.js";
import { levelsOf, midlineOf } from "./levels.js";
import type { Window } from "./window.js";

/** The paths whose half at this end is light. */
export interface Half {
  readonly forwards: boolean;
  /** For each vertex on this side, the least weight that this half has still to gain; -Infinity on the other side. */
  readonly toMidline: Float64Array;
  /** By vertex: 1 if it is on the other side, and a search from this end can come back from it. */
  readonly leadsBack: Uint8Array;
  /** The least weights of this half and of the other. What the limit leaves beyond them is the slack. */
  readonly least: number;
  readonly otherLeast: number;
  /** The share of the slack that this half may use. */
  readonly share: number;
}

/** Undefined if the target is too near the source for a midline. */
export function halvesOf({ problem }: Window): [Half, Half] | undefined {
  const { network, source, target } = problem;
  const { tail, head, weight, vertexCount, arcCount } = network;
  const level = levelsOf(problem);
  const middle = midlineOf(problem);
  if (middle < 2) return undefined;
  // A half ends, or starts, at the head of the arc that crosses. Arcs of the other half are made free.
  const firstHalf = weight.map((arcWeight, arc) => (level[tail[arc]] < middle ? arcWeight : 0));
  const secondHalf = weight.map((arcWeight, arc) => arcWeight - firstHalf[arc]);
  const before = shortestTree(withWeights(network, firstHalf), target, "to").distance;
  const after = shortestTree(withWeights(network, secondHalf), source, "from").distance;
  const [leastFirst, leastSecond] = [before[source], after[target]];
  const [tailsBack, headsBack] = [new Uint8Array(vertexCount), new Uint8Array(vertexCount)];
  for (let arc = 0; arc < arcCount; arc++) {
    if (level[tail[arc]] >= middle && level[head[arc]] < middle) tailsBack[tail[arc]] = headsBack[head[arc]] = 1;
  }
  return [
    {
      forwards: true,
      toMidline: before.map((distance, v) => (level[v] < middle ? distance : -Infinity)),
      leadsBack: tailsBack,
      least: leastFirst,
      otherLeast: leastSecond,
      share: 1 / 2,
    },
    {
      forwards: false,
      toMidline: after.map((distance, v) => (level[v] >= middle ? distance : -Infinity)),
      leadsBack: headsBack,
      least: leastSecond,
      otherLeast: leastFirst,
      share: 1 / 2,
    },
  ];
}
