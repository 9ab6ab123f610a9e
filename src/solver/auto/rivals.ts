// The labels settled at each vertex, arranged to find quickly one that dominates a new label. A rival with m colours
// fewer than the label dominates it if it lacks at most m of the label's live colours; m is its margin.
//
// Rivals with one colour count are kept in blocks of 32. For each colour a block has one integer, with a bit for each
// rival that has the colour, so that one operation tests a colour against all 32.
import { lowestBit } from "../../support/bits.js";
import { grown } from "../../support/grown.js";
import type { Labels } from "./labels.js";

const BLOCK = 32;
/** A group this small is tested one rival at a time, and needs no block. */
const FEW = 3;
/** Further colours share a block's integers, which only lets more rivals through to the exact test. */
const MOST_COLUMNS = 512;
/** Rivals with a wider margin all go to the exact test. */
const MOST_MARGIN = 15;

/** The rivals at one vertex that have the same number of colours. */
interface Group {
  readonly count: number;
  readonly labels: number[];
  /** Where each block starts in `columns`. */
  readonly blocks: number[];
}

export class Rivals {
  work = 0;
  private readonly groups: (Group[] | undefined)[];
  private readonly width: number;
  private columns: Int32Array = new Int32Array(0);
  private columnsUsed = 0;
  private size = 0;
  /** `lacking[j]`: the rivals of a block that lack at most j of the colours tested so far. */
  private readonly lacking = new Int32Array(MOST_MARGIN + 1);

  /** `holder[slot]` is the label being tested, if that colour is live on it. */
  constructor(
    private readonly labels: Labels,
    private readonly holder: Int32Array,
    vertexCount: number,
  ) {
    this.groups = new Array(vertexCount);
    this.width = Math.min(MOST_COLUMNS, 2 ** Math.ceil(Math.log2(holder.length + 1)));
  }

  get bytes(): number {
    return 8 * this.columns.length + 24 * this.size + 8 * this.groups.length;
  }

  /** Labels reach a vertex in order of weight, so only the colours need comparing. Gives the rival, or -1. */
  dominating(label: number, vertex: number): number {
    const groups = this.groups[vertex];
    if (!groups) return -1;
    const count = this.labels.count[label];
    for (let g = 0; g < groups.length && groups[g].count <= count; g++) {
      const rival = this.search(groups[g], label, count - groups[g].count);
      if (rival >= 0) return rival;
    }
    return -1;
  }

  add(label: number, vertex: number): void {
    const count = this.labels.count[label];
    const groups = (this.groups[vertex] ??= []);
    let place = 0;
    while (place < groups.length && groups[place].count < count) place++;
    if (groups[place]?.count !== count) groups.splice(place, 0, { count, labels: [], blocks: [] });
    const group = groups[place];
    const size = group.labels.push(label);
    this.size++;
    if (size <= FEW) return;
    for (let i = size === FEW + 1 ? 0 : size - 1; i < size; i++) this.enter(group, i);
  }

  private enter({ labels, blocks }: Group, place: number): void {
    if (place % BLOCK === 0) {
      blocks.push(this.columnsUsed);
      this.columnsUsed += this.width;
      if (this.columnsUsed > this.columns.length) this.columns = grown(this.columns, this.columnsUsed);
    }
    const { columns, width } = this;
    const { pool, liveStart, liveEnd } = this.labels;
    const block = blocks[blocks.length - 1];
    const bit = 1 << (place % BLOCK);
    for (let i = liveStart[labels[place]], end = liveEnd[labels[place]]; i < end; i++)
      columns[block + (pool[i] & (width - 1))] |= bit;
  }

  private search({ labels, blocks }: Group, label: number, margin: number): number {
    for (let first = (labels.length - 1) & -BLOCK; first >= 0; first -= BLOCK) {
      const present = -1 >>> (BLOCK - Math.min(BLOCK, labels.length - first));
      const sifted = blocks.length > 0 && margin <= MOST_MARGIN;
      let left = sifted ? this.sift(blocks[first / BLOCK], present | 0, label, margin) : present | 0;
      for (; left !== 0; left &= left - 1) {
        const rival = labels[first + lowestBit(left)];
        if (this.dominates(rival, label, margin)) return rival;
      }
    }
    return -1;
  }

  /** Those of a block's rivals that seem to lack at most `margin` of the label's live colours. */
  private sift(block: number, present: number, label: number, margin: number): number {
    const { columns, lacking } = this;
    const { pool, liveStart, liveEnd } = this.labels;
    const mask = this.width - 1;
    const first = liveStart[label];
    let i = liveEnd[label];
    for (let j = 0; j <= margin; j++) lacking[j] = present;
    while (i > first && lacking[margin] !== 0) {
      const having = columns[block + (pool[--i] & mask)];
      if (having === present) continue;
      for (let j = margin; j > 0; j--) lacking[j] = (lacking[j] & having) | lacking[j - 1];
      lacking[0] &= having;
    }
    this.work += 2 + (((liveEnd[label] - i) * (margin + 2)) >> 1);
    return lacking[margin];
  }

  private dominates(rival: number, label: number, margin: number): boolean {
    const { holder } = this;
    const { pool, liveStart, liveEnd } = this.labels;
    const end = liveEnd[rival];
    let i = liveStart[rival];
    // The rival lacks few enough of the label's colours if few enough of its own are not the label's.
    let spare = margin + (end - i) - (liveEnd[label] - liveStart[label]);
    for (; i < end && spare >= 0; i++) if (holder[pool[i]] !== label) spare--;
    this.work += 2 + ((i - liveStart[rival]) >> 2);
    return spare >= 0;
  }
}
