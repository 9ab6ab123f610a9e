// Lists the vertices to which an arc leads by its own colour and those taken, checking the cost of that arc only. It may
// list more than a path could afford, so it serves only to rule paths out.
import { lowestBit } from "../../../../support/bits.js";
import type { Front } from "../../front.js";
import { FREE, TAKEN, type Palette } from "../../palette.js";
import { ARCS_PER_MASK } from "../fan-masks.js";
import type { ArcsByColour } from "./arcs-by-colour.js";

export const MOST_LISTED = 1024;
/** The most vertices that are listed for one arc. */
const MOST_PER_ARC = 128;
const VERTEX_WORK = 3;
const LAST_STAMP = 2 ** 29;

export class Spread {
  work = 0;
  /** The list. With each vertex it keeps the first arc on the way there, and that arc's colour. */
  readonly vertex = new Int32Array(MOST_LISTED);
  readonly firstArc = new Int32Array(MOST_LISTED);
  readonly firstColour = new Int32Array(MOST_LISTED);
  count = 0;
  /** Each first arc gets a new stamp, with which it marks the vertices that it has led to. */
  private readonly seen: Int32Array;
  private stamp = 0;

  constructor(
    private readonly front: Front,
    private readonly palette: Palette,
    private readonly arcs: ArcsByColour,
  ) {
    this.seen = new Int32Array(front.vertexCount);
  }

  /** Lists the vertices for those of these arcs out of `from` that have a free colour and fit in the `room`. False if too many. */
  add(from: number, arcs: number, room: number): boolean {
    const { vertex, firstArc, firstColour } = this;
    const { taken, sameOnward } = this.arcs;
    const { start, colour, weight, ahead, far } = this.front;
    const { state } = this.palette;
    let { count } = this;
    for (; arcs !== 0; arcs &= arcs - 1) {
      for (let arc = start[from] + lowestBit(arcs), end = start[from + 1]; arc < end; arc += ARCS_PER_MASK) {
        const u = far[arc];
        if (weight[arc] + ahead[u] >= room || state[colour[arc]] !== FREE) continue;
        if (count + MOST_PER_ARC > MOST_LISTED) return false;
        vertex[count] = u;
        firstArc[count] = arc;
        firstColour[count++] = colour[arc];
        if ((sameOnward[arc] | taken[u]) !== 0 && (count = this.follow(from, count - 1)) < 0) return false;
      }
    }
    this.work += VERTEX_WORK * (count - this.count);
    this.count = count;
    return true;
  }

  /** Lists the vertices beyond the list's last entry, which is at `first`. Returns the new count, or -1 if too many. */
  private follow(from: number, first: number): number {
    const { vertex, firstArc, firstColour, arcs, seen } = this;
    const { start, colour, far } = this.front;
    const { state } = this.palette;
    const ownColour = firstColour[first];
    if (this.stamp > LAST_STAMP) seen.fill((this.stamp = 0));
    const stamp = (seen[from] = seen[vertex[first]] = ++this.stamp);
    let count = first + 1;
    for (let i = first; i < count; i++) {
      const u = vertex[i];
      firstArc[i] = firstArc[first];
      firstColour[i] = ownColour;
      for (let onward = arcs.of(u, ownColour) | arcs.taken[u]; onward !== 0; onward &= onward - 1) {
        for (let next = start[u] + lowestBit(onward); next < start[u + 1]; next += ARCS_PER_MASK) {
          const mayFollow = Number(state[colour[next]] === TAKEN) | Number(colour[next] === ownColour);
          if (mayFollow === 0 || seen[far[next]] === stamp) continue;
          if (count === first + MOST_PER_ARC) return -1;
          seen[(vertex[count++] = far[next])] = stamp;
        }
      }
    }
    return count;
  }
}
