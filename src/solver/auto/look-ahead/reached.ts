// The vertices that one end reaches while the look-ahead tries colours, each with its cost. They are a stack, so a
// colour is given back by resetting `count`. This is a small, quick stand-in for advancing a front.
import type { Front } from "../front.js";
import { TAKEN, type Palette } from "../palette.js";

/** With more vertices than this in one stretch of the stack, the look-ahead gives up. */
export const MOST_VERTICES = 24;

export class Reached {
  readonly vertex: Int32Array;
  readonly cost: Float64Array;
  count = 0;
  work = 0;
  /** How many vertices it has left out because they were reached more cheaply. */
  dominated = 0;

  constructor(
    private readonly front: Front,
    private readonly palette: Palette,
    stretches: number,
  ) {
    this.vertex = new Int32Array(stretches * MOST_VERTICES);
    this.cost = new Float64Array(stretches * MOST_VERTICES);
  }

  /** Starts from the front's vertices that have exits. False if they are too many. */
  startAtExits(): boolean {
    const { front, vertex, cost } = this;
    this.count = front.listVertices(vertex);
    if (this.count > MOST_VERTICES) return false;
    for (let i = 0; i < this.count; i++) cost[i] = front.cost[front.at[vertex[i]]];
    return true;
  }

  /** Whether one of the first `count` entries is this vertex. */
  holds(vertex: number, count: number): boolean {
    for (let i = 0; i < count; i++) if (this.vertex[i] === vertex) return true;
    return false;
  }

  push(vertex: number, cost: number): void {
    this.vertex[this.count] = vertex;
    this.cost[this.count++] = cost;
  }

  /** Whether a vertex is reached more cheaply. As in a front, an entry from before `first` does not block a tie. */
  private isBeaten(newVertex: number, newCost: number, first: number): boolean {
    const { front, vertex, cost, count } = this;
    const label = front.at[newVertex];
    if (label >= 0 && front.cost[label] < newCost) return true;
    for (let i = 0; i < count; i++) {
      if (vertex[i] === newVertex && (cost[i] < newCost || (i >= first && cost[i] === newCost))) return true;
    }
    return false;
  }

  /**
   * Adds where the taken colours lead from an entry, for paths lighter than `limit`, to the stretch that starts at
   * `first`. False if that stretch is full.
   */
  extend(entry: number, first: number, limit: number): boolean {
    const { start, colour, weight, ahead, far } = this.front;
    const { state } = this.palette;
    const u = this.vertex[entry];
    // Most arcs are passed over at a glance, which is half the work of looking at one.
    this.work += (start[u + 1] - start[u]) >> 1;
    for (let arc = start[u], end = start[u + 1]; arc < end; arc++) {
      if (state[colour[arc]] !== TAKEN) continue;
      const onward = this.cost[entry] + weight[arc];
      if (onward + ahead[far[arc]] >= limit) continue;
      if (this.isBeaten(far[arc], onward, first)) this.dominated++;
      else if (this.count === first + MOST_VERTICES) return false;
      else this.push(far[arc], onward);
    }
    return true;
  }
}
