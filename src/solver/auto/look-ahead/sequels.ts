// A path that takes an arc must go on by another, its sequel, whose colour it must also have. Gates ask only that
// two such arcs exist somewhere in a level. These tables ask it of the very arc being tried, for a whole fan at once.
// Sets of arcs are masks (fan-masks.ts).
import { grown } from "../../../support/grown.js";
import { bitOf } from "./fan-masks.js";
import type { Front } from "../front.js";
import { unionOf, type Gates } from "../gates.js";

/** A row's work is repaid once it would have been asked about one arc for every so many that it has to read. */
const SEQUELS_PER_QUESTION = 16;
/** A table of up to this many entries is made whole. A larger one grows as its rows are filled. */
const MOST_ENTRIES_AT_ONCE = 2 ** 17;

export class Sequels {
  work = 0;
  /** By row and colour column: the arcs that have a sequel of that colour. A shortest walk never turns back. */
  private byColour: Int32Array;
  /** By vertex: where its row starts. Until it has one that is 0, where a row stays empty. */
  private readonly rowOf: Int32Array;
  private rows = 1;
  /** By vertex: the arcs that have a sequel of their own colour, or that end the path. */
  private readonly alone: Int32Array;
  private readonly questions: Int32Array;

  constructor(
    protected readonly front: Front,
    protected readonly gates: Gates,
  ) {
    const { vertexCount } = front;
    this.byColour = new Int32Array(Math.min((vertexCount + 1) * gates.size, MOST_ENTRIES_AT_ONCE));
    this.rowOf = new Int32Array(vertexCount);
    this.alone = new Int32Array(vertexCount);
    this.questions = new Int32Array(vertexCount);
  }

  static bytes({ size, network: { vertexCount } }: Gates): number {
    return (vertexCount + 1) * (12 + 4 * size);
  }

  /** Counts some more questions about a vertex, and says whether they are now enough to repay filling its row. */
  repay(vertex: number, questions: number): boolean {
    if (this.rowOf[vertex] > 0) return true;
    const degree = this.front.start[vertex + 1] - this.front.start[vertex];
    return (this.questions[vertex] += questions) * SEQUELS_PER_QUESTION >= degree * degree;
  }

  /**
   * The arcs that need no further colour for a sequel: it has one of these or their own, or they end the path.
   * Ask this of a vertex before anything else.
   */
  paidFor(vertex: number, columns: Int32Array, count: number): number {
    if (this.rowOf[vertex] === 0) this.fill(vertex);
    return this.alone[vertex] | unionOf(this.byColour, this.rowOf[vertex], columns, count);
  }

  private fill(vertex: number): void {
    const { start, colour, far, goal } = this.front;
    const { mask, size } = this.gates;
    const row = (this.rowOf[vertex] = this.rows++ * size);
    if (row + size > this.byColour.length) this.byColour = grown(this.byColour, row + size);
    const { byColour } = this;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      const bit = bitOf(arc - start[vertex]);
      const [first, end] = [start[far[arc]], start[far[arc] + 1]];
      for (let next = first; next < end; next++) if (far[next] !== vertex) byColour[row + (colour[next] & mask)] |= bit;
      this.alone[vertex] |= far[arc] === goal ? bit : byColour[row + (colour[arc] & mask)] & bit;
      this.work += (end - first) >> 1;
    }
  }

  /** The arcs that have a sequel of the colour in this column. */
  inColour(vertex: number, column: number): number {
    return this.byColour[this.rowOf[vertex] + column];
  }
}
