import { popcount } from "../../support/bits.js";
import type { Gates } from "./gates.js";

export const FREE = 0;
export const TAKEN = 1;
export const EXCLUDED = 2;

/** The colours taken so far, as a stack, with the gates that they leave shut. */
export class Palette {
  /** FREE, TAKEN or EXCLUDED, by colour. */
  readonly state: Uint8Array;
  readonly taken: Int32Array;
  size = 0;
  private readonly shutAt: Int32Array;
  /** `tables[d][c]`: the gates that column c opens alone or with one of the first d colours. Current up to `fresh`. */
  private readonly tables: Int32Array[];
  private fresh = 0;

  constructor(
    colourCount: number,
    readonly k: number,
    private readonly gates?: Gates,
  ) {
    this.state = new Uint8Array(colourCount);
    this.taken = new Int32Array(k + 1);
    this.shutAt = new Int32Array(k + 1).fill(gates?.all ?? 0);
    this.tables = gates ? [gates.alone] : [];
  }

  get bytes(): number {
    return 4 * (this.gates?.size ?? 0) * this.tables.length + this.state.length;
  }

  get shut(): number {
    return this.shutAt[this.size];
  }

  /** The gates that would stay shut if this colour were taken too. */
  shutWith(colour: number): number {
    const { gates } = this;
    return gates ? this.shut & ~this.table()[colour & gates.mask] : 0;
  }

  /** Whether this many more colours could open these gates. */
  canOpen(shut: number, colours: number): boolean {
    return popcount(shut) <= colours * (this.gates?.widest ?? 0);
  }

  /** For every column, the gates that it opens alone or with one of the colours taken. */
  table(): Int32Array {
    const { gates } = this;
    for (; gates && this.fresh < this.size; this.fresh++) {
      const next = (this.tables[this.fresh + 1] ??= new Int32Array(gates.size));
      next.set(this.tables[this.fresh]);
      gates.addPartners(this.taken[this.fresh] & gates.mask, next, 0);
    }
    return this.tables[this.size];
  }

  push(colour: number): void {
    this.shutAt[this.size + 1] = this.shutWith(colour);
    this.taken[this.size++] = colour;
    this.state[colour] = TAKEN;
  }

  pop(): void {
    this.state[this.taken[--this.size]] = FREE;
    if (this.fresh > this.size) this.fresh = this.size;
  }
}
