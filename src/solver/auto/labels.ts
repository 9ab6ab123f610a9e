// The labels of the label search, in typed arrays. A label is a path: its parent's path and one more arc.
import { grown } from "../../support/grown.js";

const FIRST_SIZE = 64;

export class Labels {
  size = 0;
  parent: Int32Array = new Int32Array(FIRST_SIZE);
  arc: Int32Array = new Int32Array(FIRST_SIZE);
  weight: Float64Array = new Float64Array(FIRST_SIZE);
  /** The number of its colours, live and spent together. */
  count: Int32Array = new Int32Array(FIRST_SIZE);
  /** Once a label is settled, the slots of its live colours are `pool[liveStart]` up to `pool[liveEnd]`. */
  liveStart: Int32Array = new Int32Array(FIRST_SIZE);
  liveEnd: Int32Array = new Int32Array(FIRST_SIZE);
  pool: Int32Array = new Int32Array(FIRST_SIZE);
  poolSize = 0;

  /** Counts the next doubling of the tables, which holds the old and the new at once. */
  get bytes(): number {
    return 2 * (40 * this.parent.length + 4 * this.pool.length);
  }

  add(parent: number, arc: number, weight: number, count: number): number {
    const label = this.size++;
    if (label === this.parent.length) this.grow();
    this.parent[label] = parent;
    this.arc[label] = arc;
    this.weight[label] = weight;
    this.count[label] = count;
    return label;
  }

  /** The pool, with room for this many more slots. */
  reserve(count: number): Int32Array {
    if (this.poolSize + count > this.pool.length) this.pool = grown(this.pool, this.poolSize + count);
    return this.pool;
  }

  arcsOf(label: number): number[] {
    const arcs: number[] = [];
    for (; label > 0; label = this.parent[label]) arcs.push(this.arc[label]);
    return arcs.reverse();
  }

  private grow(): void {
    this.parent = grown(this.parent, this.size);
    this.arc = grown(this.arc, this.size);
    this.weight = grown(this.weight, this.size);
    this.count = grown(this.count, this.size);
    this.liveStart = grown(this.liveStart, this.size);
    this.liveEnd = grown(this.liveEnd, this.size);
  }
}
