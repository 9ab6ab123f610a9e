// One end of the colour search: the vertices that the source reaches, or that reach the target, on the
// colours taken. Each has a label with its cheapest cost. Labels live on a stack, so a step is undone cheaply.
import { pickFloats, pickInts } from "../../support/groups.js";
import { Heap } from "../../support/heap.js";
import { grown } from "../../support/grown.js";
import type { Half } from "./halves.js";
import { FREE, TAKEN, type Palette } from "./palette.js";
import type { Window } from "./window.js";

export class Front {
  readonly vertexCount: number;
  /** The arcs that lead away from this end, grouped by their near vertex. */
  readonly start: Int32Array;
  readonly far: Int32Array;
  readonly colour: Int32Array;
  readonly weight: Float64Array;
  /** This end of the path, and the other. */
  readonly root: number;
  readonly goal: number;
  /** What must be added to a vertex's cost before it is compared with the limit: `held`, or once let go `onward`. */
  ahead: Float64Array;
  readonly held: Float64Array;
  readonly leadsBack: Uint8Array;
  /** Distances that ignore colours: on to the other end, and back to this one. */
  private readonly onward: Float64Array;
  readonly behind: Float64Array;

  /** The newest label of each vertex, or -1. Labels below `low` have been left behind. */
  readonly at: Int32Array;
  cost: Float64Array = new Float64Array(64);
  private vertex: Int32Array = new Int32Array(64);
  private parent: Int32Array = new Int32Array(64);
  private via: Int32Array = new Int32Array(64);
  private hidden: Int32Array = new Int32Array(64);
  private low = 0;
  private size = 0;
  /** The least that the front's labels cost above the colour-blind distance. Any path through it pays this. */
  detour = 0;

  /** Exits are the arcs of free colours that lead on from the front. Those of the current node start at `firstExit`. */
  exitArc: Int32Array = new Int32Array(64);
  /** The previous exit of the same colour, or -1. */
  exitTwin: Int32Array = new Int32Array(64);
  private exitLabel: Int32Array = new Int32Array(64);
  private firstExit = 0;
  private exitCount = 0;

  /** The distinct colours of the exits last listed, and by colour its last exit and its least bound. */
  readonly options: Int32Array;
  optionCount = 0;
  readonly lastExit: Int32Array;
  readonly bound: Float64Array;

  work = 0;
  private readonly saved: Int32Array;
  private readonly savedDetour: Float64Array;
  private readonly savedAhead: Float64Array[] = [];
  private readonly queue = new Heap();

  constructor(
    private readonly window: Window,
    readonly forwards: boolean,
    private readonly palette: Palette,
  ) {
    const { network, source, target } = window.problem;
    this.vertexCount = network.vertexCount;
    this.start = forwards ? network.outStart : network.inStart;
    this.far = forwards ? network.head : pickInts(network.tail, network.inArc);
    this.colour = forwards ? network.colour : pickInts(network.colour, network.inArc);
    this.weight = forwards ? network.weight : pickFloats(network.weight, network.inArc);
    this.onward = (forwards ? window.toTarget : window.fromSource).distance;
    this.ahead = this.held = this.onward.slice();
    this.leadsBack = new Uint8Array(network.vertexCount);
    this.behind = (forwards ? window.fromSource : window.toTarget).distance;
    this.at = new Int32Array(network.vertexCount).fill(-1);
    this.options = new Int32Array(network.colourCount);
    this.lastExit = new Int32Array(network.colourCount).fill(-1);
    this.bound = new Float64Array(network.colourCount);
    this.saved = new Int32Array(4 * (palette.k + 1));
    this.savedDetour = new Float64Array(palette.k + 1);
    [this.root, this.goal] = forwards ? [source, target] : [target, source];
    this.label(this.root, 0, -1, -1);
  }

  get bytes(): number {
    return 24 * this.cost.length + 12 * this.exitArc.length + 16 * this.options.length + 8 * this.far.length;
  }

