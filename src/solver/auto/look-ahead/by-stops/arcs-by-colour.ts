// Looks up the arcs of a fan by their colour, instead of reading them all. Sets of arcs are masks (fan-masks.ts).
import { lowestBit } from "../../../../support/bits.js";
import { groupBy } from "../../../../support/groups.js";
import type { Front } from "../../front.js";
import { ARCS_PER_MASK, bitOf } from "../fan-masks.js";

/** Further colours share these rows of the table, so each arc that it gives must be checked. */
const MOST_ROWS = 512;

export class ArcsByColour {
  /** By vertex: the arcs that have one of the colours taken. */
  readonly taken: Int32Array;
  /** By colour's row and vertex: the arcs that may have that colour. */
  readonly entries: Int32Array;
  /** By arc: the arcs of the fan that it leads to which have its own colour, and do not turn back. */
  readonly sameOnward: Int32Array;
  private readonly vertexCount: number;
  /** The arcs of colour c are those from `start[c]` to `start[c + 1]` in these lists. */
  private readonly start: Int32Array;
  private readonly owner: Int32Array;
  private readonly bit: Int32Array;
  /** What `taken` held for the arc's vertex before its colour was taken. */
  private readonly before: Int32Array;

  constructor(front: Front, colourCount: number) {
    const { start, colour, vertexCount } = front;
    this.vertexCount = vertexCount;
    this.taken = new Int32Array(vertexCount);
    this.entries = new Int32Array(Math.min(colourCount, MOST_ROWS) * vertexCount);
    this.start = groupBy(colour, colourCount).start;
    this.owner = new Int32Array(colour.length);
    this.bit = new Int32Array(colour.length);
    this.before = new Int32Array(colour.length);
    const next = this.start.slice();
    for (let v = 0; v < vertexCount; v++) {
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const place = next[colour[arc]]++;
        this.owner[place] = v;
        this.entries[this.rowOf(colour[arc]) + v] |= this.bit[place] = bitOf(arc - start[v]);
      }
    }
    this.sameOnward = new Int32Array(colour.length);
    for (let v = 0; v < vertexCount; v++) {
      for (let arc = start[v]; arc < start[v + 1]; arc++) this.sameOnward[arc] = this.ownSequels(front, v, arc);
    }
  }

  static bytes(vertexCount: number, arcCount: number): number {
    return 4 * (MOST_ROWS + 1) * vertexCount + 16 * arcCount;
  }

  /** The arcs that may have this colour. */
  of(vertex: number, colour: number): number {
    return this.entries[this.rowOf(colour) + vertex];
  }

  rowOf(colour: number): number {
    return (colour & (MOST_ROWS - 1)) * this.vertexCount;
  }

  push(colour: number): void {
    const { taken, owner, bit, before } = this;
    for (let i = this.start[colour], end = this.start[colour + 1]; i < end; i++)
      taken[owner[i]] = (before[i] = taken[owner[i]]) | bit[i];
  }

  /** Gives back the colour that was pushed last. */
  pop(colour: number): void {
    const { taken, owner, before } = this;
    for (let i = this.start[colour + 1] - 1, first = this.start[colour]; i >= first; i--) taken[owner[i]] = before[i];
  }

  private ownSequels({ start, colour, far }: Front, from: number, arc: number): number {
    const u = far[arc];
    let sequels = 0;
    for (let arcs = this.of(u, colour[arc]); arcs !== 0; arcs &= arcs - 1) {
      for (let next = start[u] + lowestBit(arcs); next < start[u + 1]; next += ARCS_PER_MASK)
        if (colour[next] === colour[arc] && far[next] !== from) sequels |= arcs & -arcs;
    }
    return sequels;
  }
}
