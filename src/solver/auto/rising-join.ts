// The join under ever higher limits, all in one window. Each limit that holds no path raises the lower bound.
import type { Run } from "../run.js";
import { JoinSearch } from "./join-search.js";
import { Pace } from "./pace.js";
import type { Search, Window } from "./window.js";

/** The work of setting a join up, per arc. */
const SETUP_WORK_PER_ARC = 10;
/** The first slack is at least this share of the shortest distance, and of the mean weight. */
const LEAST_SLACK_SHARE = 1 / 64;

export class RisingJoin implements Search {
  private finishedWork = 0;
  private current?: { join: JoinSearch; limit: number };
  private readonly shortest: number;
  private readonly totalWeight: number;
  private readonly pace: Pace;

  constructor(
    private readonly window: Window,
    private readonly run: Run,
  ) {
    const { network, source } = window.problem;
    this.shortest = window.toTarget.distance[source];
    this.totalWeight = network.weight.reduce((sum, weight) => sum + weight, 0);
    const leastSlack = LEAST_SLACK_SHARE * Math.max(this.shortest, this.totalWeight / Math.max(1, network.arcCount));
    // The first limit may be ruled out already. Searching it shows the pace how much work the join needs.
    this.pace = new Pace(Math.max(run.lower - this.shortest, leastSlack));
  }

  get work(): number {
    return this.finishedWork + (this.current?.join.work ?? 0);
  }

  get bytes(): number {
    return this.current?.join.bytes ?? 0;
  }

  advance(budget: number): boolean {
    const { window, run, pace, shortest } = this;
    const { join, limit } = (this.current ??= this.nextJoin());
    if (!join.advance(budget)) return false;
    if (limit >= Math.min(window.limit, run.upper)) return true;
    run.raiseBound(limit);
    const setupWork = SETUP_WORK_PER_ARC * window.problem.network.arcCount;
    pace.record(limit - shortest, join.work, setupWork, 0);
    this.finishedWork += setupWork + join.work;
    this.current = undefined;
    return false;
  }

  private nextJoin(): NonNullable<RisingJoin["current"]> {
    const { window, run, pace, shortest } = this;
    const highest = Math.min(window.limit, run.upper);
    const isLast = Math.min(highest, this.totalWeight) <= shortest + pace.stretchedSlack;
    const wanted = isLast ? highest : shortest + pace.slack;
    const limit = window.problem.network.graph.weights.exact ? Math.ceil(wanted) : wanted;
    return { join: new JoinSearch({ ...window, limit }, run), limit };
  }
}
