// The gates that two colours open together, as a table. A row is filled when it is first asked for. With many colours
// even that takes longer than the search, so the table then keeps only a few rows, for the colours that are asked often.
import type { Gates } from "../gates.js";

/** Up to this many columns, there is room for every row. */
const MOST_COLUMNS_IN_FULL = 1024;
const FEW_ROWS = 160;
/** Two rows come before the kept ones. The first stands in for a missing row, and the second is for passing use. */
const SPECIAL_ROWS = 2;
/** Filling this many entries is about the work of looking at an arc. */
export const ENTRIES_PER_WORK = 4;
/** The work of comparing the arcs of two colours. */
const COMPARISON_WORK = 4;

const rowsFor = ({ size }: Gates): number => (size <= MOST_COLUMNS_IN_FULL ? size : FEW_ROWS);

export class PairTable {
  work = 0;
  /** The stand-in opens all that each column touches, which is safe. */
  readonly entries: Int32Array;
  /** By column: where its row starts, or 0 if it has none. */
  private readonly rowOf: Int32Array;
  private readonly hasRoomForAll: boolean;
  private kept = 0;

  constructor(
    private readonly gates: Gates,
    private readonly room: number = rowsFor(gates),
  ) {
    this.entries = new Int32Array((SPECIAL_ROWS + room) * gates.size);
    this.entries.set(gates.touch);
    this.rowOf = new Int32Array(gates.size);
    this.hasRoomForAll = room >= gates.size;
  }

  static bytes(gates: Gates): number {
    return 4 * gates.size * (SPECIAL_ROWS + rowsFor(gates) + 1);
  }

  /** Where a column's row starts, or the stand-in if the table is full. */
  row(column: number): number {
    return this.rowOf[column] || this.keep(column);
  }

  /** The same, but the stand-in unless there is room for every row. */
  cheapRow(column: number): number {
    return this.hasRoomForAll ? this.row(column) : 0;
  }

  /** A row that need not be kept. It also empties a full table, so every row given out before is no longer valid. */
  passingRow(column: number): number {
    if (this.hasRoomForAll) return this.row(column);
    if (this.kept === this.room) this.rowOf.fill((this.kept = 0));
    return this.fill(column, this.gates.size);
  }

  /** Whether two columns open all of these gates together. It fills no row unless there is room for every one. */
  openTogether(a: number, b: number, wanted: number): boolean {
    if (this.hasRoomForAll) return (wanted & ~this.entries[this.row(a) + b]) === 0;
    this.work += COMPARISON_WORK;
    return (wanted & ~this.gates.between(a, b)) === 0;
  }

  private keep(column: number): number {
    if (this.kept === this.room) return 0;
    return (this.rowOf[column] = this.fill(column, (SPECIAL_ROWS + this.kept++) * this.gates.size));
  }

  private fill(column: number, offset: number): number {
    const { gates, entries } = this;
    entries.fill(0, offset, offset + gates.size);
    this.work += Math.floor(gates.addPartners(column, entries, offset) / ENTRIES_PER_WORK);
    return offset;
  }
}
