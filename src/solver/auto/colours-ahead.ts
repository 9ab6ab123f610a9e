// A lower bound on the colours of the rest of a path, by vertex and by the slack left. Each colour of a path has one
// last arc. An arc is surely the last of its colour if the slack does not allow that colour again, so the fewest such
// arcs on the way to the target are a lower bound.
import { Heap } from "../../support/heap.js";
import type { ColourFacts } from "./colour-facts.js";
import type { Detours } from "./detours.js";
import type { Window } from "./window.js";

const NO_PATH = 2 ** 30;

/** Fills `ahead[level * vertexCount + v]` level by level, and yields the work that each took. */
export function* fillColoursAhead(
  ahead: Int32Array,
  { problem: { network, target } }: Window,
  { unavoidable }: ColourFacts,
  detours: Detours,
  repeatLevel: Uint8Array,
): Generator<number> {
  const { vertexCount, arcCount, tail, head, colour, inStart, inArc } = network;
  const arcLevel = new Int32Array(arcCount).fill(NO_PATH);
  for (let arc = 0; arc < arcCount; arc++)
    if (detours.ofArc[arc] < Infinity) arcLevel[arc] = detours.levelOf(detours.ofArc[arc]);
  const queue = new Heap();
  ahead.fill(NO_PATH, 0, vertexCount);
  for (let level = 0; level < detours.levels; level++) {
    const row = level * vertexCount;
    let work = arcCount + vertexCount;
    const follow = (arc: number, after: number): void => {
      const colours = after + (repeatLevel[arc] <= level || unavoidable[colour[arc]] ? 0 : 1);
      if (colours >= ahead[row + tail[arc]]) return;
      ahead[row + tail[arc]] = colours;
      queue.push(colours, tail[arc]);
    };
    // More slack never needs more colours, so each level starts from the one below.
    if (level > 0) ahead.copyWithin(row, row - vertexCount, row);
    else queue.push((ahead[target] = 0), target);
    for (let arc = 0; arc < arcCount; arc++) {
      if (arcLevel[arc] <= level) follow(arc, ahead[(level - arcLevel[arc]) * vertexCount + head[arc]]);
    }
    // The arcs that use up no level pass an improvement on within this one.
    while (queue.size > 0) {
      const colours = queue.least;
      const v = queue.pop();
      if (colours > ahead[row + v]) continue;
      work += 4 + inStart[v + 1] - inStart[v];
      for (let i = inStart[v]; i < inStart[v + 1]; i++) if (arcLevel[inArc[i]] === 0) follow(inArc[i], colours);
    }
    yield work / 2;
  }
}
