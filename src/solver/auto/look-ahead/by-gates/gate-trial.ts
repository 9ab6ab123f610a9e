// A trial, with the tables of what gates say. The "first" is the earliest of the colours being tried that has at most
// three after it, and the "second" has exactly two.
import type { Front } from "../../front.js";
import type { Gates } from "../../gates.js";
import type { Palette } from "../../palette.js";
import { Reached } from "../reached.js";
import { Trial, VISIT_WORK, type End } from "../trial.js";
import { Fans } from "./fans.js";
import { MutualSequels } from "./mutual-sequels.js";
import { PairTable } from "../pair-table.js";

interface GateEnd extends End {
  readonly fans: Fans;
  readonly sequels: MutualSequels;
}

const workOf = ({ fans, sequels, reached }: GateEnd): number => fans.work + sequels.work + reached.work;

export class GateTrial extends Trial<GateEnd> {
  /** Column c opens `table[c]` with the palette, and `pairs.entries[firstRow + c]` with the first colour. */
  table: Int32Array;
  firstRow = 0;
  /** The column of the second colour. Until there is one the first stands in, which opens nothing more. */
  second = 0;
  readonly pairs: PairTable;

  constructor(palette: Palette, gates: Gates, fronts: Front[], reach: number) {
    const ends = fronts.map((front) => ({
      front,
      reached: new Reached(front, palette, reach + 1),
      fans: new Fans(front, gates),
      sequels: new MutualSequels(front, gates),
    }));
    super(palette, gates, ends);
    this.pairs = new PairTable(gates);
    this.table = gates.alone;
  }

  static bytes(gates: Gates): number {
    return PairTable.bytes(gates) + 2 * (Fans.bytes(gates) + MutualSequels.bytes(gates));
  }

  get work(): number {
    return VISIT_WORK * this.walked + this.pairs.work + workOf(this.near) + workOf(this.far);
  }

  /** The gates that the colour in this column opens, with the palette or with the first colour. */
  opens(column: number): number {
    return this.table[column] | this.pairs.entries[this.firstRow + column];
  }
}
