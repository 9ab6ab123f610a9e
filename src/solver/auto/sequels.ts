// A path that takes an arc must go on by another, its sequel, whose colour it must also have. Gates ask only that
// two such arcs exist somewhere in a level. These tables ask it of the very arc being tried, for a whole fan at once.
// Sets of arcs are masks (fan-masks.ts).
import { lowestBit } from "../../support/bits.js";
import { ARCS_PER_MASK, bitOf } from "./fan-masks.js";
import type { Front } from "./front.js";
import { unionOf, type Gates } from "./gates.js";

export class Sequels {
  /** By vertex and colour column: the arcs that have a sequel of that colour. Turning back does not count. */
  private readonly byColour: Int32Array;
  /** By vertex: the arcs that have a sequel of their own colour, or that end the path. */
  private readonly alone: Int32Array;
  /** By vertex, and vertex of the other end: the answer of `mutual`, and whether it has been worked out. */
  private readonly mutualArcs: Int32Array;
  private readonly mutualKnown: Uint8Array;

  constructor(
    private readonly front: Front,
    private readonly gates: Gates,
    private readonly vertexCount: number,
  ) {
    this.byColour = new Int32Array(vertexCount * gates.size);
    this.alone = new Int32Array(vertexCount);
    this.mutualArcs = new Int32Array(vertexCount * vertexCount);
    this.mutualKnown = new Uint8Array(vertexCount * vertexCount);
  }

  static bytes(gates: Gates, vertexCount: number): number {
    return vertexCount * (4 + 4 * gates.size + 5 * vertexCount);
  }

  /** Works out a vertex's entries. `Fans` calls it, when it prepares that vertex. */
  fill(vertex: number): void {
    const { byColour } = this;
    const { start, colour, far, goal } = this.front;
    const { mask, size } = this.gates;
    const row = vertex * size;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const bit = bitOf(arc - start[vertex]);
      for (let next = start[far[arc]], end = start[far[arc] + 1]; next < end; next++)
        if (far[next] !== vertex) byColour[row + (colour[next] & mask)] |= bit;
      this.alone[vertex] |= far[arc] === goal ? bit : byColour[row + (colour[arc] & mask)] & bit;
    }
  }

  /** The arcs that have a sequel of the colour in this column. */
  inColour(vertex: number, column: number): number {
    return this.byColour[vertex * this.gates.size + column];
  }

  /** The arcs that need no further colour for a sequel: it has one of these or their own, or they end the path. */
  paidFor(vertex: number, columns: Int32Array, count: number): number {
    return this.alone[vertex] | unionOf(this.byColour, vertex * this.gates.size, columns, count);
  }

  /** The arcs that have a sequel in the colour of one of these arcs of the other end's fan. */
  inColourOf(vertex: number, other: Sequels, otherVertex: number, otherArcs: number): number {
    const { start, colour } = other.front;
    const end = start[otherVertex + 1];
    let arcs = 0;
    for (; otherArcs !== 0; otherArcs &= otherArcs - 1) {
      for (let arc = start[otherVertex] + lowestBit(otherArcs); arc < end; arc += ARCS_PER_MASK)
        arcs |= this.inColour(vertex, colour[arc] & this.gates.mask);
    }
    return arcs;
  }

  /** The arcs that make a pair with one of the other end's fan, each with a sequel in the other's colour. */
  mutual(vertex: number, other: Sequels, otherVertex: number): number {
    const pair = vertex * this.vertexCount + otherVertex;
    if (this.mutualKnown[pair] === 0) this.fillMutual(pair, vertex, other, otherVertex);
    return this.mutualArcs[pair];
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