  /** Admits only the paths of one half, or with no half all paths. Call it again when the limit falls. */
  holdTo(half: Half | undefined, limit: number): void {
    this.held.set(this.onward);
    this.leadsBack.fill(0);
    if (half?.forwards !== this.forwards) return;
    this.leadsBack.set(half.leadsBack);
    const otherHalf = half.otherLeast + (1 - half.share) * (limit - half.least - half.otherLeast);
    half.toMidline.forEach((distance, v) => (this.held[v] = Math.max(this.held[v], distance + otherHalf)));
  }

  /** Lets go of the half at a vertex from which a path can come back over the midline. */
  arriveAt(vertex: number): void {
    if (this.leadsBack[vertex] === 1) this.ahead = this.onward;
  }

  /** Lists the exits by which a path lighter than `limit` could continue. */
  listExits(limit: number): void {
    const { start, far, colour, weight, ahead, at, options, lastExit, bound } = this;
    const { state } = this.palette;
    for (let i = 0; i < this.optionCount; i++) lastExit[options[i]] = -1;
    let optionCount = 0;
    let exit = this.firstExit;
    for (let label = this.low; label < this.size; label++) {
      const u = this.vertex[label];
      if (at[u] !== label) continue;
      const end = start[u + 1];
      this.work += end - start[u];
      if (exit + end - start[u] > this.exitArc.length) this.growExits(exit + end - start[u]);
      const { exitArc, exitLabel, exitTwin } = this;
      const soFar = this.cost[label];
      for (let arc = start[u]; arc < end; arc++) {
        const c = colour[arc];
        const next = soFar + weight[arc];
        const total = next + ahead[far[arc]];
        if (state[c] !== FREE || total >= limit || !this.improves(far[arc], next)) continue;
        if (lastExit[c] < 0) {
          options[optionCount++] = c;
          bound[c] = total;
        } else if (total < bound[c]) bound[c] = total;
        exitArc[exit] = arc;
        exitLabel[exit] = label;
        exitTwin[exit] = lastExit[c];
        lastExit[c] = exit++;
      }
    }
    this.optionCount = optionCount;
    this.exitCount = exit;
  }

  /** The cost of the path that ends with this exit. */
  exitCost(exit: number): number {
    return this.cost[this.exitLabel[exit]] + this.weight[this.exitArc[exit]];
  }

  /** Writes the vertices that have exits into a list, as far as they fit, and returns their number. */
  listVertices(list: Int32Array): number {
    let count = 0;
    for (let exit = this.firstExit; exit < this.exitCount; exit++) {
      if (exit > this.firstExit && this.exitLabel[exit] === this.exitLabel[exit - 1]) continue;
      if (count < list.length) list[count] = this.vertex[this.exitLabel[exit]];
      count++;
    }
    return count;
  }

  /** The vertices that the front holds, each with its weight. */
  members(): [vertex: number, weight: number][] {
    const members: [number, number][] = [];
    for (let label = this.low; label < this.size; label++) {
      if (this.at[this.vertex[label]] === label) members.push([this.vertex[label], this.cost[label]]);
    }
    return members;
  }

  /** Whether all the exits lead to one vertex. */
  exitsMeet(): boolean {
    for (let exit = this.firstExit + 1; exit < this.exitCount; exit++) {
      if (this.far[this.exitArc[exit]] !== this.far[this.exitArc[exit - 1]]) return false;
    }
    return true;
  }

  /**
   * Follows the exits of the colour just taken, and then every arc of a taken colour. With `commit`, the path is
   * known to leave by one of those exits, and the old labels are left behind. Returns the first new label.
   */
  advance(commit: boolean, limit: number): number {
    const { start, colour, queue, firstExit, exitCount } = this;
    const { state, taken, size: depth } = this.palette;
    const size = this.stay();
    if (commit) {
      this.low = size;
      this.detour = Infinity;
    }
    for (let exit = firstExit; exit < exitCount; exit++) {
      if (colour[this.exitArc[exit]] === taken[depth - 1]) this.relax(this.exitLabel[exit], this.exitArc[exit], limit);
    }
    this.work += exitCount - firstExit;
    this.firstExit = exitCount;
    while (queue.size > 0) {
      const label = queue.pop();
      const u = this.vertex[label];
      if (this.at[u] !== label) continue;
      this.work += start[u + 1] - start[u];
      for (let arc = start[u], end = start[u + 1]; arc < end; arc++) {
        if (state[colour[arc]] === TAKEN) this.relax(label, arc, limit);
      }
    }
    return size;
  }

