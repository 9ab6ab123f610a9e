// Lists the vertices to which given colours lead, checking the cost of the first arc only. It may list more than a path
// could afford, so it serves only to rule paths out. In return it is quick: it looks up a fan's arcs by colour instead
// of reading them all.
import { lowestBit } from "../../../support/bits.js";
import type { Front } from "../front.js";
import { unionOf } from "../gates.js";
import { FREE, TAKEN, type Palette } from "../palette.js";
import { ARCS_PER_MASK, bitOf } from "./fan-masks.js";

/** Further colours share these rows of the table, so each arc that it gives is checked. */
const MOST_ROWS = 512;
export const MOST_LISTED = 1024;
/** The most vertices that are listed for one arc. */
const MOST_PER_ARC = 128;
const VERTEX_WORK = 3;
const NO_COLOUR = -1;
const LAST_STAMP = 2 ** 29;

export class Spread {
  work = 0;
  /** The list. With each vertex it keeps the first arc on the way there, and that arc's colour. */
  readonly vertex = new Int32Array(MOST_LISTED);
  readonly firstArc = new Int32Array(MOST_LISTED);
  readonly firstColour = new Int32Array(MOST_LISTED);
  count = 0;
  /** By colour and vertex: the arcs of the fan that have it (fan-masks.ts). */
  private readonly arcsByColour: Int32Array;
  /** Where the rows of the colours taken start. */
  private readonly rows: Int32Array;
  private rowCount = 0;
  /** Each first arc gets a new stamp, with which it marks the vertices that it has led to. */
  private readonly seen: Int32Array;
  private stamp = 0;

  constructor(
    private readonly front: Front,
    private readonly palette: Palette,
  ) {
    const { start, colour, vertexCount } = front;
    this.seen = new Int32Array(vertexCount);
    this.rows = new Int32Array(palette.k + 1);
    this.arcsByColour = new Int32Array(Math.min(palette.state.length, MOST_ROWS) * vertexCount);
    for (let v = 0; v < vertexCount; v++) {
      for (let arc = start[v]; arc < start[v + 1]; arc++)
        this.arcsByColour[this.rowOf(colour[arc]) + v] |= bitOf(arc - start[v]);
    }
  }

  static bytes(vertexCount: number): number {
    return 4 * (MOST_ROWS + 1) * vertexCount;
  }

  /** Empties the list. These are the columns of the colours taken. */
  reset(columns: Int32Array, count: number): void {
    for (let i = 0; i < count; i++) this.rows[i] = this.rowOf(columns[i]);
    this.rowCount = count;
    this.count = 0;
    if (this.stamp > LAST_STAMP) this.seen.fill((this.stamp = 0));
  }

  /** The arcs of a fan that may have this colour. */
  arcsOf(vertex: number, colour: number): number {
    return this.arcsByColour[this.rowOf(colour) + vertex];
  }

  /**
   * For each of these arcs out of `from` that has a free colour and fits in the `room` left, lists where it leads by
   * its own colour, the colours taken and any `extra` one. False if the vertices are too many.
   */
  add(from: number, arcs: number, room: number, extra: number = NO_COLOUR): boolean {
    const { vertex, firstArc, firstColour, arcsByColour, rows, rowCount, seen } = this;
    const { start, colour, weight, ahead, far } = this.front;
    const { state } = this.palette;
    let { count } = this;
    for (; arcs !== 0; arcs &= arcs - 1) {
      for (let arc = start[from] + lowestBit(arcs), end = start[from + 1]; arc < end; arc += ARCS_PER_MASK) {
        const arcColour = colour[arc];
        if (state[arcColour] !== FREE || weight[arc] + ahead[far[arc]] >= room) continue;
        const full = count + MOST_PER_ARC;
        if (full > MOST_LISTED) return false;
        const arcRow = this.rowOf(arcColour);
        const extraRow = extra === NO_COLOUR ? arcRow : this.rowOf(extra);
        const stamp = ++this.stamp;
        seen[from] = seen[(vertex[count] = far[arc])] = stamp;
        for (let i = count++; i < count; i++) {
          const u = vertex[i];
          firstArc[i] = arc;
          firstColour[i] = arcColour;
          let onward = arcsByColour[arcRow + u] | arcsByColour[extraRow + u];
          onward |= unionOf(arcsByColour, u, rows, rowCount);
          for (; onward !== 0; onward &= onward - 1) {
            for (let next = start[u] + lowestBit(onward); next < start[u + 1]; next += ARCS_PER_MASK) {
              const c = colour[next];
              const mayFollow = Number(state[c] === TAKEN) | Number(c === arcColour) | Number(c === extra);
              if (mayFollow === 0 || seen[far[next]] === stamp) continue;
              if (count === full) return false;
              seen[(vertex[count++] = far[next])] = stamp;
            }
          }
        }
      }
    }
    this.work += VERTEX_WORK * (count - this.count);
    this.count = count;
    return true;
  }

  /** False only if these arcs do not lead to the other front, when followed as in `add`. It lists nothing. */
  mayReach(other: Front, from: number, arcs: number, extra: number): boolean {
    const { count, stamp } = this;
    const fits = this.add(from, arcs, Infinity, extra);
    this.count = count;
    // The colours taken lead on from the other front to the goal, unless that way is through `from`.
    return !fits || this.seen[this.front.goal] > stamp || other.at[from] >= 0;
  }

  private rowOf(colour: number): number {
    return (colour & (MOST_ROWS - 1)) * this.front.vertexCount;
  }
}
