// Every path climbs past each level, so it has a colour of the arcs that do. If some of these cuts have no taken
// colour and share no free one, each needs a new colour of its own. Only cuts with few colours are worth the test.
// In the chain of a formula, this is what notices a falsified clause long before a front gets to it.
import type { Problem } from "../../graph/problem.js";
import { levelsOf } from "./levels.js";
import { FREE, TAKEN, type Palette } from "./palette.js";

const MOST_COLOURS = 6;
const MOST_CUTS = 1000;
const MOST_ARCS = 100_000;

/** The colours of each narrow cut, the narrowest first. */
function narrowCuts(problem: Problem): number[][] {
  const { arcCount, vertexCount, tail, head, colour } = problem.network;
  if (arcCount > Math.min(MOST_ARCS, MOST_COLOURS * vertexCount)) return [];
  const level = levelsOf(problem);
  const cuts = Array.from({ length: Math.max(0, Math.min(level[problem.target], MOST_CUTS)) }, (): number[] => []);
  for (let arc = 0; arc < arcCount; arc++) {
    for (let i = level[tail[arc]]; i >= 0 && i < Math.min(level[head[arc]], cuts.length); i++) {
      if (cuts[i].length <= MOST_COLOURS && !cuts[i].includes(colour[arc])) cuts[i].push(colour[arc]);
    }
  }
  return cuts.filter((cut) => cut.length <= MOST_COLOURS).sort((a, b) => a.length - b.length);
}

export class NarrowCuts {
  work = 0;
  private readonly cuts: number[][];
  /** The round in which each colour was last counted. */
  private readonly counted: Float64Array;
  private round = 0;

  constructor(problem: Problem) {
    this.cuts = narrowCuts(problem);
    this.counted = new Float64Array(this.cuts.length > 0 ? problem.network.colourCount : 0);
  }

  /** Whether the cuts need more colours than the palette has room for. */
  exceed({ state, k, size }: Palette): boolean {
    const { counted } = this;
    const round = ++this.round;
    let left = k - size;
    this.work += this.cuts.length;
    for (const cut of this.cuts) {
      if (this.isCovered(cut, state)) continue;
      if (--left < 0 || !cut.some((c) => state[c] === FREE)) return true;
      for (const c of cut) if (state[c] === FREE) counted[c] = round;
    }
    return false;
  }

  /** Whether the cut has a taken colour, or one that this round has counted. */
  private isCovered(cut: number[], state: Uint8Array): boolean {
    for (let i = 0; i < cut.length; i++)
      if (state[cut[i]] === TAKEN || this.counted[cut[i]] === this.round) return true;
    return false;
  }
}
