// With very few colours allowed in a large graph, the source reaches only a small neighbourhood. Walking every path in
// it then takes less work than a single run of Dijkstra's algorithm, and settles the question by itself.
import type { Problem } from "../../graph/problem.js";
import type { Run } from "../run.js";

/** The walk is given up after looking at this share of the arcs. */
const ARC_SHARE = 1 / 8;
/** In a smaller graph there is too little to save. */
const LEAST_ARCS = 10_000;

/** The work to allow `walkShortReach`, or 0 if the paths within k colours are likely to be too many. */
export function shortReachBudget({ network: { arcCount, vertexCount }, k }: Problem): number {
  const budget = ARC_SHARE * arcCount;
  return arcCount >= LEAST_ARCS && Math.max(2, arcCount / vertexCount) ** (k + 1) < budget ? budget : 0;
}

/** Offers the lightest path within k colours, and says whether it saw them all before the budget ran out. */
export function walkShortReach({ network, source, target, k }: Problem, budget: number, run: Run): boolean {
  if (budget === 0) return false;
  const { outStart, head, tail, weight, colour } = network;
  const onPath = new Uint8Array(network.vertexCount);
  const uses = new Int32Array(network.colourCount);
  const path: number[] = [];
  const weights = [0];
  let colourCount = 0;
  let vertex = source;
  let arc = outStart[source];
  onPath[source] = 1;
  for (let work = 0; work < budget; work++) {
    if (vertex === target || arc === outStart[vertex + 1]) {
      const last = path.pop();
      if (last === undefined) return true;
      onPath[vertex] = 0;
      weights.pop();
      if (--uses[colour[last]] === 0) colourCount--;
      vertex = tail[last];
      arc = last + 1;
      continue;
    }
    const total = weights[path.length] + weight[arc];
    if ((colourCount === k && uses[colour[arc]] === 0) || onPath[head[arc]] || total >= run.upper) {
      arc++;
      continue;
    }
    if (uses[colour[arc]]++ === 0) colourCount++;
    path.push(arc);
    weights.push(total);
    vertex = head[arc];
    arc = outStart[vertex];
    onPath[vertex] = 1;
    run.nodes++;
    if (vertex === target) run.offer(network, path);
  }
  return false;
}
