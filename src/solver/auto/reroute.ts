// A local search for long paths. It cuts a stretch out of the path and finds another way between its two ends, by
// penalised Dijkstra: a colour costs λ unless the rest of the path has it already, so the new stretch is drawn to
// colours that it can reuse. λ rises while the path has too many colours, and falls while it has few enough.
import type { Problem } from "../../graph/problem.js";
import { withoutCycles } from "../../graph/route.js";
import { Heap } from "../../support/heap.js";
import { seeded } from "../../support/seeded.js";
import { arcsFromRoot, arcsToRoot, type Tree } from "../methods/dijkstra.js";
import type { Run } from "../run.js";

const SHORTEST_STRETCH = 4;
const LONGEST_STRETCH = 48;
/** λ runs between these multiples of a typical arc's weight. At the top it starts again, from the path that it has. */
const LEAST_PENALTY = 1 / 8;
const MOST_PENALTY = 64;
const PENALTY_RISE = 1.4;
const PENALTY_FALL = 1.2;
const SETTLE_WORK = 8;
const STRETCH_WORK = 24;

export class Rerouter {
  work = 0;
  private path: number[] = [];
  private readonly typicalWeight: number;
  private penalty: number;
  /** Whether λ keeps rising whatever k is, to find paths for every smaller k too. */
  private exploring: boolean;
  /** Where the next stretch starts, and how long those of this pass along the path are. */
  private position = 0;
  private length = LONGEST_STRETCH;
  private readonly random = seeded(1);
  /** By colour: how many arcs of the path have it. */
  private readonly uses: Int32Array;
  private colourCount = 0;
  private readonly distance: Float64Array;
  private readonly via: Int32Array;
  /** `paidAt[c]` is `visit` if the way to the vertex being settled has colour c. */
  private readonly paidAt: Float64Array;
  private visit = 0;
  private readonly queue = new Heap();

  constructor(
    private readonly problem: Problem,
    private readonly toTarget: Tree,
    forEveryK = false,
  ) {
    const { network, source } = problem;
    this.uses = new Int32Array(network.colourCount);
    this.paidAt = new Float64Array(network.colourCount);
    this.distance = new Float64Array(network.vertexCount).fill(Infinity);
    this.via = new Int32Array(network.vertexCount).fill(-1);
    this.adopt(arcsToRoot(network, toTarget.via, source));
    const meanWeight = network.weight.reduce((sum, weight) => sum + weight / network.arcCount, 0);
    this.typicalWeight = toTarget.distance[source] / this.path.length || meanWeight || 1;
    this.penalty = LEAST_PENALTY * this.typicalWeight;
    this.exploring = forEveryK;
  }

  /** The number of arcs in its path. */
  get pathLength(): number {
    return this.path.length;
  }

  /** Searches until its work reaches `budget`, and offers every path that it moves to. It can be called again. */
  async improve(k: number, budget: number, run: Run): Promise<void> {
    while (this.work < budget && !run.settled) {
      const before = this.work;
      if (this.position >= this.path.length) this.startPass(k);
      const [first, last] = [Math.max(0, this.position), Math.min(this.path.length, this.position + this.length)];
      this.position += this.length / 2;
      if (this.reroute(first, last) && (this.colourCount <= k || this.exploring)) {
        this.work += 10 * this.path.length;
        run.offer(this.problem.network, this.path);
      }
      if (run.tick(this.work - before)) await run.breathe();
    }
  }

  private startPass(k: number): void {
    const tooMany = this.colourCount > k || this.exploring;
    this.penalty = tooMany ? this.penalty * PENALTY_RISE : this.penalty / PENALTY_FALL;
    if (this.penalty > MOST_PENALTY * this.typicalWeight) {
      this.penalty = LEAST_PENALTY * this.typicalWeight;
      this.exploring = false;
    }
    this.length = 2 * this.random.between(SHORTEST_STRETCH / 2, LONGEST_STRETCH / 2);
    this.position = -this.random.between(0, this.length / 2);
  }

  private count(arcs: number[], change: 1 | -1): void {
    const { uses } = this;
    for (const arc of arcs) {
      const colour = this.problem.network.colour[arc];
      uses[colour] += change;
      if (uses[colour] === (change > 0 ? 1 : 0)) this.colourCount += change;
    }
  }

  private adopt(path: number[]): void {
    this.count(this.path, -1);
    this.count(path, 1);
    this.path = path;
    this.work += 8 * path.length;
  }

  /** Replaces the arcs from `first` up to `last` if another way has a lower penalised weight, and says whether it did. */
  private reroute(first: number, last: number): boolean {
    const { path, problem } = this;
    const { tail, head, weight } = problem.network;
    const stretch = path.slice(first, last);
    const withStretch = this.colourCount;
    this.count(stretch, -1);
    const toBeat = stretch.reduce((sum, arc) => sum + weight[arc], this.penalty * (withStretch - this.colourCount));
    const better = this.cheapestWay(tail[path[first]], head[path[last - 1]], toBeat);
    this.count(stretch, 1);
    this.work += STRETCH_WORK + 2 * stretch.length;
    if (!better || (better.length === stretch.length && better.every((arc, i) => arc === stretch[i]))) return false;
    this.adopt(
      withoutCycles(problem.source, [...path.slice(0, first), ...better, ...path.slice(last)], (arc) => head[arc]),
    );
    return true;
  }

  /** Penalised Dijkstra, steered by the distances to the target. Undefined if it finds nothing below `toBeat`. */
  private cheapestWay(from: number, to: number, toBeat: number): number[] | undefined {
    const { distance, via, uses, paidAt, penalty, queue } = this;
    const { network } = this.problem;
    const { outStart, tail, head, weight, colour } = network;
    const toTarget = this.toTarget.distance;
    const atLeast = (v: number): number => Math.max(0, toTarget[v] - toTarget[to]);
    const reached = [from];
    queue.size = 0;
    distance[from] = 0;
    queue.push(atLeast(from), from);
    while (queue.least < distance[to]) {
      const key = queue.least;
      const u = queue.pop();
      if (key > distance[u] + atLeast(u)) continue;
      const visit = ++this.visit;
      let depth = 0;
      for (let arc = via[u]; arc >= 0; arc = via[tail[arc]], depth++) paidAt[colour[arc]] = visit;
      this.work += SETTLE_WORK + depth / 2 + outStart[u + 1] - outStart[u];
      for (let arc = outStart[u]; arc < outStart[u + 1]; arc++) {
        const v = head[arc];
        const paid = uses[colour[arc]] > 0 || paidAt[colour[arc]] === visit;
        const next = distance[u] + weight[arc] + (paid ? 0 : penalty);
        if (next >= distance[v] || next + atLeast(v) >= toBeat) continue;
        if (distance[v] === Infinity) reached.push(v);
        distance[v] = next;
        via[v] = arc;
        queue.push(next + atLeast(v), v);
      }
    }
    const arcs = distance[to] < Infinity ? arcsFromRoot(network, via, to) : undefined;
    for (const v of reached) [distance[v], via[v]] = [Infinity, -1];
    return arcs;
  }
}
