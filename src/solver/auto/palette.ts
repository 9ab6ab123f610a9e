import { addRow, type Gates } from "./gates.js";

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
  /** `tables[d][c]`: the gates that c opens alone or with one of the first d colours. Current up to `fresh`. */
  private readonly tables: Int32Array[];
  private fresh = 0;

  constructor(
    colourCount: number,
    readonly k: number,
    readonly gates: Gates,
  ) {
    this.state = new Uint8Array(colourCount);
    this.taken = new Int32Array(k + 1);
    this.shutAt = new Int32Array(k + 1).fill(gates.all);
    this.tables = [gates.touch.map((_, c) => gates.pair[c * gates.size + c])];
  }

  get shut(): number {
    return this.shutAt[this.size];
  }

  get bytes(): number {
    const { size, partners } = this.gates;
    return 4 * size * (size + this.tables.length) + 6 * partners.gates.length + this.state.length;
  }

  /** Where a colour's row of the pair table starts. */
  row(colour: number): number {
    return (colour & this.gates.mask) * this.gates.size;
  }

  /** The gates that would stay shut if this colour were taken too. */
  shutWith(colour: number): number {
    const { pair, mask } = this.gates;
    const column = colour & mask;
    let opened = this.tables[this.fresh][column];
    for (let d = this.fresh; d < this.size; d++) opened |= pair[this.row(this.taken[d]) + column];
    return this.shut & ~opened;
  }

  /** For every colour, the gates that it opens alone or with one of the first `depth` colours taken. */
  table(depth: number): Int32Array {
    const { mask, size } = this.gates;
    for (; this.fresh < depth; this.fresh++) {
      const next = (this.tables[this.fresh + 1] ??= new Int32Array(size));
      next.set(this.tables[this.fresh]);
      addRow(this.gates, this.taken[this.fresh] & mask, next);
    }
    return this.tables[depth];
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
