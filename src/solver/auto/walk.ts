// A depth-first walk over the simple paths from one vertex towards one end, cheapest arc first. It holds only the
// path that it is on, so it can be paused anywhere.
import { pickFloats, pickInts, range, sortStretch } from "../../support/groups.js";
import type { Window } from "./window.js";

export class Walk {
  /** The end that it walks towards, and each vertex's distance from it whatever the colours. */
  private readonly goal: number;
  readonly onward: Float64Array;
  /** By step: an arc of the network, its colour and where it leads. A vertex's steps run from `start[v]` to `start[v + 1]`. */
  readonly arc: Int32Array;
  readonly colour: Int32Array;
  readonly far: Int32Array;
  private readonly start: Int32Array;
  private readonly weight: Float64Array;
  /** By step: its weight and the distance onward. A vertex's steps are in this order. */
  private readonly bound: Float64Array;

  /** The number of steps on the path; -1 once the walk is over. */
  depth = -1;
  /** By depth: the vertex, the weight so far, and the next step to try. */
  readonly vertex: Int32Array;
  readonly cost: Float64Array;
  private readonly next: Int32Array;
  /** By colour: how many steps of the path have it. */
  private readonly uses: Int32Array;
  colourCount = 0;
  private readonly onPath: Uint8Array;

  constructor({ problem: { network, source, target }, fromSource, toTarget }: Window, forwards: boolean) {
    const { vertexCount, arcCount, weight } = network;
    const far = forwards ? network.head : network.tail;
    this.goal = forwards ? target : source;
    this.onward = (forwards ? toTarget : fromSource).distance;
    this.start = forwards ? network.outStart : network.inStart;
    this.arc = forwards ? range(arcCount) : network.inArc.slice();
    const bound = new Float64Array(arcCount);
    for (let arc = 0; arc < arcCount; arc++) bound[arc] = weight[arc] + this.onward[far[arc]];
    for (let v = 0; v < vertexCount; v++) sortStretch(this.arc, this.start[v], this.start[v + 1], bound);
    this.colour = pickInts(network.colour, this.arc);
    this.far = pickInts(far, this.arc);
    this.weight = pickFloats(weight, this.arc);
    this.bound = pickFloats(bound, this.arc);
    this.vertex = new Int32Array(vertexCount);
    this.cost = new Float64Array(vertexCount);
    this.next = new Int32Array(vertexCount);
    this.uses = new Int32Array(network.colourCount);
    this.onPath = new Uint8Array(vertexCount);
  }

  get isAtGoal(): boolean {
    return this.vertex[this.depth] === this.goal;
  }

  /** Call it only when the walk is over. */
  startAt(vertex: number): void {
    this.depth = 0;
    this.arrive(vertex, 0);
  }

  /** The next step by which a path lighter than `limit` may go on, or -1. */
  nextStep(limit: number): number {
    const { depth, bound, far, onPath } = this;
    const u = this.vertex[depth];
    const room = limit - this.cost[depth];
    for (let step = this.next[depth], end = this.start[u + 1]; step < end && bound[step] < room; step++) {
      if (onPath[far[step]] === 1) continue;
      this.next[depth] = step + 1;
      return step;
    }
    return -1;
  }

  /** Whether the path has this step's colour already. */
  repeats(step: number): boolean {
    return this.uses[this.colour[step]] > 0;
  }

  /** The least that a path weighs if it goes on by this step. */
  boundAfter(step: number): number {
    return this.cost[this.depth] + this.bound[step];
  }

  /** Takes the step that `nextStep` has just given. */
  take(step: number): void {
    if (this.uses[this.colour[step]]++ === 0) this.colourCount++;
    this.arrive(this.far[step], this.cost[this.depth++] + this.weight[step]);
  }

  goBack(): void {
    this.onPath[this.vertex[this.depth--]] = 0;
    if (this.depth >= 0 && --this.uses[this.colour[this.stepAt(this.depth)]] === 0) this.colourCount--;
  }

  /** The step by which the path leaves the vertex at this depth. */
  stepAt(depth: number): number {
    return this.next[depth] - 1;
  }

  private arrive(vertex: number, cost: number): void {
    const { depth } = this;
    this.vertex[depth] = vertex;
    this.cost[depth] = cost;
    this.next[depth] = this.start[vertex];
    this.onPath[vertex] = 1;
  }
}
