// The gates that the colours being tried leave shut. Even weak gates turn down many pairs of colours on a long path.
// Each colour costs a pass over all the others, so with many colours the gates are left out, and every pair passes.
import type { Gates } from "../../gates.js";
import type { Palette } from "../../palette.js";
import { ENTRIES_PER_WORK, PairTable } from "../pair-table.js";

const MOST_COLOURS = 256;

export class ShutGates {
  private ownWork = 0;
  private readonly pairs: PairTable;
  /** The number of colours, or 0 if the gates are left out. */
  private readonly size: number;
  private depth = 0;
  /** By the number of colours being tried: the shut gates, and a row with those that each further colour would open. */
  private readonly shut: Int32Array;
  private readonly opens: Int32Array;

  constructor(gates: Gates, reach: number) {
    this.size = gates.size <= MOST_COLOURS ? gates.size : 0;
    this.pairs = new PairTable(gates, this.size);
    this.shut = new Int32Array(reach + 1);
    this.opens = new Int32Array((reach + 1) * this.size);
  }

  get work(): number {
    return this.ownWork + this.pairs.work;
  }

  /** Starts from the tree's current node. */
  begin(palette: Palette): void {
    if (this.size === 0) return;
    this.shut[0] = palette.shut;
    this.opens.set(palette.table());
  }

  push(colour: number): void {
    const { size, opens, pairs } = this;
    const last = size * this.depth;
    this.shut[this.depth + 1] = this.leftBy(colour);
    this.depth++;
    if (size === 0) return;
    const { entries } = pairs;
    const row = pairs.row(colour);
    for (let c = 0; c < size; c++) opens[last + size + c] = opens[last + c] | entries[row + c];
    this.ownWork += Math.floor(size / ENTRIES_PER_WORK);
  }

  pop(): void {
    this.depth--;
  }

  /** Whether these two further colours would open every gate. */
  openTo(a: number, b: number): boolean {
    const rest = this.leftBy(a);
    if (rest === 0) return true;
    return (rest & ~(this.opens[this.size * this.depth + b] | this.pairs.entries[this.pairs.row(a) + b])) === 0;
  }

  private leftBy(colour: number): number {
    const shut = this.shut[this.depth];
    return shut === 0 ? 0 : shut & ~this.opens[this.size * this.depth + colour];
  }
}
