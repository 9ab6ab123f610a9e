// What a window reveals about its colours. In a narrow one most colours are either unavoidable or on a
// single edge, and a label need not remember those: it is enough to count them.
import { components } from "../../graph/components.js";
import { withWeights } from "../../graph/network.js";
import { arcsToRoot, shortestTree } from "../methods/dijkstra.js";
import type { Window } from "./window.js";

export interface ColourFacts {
  /** By colour: 1 if every path uses it. Those are paid for at the start. */
  readonly unavoidable: Uint8Array;
  /** By colour: its number among the colours that a path might meet twice, which are all that a label lists; or -1. */
  readonly slot: Int32Array;
  readonly slotCount: number;
  /** By colour: the least weight of a path that has just crossed one of its edges. */
  readonly earliest: Float64Array;
  /** By arc: 1 if another edge of its colour might come before it. */
  readonly mayRepeat: Uint8Array;
  /** By slot: the least weight from the start of such an arc to the target. */
  readonly toFinish: Float64Array;
  /** By slot: the last strongly connected component that such an arc leaves. */
  readonly lastComponent: Int32Array;
  readonly component: Int32Array;
  /** By vertex: the fewest colours that any path must still add on its way to the target. */
  readonly stillToAdd: Float64Array;
}

/** The colours of the arcs of a shortest path that nothing bypasses. */
function unavoidableColours({ problem: { network, source }, toTarget }: Window): Uint8Array {
  const { vertexCount, outStart, head, colour } = network;
  const path = arcsToRoot(network, toTarget.via, source);
  const place = new Int32Array(vertexCount).fill(-1);
  place[source] = 0;
  path.forEach((arc, i) => (place[head[arc]] = i + 1));
  const unavoidable = new Uint8Array(network.colourCount);
  const seen = new Uint8Array(vertexCount);
  let farthest = 0;
  path.forEach((onPath, i) => {
    const stack = [network.tail[onPath]];
    for (let u = stack.pop(); u !== undefined; u = stack.pop()) {
      for (let arc = outStart[u]; arc < outStart[u + 1]; arc++) {
        const v = head[arc];
        if (arc === onPath || seen[v]) continue;
        seen[v] = 1;
        if (place[v] < 0) stack.push(v);
        else farthest = Math.max(farthest, place[v]);
      }
    }
    if (farthest <= i) unavoidable[colour[onPath]] = 1;
  });
  return unavoidable;
}

/** The earliest that a path can have crossed an edge of each colour, which edge that is, and the earliest for any other. */
function firstCrossings({ problem: { network }, fromSource }: Window) {
  const { arcCount, colourCount, tail, weight, colour, edge } = network;
  const earliest = new Float64Array(colourCount).fill(Infinity);
  const earliestEdge = new Int32Array(colourCount).fill(-1);
  const runnerUp = new Float64Array(colourCount).fill(Infinity);
  for (let arc = 0; arc < arcCount; arc++) {
    const c = colour[arc];
    const crossed = fromSource.distance[tail[arc]] + weight[arc];
    if (edge[arc] !== earliestEdge[c]) runnerUp[c] = Math.min(runnerUp[c], Math.max(crossed, earliest[c]));
    if (crossed < earliest[c]) {
      earliest[c] = crossed;
      earliestEdge[c] = edge[arc];
    }
  }
  return { earliest, earliestEdge, runnerUp };
}

/** The facts hold for paths lighter than `limit`. */
export function colourFacts(window: Window, limit: number): ColourFacts {
  const { network, target } = window.problem;
  const { arcCount, colourCount, tail, head, weight, colour, edge } = network;
  const unavoidable = unavoidableColours(window);
  const component = components(network);
  const { earliest, earliestEdge, runnerUp } = firstCrossings(window);
  const slot = new Int32Array(colourCount).fill(-1);
  const toFinish = new Float64Array(colourCount).fill(Infinity);
  const lastComponent = new Int32Array(colourCount);
  const mayRepeat = new Uint8Array(arcCount);
  const surelyNew = new Float64Array(arcCount);
  let slotCount = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    const c = colour[arc];
    if (unavoidable[c]) continue;
    const before = edge[arc] === earliestEdge[c] ? runnerUp[c] : earliest[c];
    const onward = weight[arc] + window.toTarget.distance[head[arc]];
    if (before + onward >= limit) {
      surelyNew[arc] = 1;
      continue;
    }
    mayRepeat[arc] = 1;
    if (slot[c] < 0) slot[c] = slotCount++;
    toFinish[slot[c]] = Math.min(toFinish[slot[c]], onward);
    lastComponent[slot[c]] = Math.max(lastComponent[slot[c]], component[tail[arc]]);
  }
  const stillToAdd = shortestTree(withWeights(network, surelyNew), target, "to").distance;
  return { unavoidable, slot, slotCount, earliest, mayRepeat, toFinish, lastComponent, component, stillToAdd };
}
