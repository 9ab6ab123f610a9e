// The look-ahead where gates say little, or would need large tables. It tries each colour out of the near end in turn,
// and follows it from both ends, until two are left for pairs-by-stops.ts to find.
import type { Front } from "../../front.js";
import type { Gates } from "../../gates.js";
import type { Palette } from "../../palette.js";
import { VISIT_WORK } from "../trial.js";
import { PairsByStops } from "./pairs-by-stops.js";
import { StopTrial } from "./stop-trial.js";

export class ByStops {
  readonly trial: StopTrial;
  readonly pairs: PairsByStops;
  private visits = 0;

  constructor(palette: Palette, gates: Gates, fronts: Front[], reach: number) {
    this.trial = new StopTrial(palette, gates, fronts, reach);
    this.pairs = new PairsByStops(this.trial);
  }

  get work(): number {
    return VISIT_WORK * this.visits + this.trial.work + this.pairs.work;
  }

  prepare(near: Front, limit: number): void {
    const { trial } = this;
    const { taken, size } = trial.palette;
    trial.begin(near, limit);
    trial.shutGates.begin(trial.palette);
    for (const { arcs } of [trial.near, trial.far]) {
      arcs.taken.fill(0);
      for (let i = 0; i < size; i++) arcs.push(taken[i]);
    }
  }

  /** Whether a path may go on through this arc of a free colour, with `left` more colours after it. */
  tryArc(arc: number, cost: number, left: number): boolean {
    const { trial } = this;
    const { near, far } = trial;
    const { front } = near;
    const { ahead } = front;
    const first = near.reached.count;
    const farCount = far.reached.count;
    const colour = front.colour[arc];
    trial.push(colour);
    trial.shutGates.push(colour);
    near.arcs.push(colour);
    far.arcs.push(colour);
    near.reached.push(front.far[arc], cost);
    const farLimit = trial.farLimit(front.far[arc], cost);
    const found =
      !this.extendNear(first) ||
      !this.extendFar(colour, farLimit) ||
      (left > 2 ? this.manyMore(first, left) : left === 2 ? this.pairs.two(first, farLimit) : this.pairs.one(first));
    near.reached.count = first;
    far.reached.count = farCount;
    front.ahead = ahead;
    trial.shutGates.pop();
    near.arcs.pop(colour);
    far.arcs.pop(colour);
    trial.pop(colour);
    return found;
  }

  /** Lists where the colours taken lead from this entry. False if that is to the far front, or to too many vertices. */
  private extendNear(first: number): boolean {
    const { trial } = this;
    const { front, reached, arcs } = trial.near;
    for (let i = first; i < reached.count; i++) {
      const u = reached.vertex[i];
      this.visits++;
      front.arriveAt(u);
      if (trial.meetsAt(u) || (arcs.taken[u] !== 0 && !reached.extend(i, first, trial.nearLimit))) return false;
    }
    return true;
  }

  /** Lists the vertices that the newest colour connects to the far end within a limit. False if they are too many. */
  private extendFar(colour: number, limit: number): boolean {
    const { reached, arcs } = this.trial.far;
    for (let i = 0, before = reached.count; i < reached.count; i++) {
      const v = reached.vertex[i];
      const leadsOn = i < before ? arcs.of(v, colour) : arcs.taken[v];
      if (leadsOn !== 0 && !reached.extend(i, 0, limit)) return false;
    }
    return true;
  }

  /** Tries every arc out of the near end's entries from `first` on. */
  private manyMore(first: number, left: number): boolean {
    const { trial } = this;
    const { front, reached } = trial.near;
    for (let i = first; i < reached.count; i++) {
      const u = reached.vertex[i];
      const cost = reached.cost[i];
      for (let arc = front.start[u], end = front.start[u + 1]; arc < end; arc++) {
        if (trial.isOpenTo(front, arc, trial.nearLimit - cost) && this.tryArc(arc, cost + front.weight[arc], left - 1))
          return true;
      }
    }
    return false;
  }
}
