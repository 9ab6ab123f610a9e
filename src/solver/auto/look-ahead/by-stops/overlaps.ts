// Which arcs of a fan at the far end (fan-masks.ts) have a colour that also leads on from a vertex of the near end.
import { bitOf } from "../fan-masks.js";
import type { Front } from "../../front.js";
import type { Gates } from "../../gates.js";

export class Overlaps {
  work = 0;
  /** By far vertex and near vertex. */
  readonly arcs: Int32Array;
  private readonly filled: Uint8Array;

  constructor(
    private readonly front: Front,
    private readonly gates: Gates,
  ) {
    this.filled = new Uint8Array(front.vertexCount);
    this.arcs = new Int32Array(front.vertexCount ** 2);
  }

  static bytes(vertexCount: number): number {
    return vertexCount * (1 + 4 * vertexCount);
  }

  /** Where the row of a far vertex starts in `arcs`. */
  row(vertex: number): number {
    if (this.filled[vertex] === 0) this.fill(vertex);
    return vertex * this.filled.length;
  }

  private fill(vertex: number): void {
    const { arcs } = this;
    const { start, colour } = this.front;
    const { mask, byColumn, network } = this.gates;
    const nearVertex = this.front.forwards ? network.head : network.tail;
    const row = vertex * this.filled.length;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const column = colour[arc] & mask;
      const [first, end] = [byColumn.start[column], byColumn.start[column + 1]];
      for (let i = first; i < end; i++) arcs[row + nearVertex[byColumn.items[i]]] |= bitOf(arc - start[vertex]);
      this.work += end - first;
    }
    this.filled[vertex] = 1;
  }
}
