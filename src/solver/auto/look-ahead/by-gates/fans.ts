// What gates say of a whole fan (fan-masks.ts), in a few look-ups. Entries are worked out when they are first needed.
import { bitOf } from "../fan-masks.js";
import type { Front } from "../../front.js";
import { unionOf, type Gates } from "../../gates.js";
import { ENTRIES_PER_WORK } from "../pair-table.js";
import { ROW_ENTRIES, Touching } from "./touching.js";

/** Gates use 30 bits. The next one is set, in the same number, for a colour that is on an arc of the fan. */
export const IN_FAN = 1 << 30;
const ALL_GATES = IN_FAN - 1;
/** The last bit tells an entry that has been worked out from one that has not. */
const KNOWN = 1 << 31;

/** What a fan opens is worked out only after enough visits: one for every so many pairs of arcs to be looked at. */
const PAIRS_PER_VISIT = 100;

export class Fans {
  work = 0;
  private readonly vertexCount: number;
  /** By vertex: the visits still to come before its fan's openings are worked out. Until then it opens every gate. */
  private readonly waiting: Int32Array;
  private readonly visitsToWait: number;
  /** By vertex: the gates that the colour of one of its arcs opens with no partner. */
  private readonly opensAlone: Int32Array;
  /** By vertex and colour column: the gates that the colour opens with one of the fan's arcs, and IN_FAN. */
  private readonly opensWith: Int32Array;
  private readonly touchingArcs: Touching;
  private readonly hasTouching: Uint8Array;
  /** By vertex, and vertex of the other end: the answers of `together` and `shared`. */
  private readonly opensTogether: Int32Array;
  private readonly sharedArcs: Int32Array;

  constructor(
    private readonly front: Front,
    private readonly gates: Gates,
  ) {
    const vertexCount = (this.vertexCount = front.vertexCount);
    const [degree, arcsPerColumn] = [front.far.length / vertexCount, front.far.length / gates.size];
    this.visitsToWait = Math.ceil((2 * degree ** 2 * (1 + arcsPerColumn)) / PAIRS_PER_VISIT);
    this.waiting = new Int32Array(vertexCount).fill(this.visitsToWait);
    this.opensAlone = new Int32Array(vertexCount).fill(ALL_GATES);
    this.opensWith = new Int32Array(vertexCount * gates.size);
    this.touchingArcs = new Touching(gates, vertexCount);
    this.hasTouching = new Uint8Array(vertexCount);
    this.opensTogether = new Int32Array(vertexCount * vertexCount);
    this.sharedArcs = new Int32Array(vertexCount * vertexCount);
  }

  static bytes({ size, network: { vertexCount } }: Gates): number {
    return vertexCount * (9 + 4 * (size + ROW_ENTRIES) + 8 * vertexCount);
  }

  /**
   * The gates that some arc of the fan opens, alone or with one of these colours, and IN_FAN if it has one of them.
   * Ask this of a vertex before anything else.
   */
  opens(vertex: number, columns: Int32Array, count: number): number {
    if (this.waiting[vertex] > 0) this.visit(vertex);
    return this.opensAlone[vertex] | unionOf(this.opensWith, vertex * this.gates.size, columns, count);
  }

  /** The same for one colour. */
  opensWithOne(vertex: number, column: number): number {
    return this.opensAlone[vertex] | this.opensWith[vertex * this.gates.size + column];
  }

  /** The arcs whose colour touches every one of these gates. */
  touching(vertex: number, gates: number): number {
    if (this.hasTouching[vertex] === 0) this.fillTouching(vertex);
    return this.touchingArcs.all(vertex, gates);
  }

  /** The gates that this fan opens with a colour of the other end's fan at `otherVertex`, and IN_FAN if they share one. */
  together(vertex: number, other: Front, otherVertex: number): number {
    return this.opensTogether[vertex * this.vertexCount + otherVertex] || this.compare(vertex, other, otherVertex);
  }

  /** The arcs of the other end's fan whose colour is in this one too. Ask after `together`. */
  shared(vertex: number, otherVertex: number): number {
    return this.sharedArcs[vertex * this.vertexCount + otherVertex];
  }

  private compare(vertex: number, { start, colour }: Front, otherVertex: number): number {
    const pair = vertex * this.vertexCount + otherVertex;
    let opened = KNOWN;
    for (let arc = start[otherVertex]; arc < start[otherVertex + 1]; arc++) {
      const opens = this.opensWithOne(vertex, colour[arc] & this.gates.mask);
      opened |= opens;
      if ((opens & IN_FAN) !== 0) this.sharedArcs[pair] |= bitOf(arc - start[otherVertex]);
    }
    return (this.opensTogether[pair] = opened);
  }

  private visit(vertex: number): void {
    const { start, colour } = this.front;
    const { mask, size } = this.gates;
    if (this.waiting[vertex] === this.visitsToWait) {
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++)
        this.opensWith[vertex * size + (colour[arc] & mask)] |= IN_FAN;
    }
    if (--this.waiting[vertex] === 0) this.fillOpens(vertex);
  }

  private fillOpens(vertex: number): void {
    const { start, colour } = this.front;
    const { alone, mask, size } = this.gates;
    this.opensAlone[vertex] = 0;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const column = colour[arc] & mask;
      this.opensAlone[vertex] |= alone[column];
      this.work += Math.floor(this.gates.addPartners(column, this.opensWith, vertex * size) / ENTRIES_PER_WORK);
    }
    // Until now the fan has passed for opening everything.
    this.opensTogether.fill(0, vertex * this.vertexCount, (vertex + 1) * this.vertexCount);
  }

  private fillTouching(vertex: number): void {
    const { start, colour } = this.front;
    this.touchingArcs.fill(vertex, colour, start[vertex], start[vertex + 1]);
    this.hasTouching[vertex] = 1;
    this.work += ROW_ENTRIES / ENTRIES_PER_WORK;
  }
}
