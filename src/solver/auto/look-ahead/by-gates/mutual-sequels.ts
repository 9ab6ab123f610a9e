// The sequels of a fan at one end, taken together with those of a fan at the other.
import { lowestBit } from "../../../../support/bits.js";
import type { Front } from "../../front.js";
import type { Gates } from "../../gates.js";
import { ARCS_PER_MASK, bitOf } from "../fan-masks.js";
import { Sequels } from "../sequels.js";

export class MutualSequels extends Sequels {
  /** By vertex, and vertex of the other end: the arcs that pair with one of its fan, each a sequel in the other's colour. */
  private readonly mutualArcs: Int32Array;
  private readonly mutualKnown: Uint8Array;

  constructor(front: Front, gates: Gates) {
    super(front, gates);
    this.mutualArcs = new Int32Array(front.vertexCount ** 2);
    this.mutualKnown = new Uint8Array(front.vertexCount ** 2);
  }

  static override bytes(gates: Gates): number {
    return super.bytes(gates) + 5 * gates.network.vertexCount ** 2;
  }

  /**
   * The arcs that have a sequel in the colour of an arc of the other end's fan, while that arc has one too: it is
   * among `otherPaid`, or has a sequel in this arc's colour.
   */
  paidByOther(vertex: number, other: MutualSequels, otherVertex: number, otherPaid: number): number {
    const pair = vertex * this.front.vertexCount + otherVertex;
    if (this.mutualKnown[pair] === 0) this.fillMutual(pair, vertex, other, otherVertex);
    return this.mutualArcs[pair] | this.inColourOf(vertex, other, otherVertex, otherPaid);
  }

  /** The arcs that have a sequel in the colour of one of these arcs of the other end's fan. */
  private inColourOf(vertex: number, other: MutualSequels, otherVertex: number, otherArcs: number): number {
    const { start, colour } = other.front;
    const end = start[otherVertex + 1];
    let arcs = 0;
    for (; otherArcs !== 0; otherArcs &= otherArcs - 1) {
      for (let arc = start[otherVertex] + lowestBit(otherArcs); arc < end; arc += ARCS_PER_MASK)
        arcs |= this.inColour(vertex, colour[arc] & this.gates.mask);
    }
    return arcs;
  }

  private fillMutual(pair: number, vertex: number, other: MutualSequels, otherVertex: number): void {
    const { start, colour } = this.front;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const partners = other.inColour(otherVertex, colour[arc] & this.gates.mask);
      this.mutualArcs[pair] |= bitOf(arc - start[vertex]) & this.inColourOf(vertex, other, otherVertex, partners);
    }
    this.mutualKnown[pair] = 1;
  }
}
