// A path that takes an arc must go on by another, its sequel, whose colour it must also have. Gates ask only that
// two such arcs exist somewhere in a level. These tables ask it of the very arc being tried, for a whole fan at once.
// Sets of arcs are masks (fan-masks.ts).
import { lowestBit } from "../../../support/bits.js";
import { ARCS_PER_MASK, bitOf } from "./fan-masks.js";
import type { Front } from "../front.js";
import { unionOf, type Gates } from "../gates.js";

export class Sequels {
  work = 0;
  /** By vertex and colour column: the arcs that have a sequel of that colour. A shortest walk never turns back. */
  private readonly byColour: Int32Array;
  /** By vertex: the arcs that have a sequel of their own colour, or that end the path. */
  private readonly alone: Int32Array;
  /** By vertex, and vertex of the other end: the arcs that pair with one of its fan, each a sequel in the other's colour. */
  private readonly mutualArcs: Int32Array;
  private readonly mutualKnown: Uint8Array;
  private readonly vertexCount: number;
  private readonly filled: Uint8Array;

  constructor(
    private readonly front: Front,
    private readonly gates: Gates,
  ) {
    const vertexCount = front.vertexCount;
    this.byColour = new Int32Array(vertexCount * gates.size);
    this.alone = new Int32Array(vertexCount);
    this.vertexCount = vertexCount;
    this.mutualArcs = new Int32Array(vertexCount ** 2);
    this.mutualKnown = new Uint8Array(vertexCount ** 2);
    this.filled = new Uint8Array(vertexCount);
  }

  static bytes({ size, network: { vertexCount } }: Gates): number {
    return vertexCount * (5 + 4 * size + 5 * vertexCount);
  }

  /**
   * The arcs that need no further colour for a sequel: it has one of these or their own, or they end the path.
   * Ask this of a vertex before anything else.
   */
  paidFor(vertex: number, columns: Int32Array, count: number): number {
    if (this.filled[vertex] === 0) this.fill(vertex);
    return this.alone[vertex] | unionOf(this.byColour, vertex * this.gates.size, columns, count);
  }

  private fill(vertex: number): void {
    const { byColour } = this;
    const { start, colour, far, goal } = this.front;
    const { mask, size } = this.gates;
    const row = vertex * size;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const bit = bitOf(arc - start[vertex]);
      const [first, end] = [start[far[arc]], start[far[arc] + 1]];
      for (let next = first; next < end; next++) if (far[next] !== vertex) byColour[row + (colour[next] & mask)] |= bit;
      this.alone[vertex] |= far[arc] === goal ? bit : byColour[row + (colour[arc] & mask)] & bit;
      this.work += (end - first) >> 1;
    }
    this.filled[vertex] = 1;
  }

  /** The arcs that have a sequel of the colour in this column. */
  inColour(vertex: number, column: number): number {
    return this.byColour[vertex * this.gates.size + column];
  }

  /**
   * The arcs that have a sequel in the colour of an arc of the other end's fan, while that arc has one too: it is
   * among `otherPaid`, or has a sequel in this arc's colour.
   */
  paidByOther(vertex: number, other: Sequels, otherVertex: number, otherPaid: number): number {
    const pair = vertex * this.vertexCount + otherVertex;
    if (this.mutualKnown[pair] === 0) this.fillMutual(pair, vertex, other, otherVertex);
    return this.mutualArcs[pair] | this.inColourOf(vertex, other, otherVertex, otherPaid);
  }

  /** The arcs that have a sequel in the colour of one of these arcs of the other end's fan. */
  private inColourOf(vertex: number, other: Sequels, otherVertex: number, otherArcs: number): number {
    const { start, colour } = other.front;
    const end = start[otherVertex + 1];
    let arcs = 0;
    for (; otherArcs !== 0; otherArcs &= otherArcs - 1) {
      for (let arc = start[otherVertex] + lowestBit(otherArcs); arc < end; arc += ARCS_PER_MASK)
        arcs |= this.inColour(vertex, colour[arc] & this.gates.mask);
    }
    return arcs;
  }

  private fillMutual(pair: number, vertex: number, other: Sequels, otherVertex: number): void {
    const { start, colour } = this.front;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const partners = other.inColour(otherVertex, colour[arc] & this.gates.mask);
      this.mutualArcs[pair] |= bitOf(arc - start[vertex]) & this.inColourOf(vertex, other, otherVertex, partners);
    }
    this.mutualKnown[pair] = 1;
  }
}