  /** Leaves the front as it is for the colour just taken, but ready for `retreat`. Returns the next label. */
  stay(): number {
    const { saved } = this;
    const depth = this.palette.size;
    saved[4 * depth] = this.low;
    saved[4 * depth + 1] = this.size;
    saved[4 * depth + 2] = this.firstExit;
    saved[4 * depth + 3] = this.exitCount;
    this.savedDetour[depth] = this.detour;
    this.savedAhead[depth] = this.ahead;
    return this.size;
  }

  /** Undoes `advance` or `stay`. Call it before the palette gives the colour back. */
  retreat(): void {
    const { saved, at, vertex, hidden } = this;
    const depth = this.palette.size;
    const size = saved[4 * depth + 1];
    for (let label = this.size - 1; label >= size; label--) at[vertex[label]] = hidden[label];
    this.low = saved[4 * depth];
    this.size = size;
    this.firstExit = saved[4 * depth + 2];
    this.exitCount = saved[4 * depth + 3];
    this.detour = this.savedDetour[depth];
    this.ahead = this.savedAhead[depth];
  }

  /** Where a label from `first` on joins the other front most cheaply, if that beats `limit`; otherwise -1. */
  meeting(other: Front, first: number, limit: number): number {
    let best = -1;
    for (let label = first; label < this.size; label++) {
      const opposite = other.at[this.vertex[label]];
      if (opposite < 0 || this.cost[label] + other.cost[opposite] >= limit) continue;
      limit = this.cost[label] + other.cost[opposite];
      best = this.vertex[label];
    }
    return best;
  }

  /** The network's arcs between this end and a labelled vertex, by default the newest, in the order of travel. */
  arcsTo(vertex: number = this.vertex[this.size - 1]): number[] {
    const { inArc } = this.window.problem.network;
    const arcs: number[] = [];
    for (let label = this.at[vertex]; label > 0; label = this.parent[label]) {
      arcs.push(this.forwards ? this.via[label] : inArc[this.via[label]]);
    }
    return this.forwards ? arcs.reverse() : arcs;
  }

  /** A label left behind blocks only a dearer one: on a tie, no other branch is sure to cover the path. */
  private improves(vertex: number, cost: number): boolean {
    const label = this.at[vertex];
    return label < 0 || cost < this.cost[label] || (label < this.low && cost === this.cost[label]);
  }

  private relax(parent: number, arc: number, limit: number): void {
    const v = this.far[arc];
    const cost = this.cost[parent] + this.weight[arc];
    const total = cost + this.ahead[v];
    if (total < limit && this.improves(v, cost)) this.queue.push(total, this.label(v, cost, parent, arc));
  }

  private label(vertex: number, cost: number, parent: number, via: number): number {
    const label = this.size++;
    if (label === this.cost.length) this.growLabels();
    this.vertex[label] = vertex;
    this.cost[label] = cost;
    this.parent[label] = parent;
    this.via[label] = via;
    this.hidden[label] = this.at[vertex];
    this.at[vertex] = label;
    this.arriveAt(vertex);
    this.detour = Math.min(this.detour, cost - this.behind[vertex]);
    return label;
  }

  private growLabels(): void {
    this.vertex = grown(this.vertex, this.size);
    this.cost = grown(this.cost, this.size);
    this.parent = grown(this.parent, this.size);
    this.via = grown(this.via, this.size);
    this.hidden = grown(this.hidden, this.size);
  }

  private growExits(length: number): void {
    this.exitArc = grown(this.exitArc, length);
    this.exitLabel = grown(this.exitLabel, length);
    this.exitTwin = grown(this.exitTwin, length);
  }
}
