// While the join walks the rest of a path, these are the halves of a batch that could still complete it within k
// colours. There is a list for each depth of the walk, and the lists lie on one stack.
//
// A list has an entry for each word with a partner left, lightest first: the word, its number of layers, and the layers.
// Layer j holds the halves that have at least j colours to spare. A step of a new colour leaves the halves that have that
// colour where they are, and moves the others down a layer. Those that fall from layer 0 are out.
import { lowestBit } from "../../support/bits.js";
import { range } from "../../support/groups.js";
import { grown } from "../../support/grown.js";
import { WORD, type HalfBatch } from "./half-batch.js";

/** The word and the number of layers. */
const HEADER = 2;
/** Sifting this many integers is about the work of looking at an arc. */
const INTEGERS_PER_WORK = 6;

export class Partners {
  work = 0;
  private stack: Int32Array = new Int32Array(1024);
  /** The list at depth d runs from `first[d]` to `end[d]`. */
  private readonly first: Int32Array;
  private readonly end: Int32Array;

  constructor(
    private readonly batch: HalfBatch,
    longestPath: number,
  ) {
    this.first = new Int32Array(longestPath + 1);
    this.end = new Int32Array(longestPath + 1);
  }

  get bytes(): number {
    return 4 * (this.stack.length + 2 * this.first.length);
  }

  /** Makes the whole batch the list at depth 0. */
  admitAll(k: number): void {
    const { batch } = this;
    const { least, present } = batch;
    let at = 0;
    for (const word of range(batch.words).sort((a, b) => least[a] - least[b])) {
      const layers = k - batch.coloursIn(word) + 1;
      if (at + HEADER + layers > this.stack.length) this.stack = grown(this.stack, at + HEADER + layers);
      const { stack } = this;
      stack[at++] = word;
      stack[at++] = layers;
      for (let j = 0; j < layers; j++) stack[at++] = present[word];
    }
    this.end[0] = at;
  }

  /** No partner at this depth is lighter. */
  least(depth: number): number {
    return this.batch.least[this.stack[this.first[depth]]];
  }

  /** Makes the next depth's list, for a step in a colour that the walk has already. */
  keep(depth: number): void {
    this.first[depth + 1] = this.first[depth];
    this.end[depth + 1] = this.end[depth];
  }

  /** The same for a new colour, leaving out the words with no half lighter than `room`. Says whether a partner is left. */
  sift(depth: number, colour: number, room: number): boolean {
    const { having, least, rowOf, words } = this.batch;
    const row = rowOf[colour] * words;
    const first = this.first[depth];
    const end = this.end[depth];
    if (2 * end - first > this.stack.length) this.stack = grown(this.stack, 2 * end - first);
    const { stack } = this;
    let from = first;
    let to = end;
    while (from < end) {
      const word = stack[from];
      if (least[word] >= room) break;
      const layers = stack[from + 1];
      const has = having[row + word];
      let above = stack[from + HEADER + layers - 1];
      const top = above & has;
      if (top !== 0 || layers > 1) {
        stack[to + HEADER + layers - 1] = top;
        for (let j = layers - 2; j >= 0; j--) {
          const layer = stack[from + HEADER + j];
          stack[to + HEADER + j] = (layer & has) | above;
          above = layer;
        }
        const layersLeft = top === 0 ? layers - 1 : layers;
        stack[to] = word;
        stack[to + 1] = layersLeft;
        to += HEADER + layersLeft;
      }
      from += HEADER + layers;
    }
    this.work += ((from - first) / INTEGERS_PER_WORK) | 0;
    this.first[depth + 1] = end;
    this.end[depth + 1] = to;
    return to > end;
  }

  /** The lightest partner at this depth, if it is lighter than `room`; otherwise -1. */
  lightest(depth: number, room: number): number {
    const { batch, stack } = this;
    let best = -1;
    for (let at = this.first[depth]; at < this.end[depth]; at += HEADER + stack[at + 1]) {
      for (let bits = stack[at + HEADER]; bits !== 0; bits &= bits - 1) {
        const half = batch.halfAt[WORD * stack[at] + lowestBit(bits)];
        if (batch.weight[half] < room) [best, room] = [half, batch.weight[half]];
      }
    }
    return best;
  }
}
