// Which of 32 colours touch every one of some gates, in four look-ups. The table has a row for each such list of colours.
import { lowestBit } from "../../../../support/bits.js";
import { bitOf } from "../fan-masks.js";
import type { Gates } from "../../gates.js";

/** A set of gates is looked up one byte at a time, so a row has 256 entries for each of its 4 bytes. */
const BYTE_VALUES = 256;
export const ROW_ENTRIES = 4 * BYTE_VALUES;

export class Touching {
  /** By row, byte and that byte's value: the colours that touch all the gates in it. */
  private readonly entries: Int32Array;
  private readonly byGate = new Int32Array(32);

  constructor(
    private readonly gates: Gates,
    rows: number,
  ) {
    this.entries = new Int32Array(rows * ROW_ENTRIES);
  }

  /** The places in the row, as a mask (fan-masks.ts), whose colour touches every one of these gates. */
  all(row: number, gates: number): number {
    const { entries } = this;
    const first = row * ROW_ENTRIES;
    return (
      entries[first + (gates & 255)] &
      entries[first + BYTE_VALUES + ((gates >> 8) & 255)] &
      entries[first + 2 * BYTE_VALUES + ((gates >> 16) & 255)] &
      entries[first + 3 * BYTE_VALUES + (gates >> 24)]
    );
  }

  /** Makes a row of the colours from `first` up to `end` in a list. */
  fill(row: number, colours: Int32Array, first: number, end: number): void {
    const { entries, byGate } = this;
    const { touch, mask } = this.gates;
    let everyPlace = 0;
    byGate.fill(0);
    for (let i = first; i < end; i++) {
      const bit = bitOf(i - first);
      everyPlace |= bit;
      for (let gates = touch[colours[i] & mask]; gates !== 0; gates &= gates - 1) byGate[lowestBit(gates)] |= bit;
    }
    // A colour touches a set of gates if it touches the highest of them, and the rest, whose entry is already there.
    for (let byte = 0; byte < 4; byte++) {
      const table = row * ROW_ENTRIES + byte * BYTE_VALUES;
      entries[table] = everyPlace;
      for (let gate = 0; gate < 8; gate++) {
        const places = byGate[8 * byte + gate];
        for (let rest = 0, bit = 1 << gate; rest < bit; rest++)
          entries[table + bit + rest] = entries[table + rest] & places;
      }
    }
  }
}
