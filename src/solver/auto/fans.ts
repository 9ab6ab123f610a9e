// What gates say of a whole fan (fan-masks.ts), in a few look-ups. A vertex's entries are worked out when it is first
// prepared.
import { lowestBit } from "../../support/bits.js";
import { bitOf } from "./fan-masks.js";
import type { Front } from "./front.js";
import { unionOf, type Gates } from "./gates.js";
import { ENTRIES_PER_WORK } from "./pair-table.js";
import { Sequels } from "./sequels.js";

/** Gates use 30 bits. The next one is set, in the same number, for a colour that is on an arc of the fan. */
export const IN_FAN = 1 << 30;

/** A set of gates is looked up one byte at a time, so a vertex has a table of 256 entries for each of its 4 bytes. */
const BYTE_VALUES = 256;
const TOUCHING_ENTRIES = 4 * BYTE_VALUES;
/** Working out what a fan opens waits for one visit to its vertex for each this many pairs of arcs that it takes. */
const PAIRS_PER_VISIT = 100;

export class Fans {
  work = 0;
  readonly sequels: Sequels;
  private readonly prepared: Uint8Array;
  /** By vertex: the visits still to come before its fan's openings are worked out. Until then it opens everything. */
  private readonly waiting: Int32Array;
  /** By vertex: the gates that the colour of one of its arcs opens with no partner. */
  private readonly opensAlone: Int32Array;
  /** By vertex and colour column: the gates that the colour opens with one of the fan's arcs, and IN_FAN. */
  private readonly opensWith: Int32Array;
  /** By vertex, byte and that byte's value: the arcs whose colour touches all the gates in it. */
  private readonly touchingByte: Int32Array;
  /** By vertex, and vertex of the other end: the answer of `shared`, and whether it has been worked out. */
  private readonly sharedArcs: Int32Array;
  private readonly sharedKnown: Uint8Array;

  constructor(
    readonly front: Front,
    private readonly gates: Gates,
    private readonly vertexCount: number,
  ) {
    this.sequels = new Sequels(front, gates, vertexCount);
    this.prepared = new Uint8Array(vertexCount);
    const [degree, arcsPerColumn] = [front.far.length / vertexCount, front.far.length / gates.size];
    const pairs = 2 * degree ** 2 * (1 + arcsPerColumn);
    this.waiting = new Int32Array(vertexCount).fill(Math.ceil(pairs / PAIRS_PER_VISIT));
    this.opensAlone = new Int32Array(vertexCount).fill(-1);
    this.opensWith = new Int32Array(vertexCount * gates.size);
    this.touchingByte = new Int32Array(vertexCount * TOUCHING_ENTRIES);
    this.sharedArcs = new Int32Array(vertexCount * vertexCount);
    this.sharedKnown = new Uint8Array(vertexCount * vertexCount);
  }

  static bytes(gates: Gates, vertexCount: number): number {
    return (
      vertexCount * (9 + 4 * (gates.size + TOUCHING_ENTRIES) + 5 * vertexCount) + Sequels.bytes(gates, vertexCount)
    );
  }

  /** Call before asking anything about a vertex but what it opens. */
  prepare(vertex: number): void {
    if (this.prepared[vertex] === 0) this.fill(vertex);
  }

  /** Whether the colour in this column is on an arc of the fan. */
  has(vertex: number, column: number): boolean {
    return (this.opensWith[vertex * this.gates.size + column] & IN_FAN) !== 0;
  }

  /** The gates that some arc of the fan opens, alone or with the colour in this column. */
  opensWithOne(vertex: number, column: number): number {
    return this.opensAlone[vertex] | this.opensWith[vertex * this.gates.size + column];
  }

  /** The gates that some arc of the fan opens, alone or with one of these colours, and IN_FAN if it has one of them. */
  opens(vertex: number, columns: Int32Array, count: number): number {
    if (this.waiting[vertex] > 0 && --this.waiting[vertex] === 0) this.fillOpens(vertex);
    return this.opensAlone[vertex] | unionOf(this.opensWith, vertex * this.gates.size, columns, count);
  }

  /** The arcs whose colour touches every one of these gates. */
  touching(vertex: number, gates: number): number {
    const { touchingByte } = this;
    const row = vertex * TOUCHING_ENTRIES;
    return (
      touchingByte[row + (gates & 255)] &
      touchingByte[row + BYTE_VALUES + ((gates >> 8) & 255)] &
      touchingByte[row + 2 * BYTE_VALUES + ((gates >> 16) & 255)] &
      touchingByte[row + 3 * BYTE_VALUES + (gates >> 24)]
    );
  }

  /** The arcs of the other end's fan at `otherVertex` whose colour is also in this end's fan at `vertex`. */
  shared(vertex: number, other: Front, otherVertex: number): number {
    const pair = vertex * this.vertexCount + otherVertex;
    if (this.sharedKnown[pair] === 0) {
      this.sharedKnown[pair] = 1;
      const first = other.start[otherVertex];
      for (let arc = first; arc < other.start[otherVertex + 1]; arc++) {
        if (this.has(vertex, other.colour[arc] & this.gates.mask)) this.sharedArcs[pair] |= bitOf(arc - first);
      }
    }
    return this.sharedArcs[pair];
  }

  private fill(vertex: number): void {
    const { opensWith } = this;
    const { start, colour } = this.front;
    const { touch, mask, size } = this.gates;
    const row = vertex * size;
    const arcsByGate = new Int32Array(32);
    let allArcs = 0;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const column = colour[arc] & mask;
      const bit = bitOf(arc - start[vertex]);
      allArcs |= bit;
      for (let gates = touch[column]; gates !== 0; gates &= gates - 1) arcsByGate[lowestBit(gates)] |= bit;
      opensWith[row + column] |= IN_FAN;
    }
    this.fillTouching(vertex, allArcs, arcsByGate);
    this.sequels.fill(vertex);
    this.prepared[vertex] = 1;
    this.work += TOUCHING_ENTRIES / ENTRIES_PER_WORK;
  }

  private fillOpens(vertex: number): void {
    const { start, colour } = this.front;
    const { alone, mask, size } = this.gates;
    this.prepare(vertex);
    this.opensAlone[vertex] = 0;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const column = colour[arc] & mask;
      this.opensAlone[vertex] |= alone[column];
      this.work += Math.floor(this.gates.addPartners(column, this.opensWith, vertex * size) / ENTRIES_PER_WORK);
    }
  }

  /** An arc touches a set of gates if it touches the highest of them, and the rest, whose entry is already there. */
  private fillTouching(vertex: number, allArcs: number, arcsByGate: Int32Array): void {
    const { touchingByte } = this;
    for (let byte = 0; byte < 4; byte++) {
      const table = vertex * TOUCHING_ENTRIES + byte * BYTE_VALUES;
      touchingByte[table] = allArcs;
      for (let gate = 0; gate < 8; gate++) {
        const arcs = arcsByGate[8 * byte + gate];
        for (let rest = 0, bit = 1 << gate; rest < bit; rest++)
          touchingByte[table + bit + rest] = touchingByte[table + rest] & arcs;
      }
    }
  }
}
