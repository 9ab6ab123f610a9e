// The default method. It searches ever wider cost windows, so that an optimum near the shortest path is found on a
// few arcs. Once the windows have cost a fair share of searching the whole graph, the whole graph is searched.
import { withK, type Problem } from "../../graph/problem.js";
import { arcsToRoot, Dijkstra } from "../methods/dijkstra.js";
import type { Method, Run } from "../run.js";
import { beamSearch } from "./beam-search.js";
import { gateWork } from "./gates.js";
import { joinBeatsWholeSearch, repeatsFavourJoin } from "./join-plan.js";
import { Pace } from "./pace.js";
import { Race, SETUP_WORK, WORK_IN_REACH } from "./race.js";
import { Rerouter } from "./reroute.js";
import { searchAll } from "./search-all.js";
import { shortReachBudget, walkShortReach } from "./short-reach.js";
import { HEAD_START } from "./tandem.js";
import { estimatedWork } from "./tree-plan.js";
import { Widening, windowOf } from "./window.js";

/** The share of the whole search's estimated work that the windows may use. */
const WINDOW_SHARE = 1 / 128;
/** However easy the whole search looks, the windows may use the work of setting up this share of the arcs. */
const FREE_ARC_SHARE = 1 / 64;
/** If the whole search is in reach, a window with more than this share of the arcs saves too little to be worth it. */
const WIDEST_WINDOW_IN_REACH = 0.3;
/** But windows go on until they have cost this much for each pair of consecutive arcs, as the whole search will. */
const WORK_PER_PAIR = 1;
/** The first window's slack is the mean weight of the shortest path's arcs, divided by this. */
const FIRST_SLACK_DIVISOR = 20;
/** A smaller slack, as a share of the shortest distance, could be lost in rounding. */
const LEAST_SLACK_SHARE = 1e-12;
/** Once the windows have done this much work, plus some for each arc, the local search gets a share of the rest. */
const PATIENCE = 500_000;
const PATIENCE_PER_ARC = 4;
/** Its share until it has found a path, and after that. */
const SEEKING_SHARE = 1;
const IMPROVING_SHARE = 1 / 8;
/** A run that has no path after this many times its patience tries a beam, in case it is stopped. */
const PATIENCE_FOR_BEAM = 20;
/** What the distance tables, and a window's copy of its arcs, count against the memory limit. */
const BYTES_PER_VERTEX = 32;
const BYTES_PER_WINDOW_ARC = 100;

/** All that the search knows and that does not depend on k, so that it can answer for one k after another. */
class Auto {
  private readonly toTarget: Dijkstra;
  private readonly race: Race;
  private widening?: Widening;
  private rerouter?: Rerouter;
  private pace?: Pace;
  /** The window searched last. In a series, the next k adds to its work. */
  private lastWindow?: { slack: number; workBefore: number; setupWork: number };
  private windows = 0;
  private widened = false;
  private beamTried = false;

  /** In a `series`, each call of `solve` has a smaller k than the one before. */
  constructor(
    private problem: Problem,
    private run: Run,
    private readonly series: boolean,
  ) {
    run.needs(BYTES_PER_VERTEX * problem.network.vertexCount);
    this.toTarget = new Dijkstra(problem.network, problem.target, "to");
    this.race = new Race(series, () => this.lookForPaths());
  }

  async solve(problem: Problem, run: Run): Promise<void> {
    [this.problem, this.run] = [problem, run];
    const { network, source } = problem;
    if (walkShortReach(problem, shortReachBudget(problem), run)) {
      run.details.search = "short reach";
      return run.exhausted();
    }
    const toTarget = await this.toTarget.settle(run, source);
    const shortest = toTarget.distance[source];
    run.raiseBound(shortest);
    if (shortest === Infinity) return;
    const direct = arcsToRoot(network, toTarget.via, source);
    const fits = run.offer(network, direct);
    if (run.tracing) {
      const message = `The shortest path ${fits ? "is within k colours, so it is optimal" : "has too many colours"}.`;
      run.step(network, direct, { kind: fits ? "solution" : "reject", message });
    }
    if (fits) return run.exhausted();
    await toTarget.settle(run);

    this.pace ??= new Pace(
      Math.max(shortest / direct.length / FIRST_SLACK_DIVISOR, shortest * LEAST_SLACK_SHARE, Number.MIN_VALUE),
    );
    await this.race.resume(problem.k, run);
    if (!this.widened) await this.searchWindows(shortest, this.pace);
    if (run.settled) return;
    this.widened = true;
    await searchAll(problem, toTarget, this.race, run);
  }

  /** Returns when the run is settled, or when it is time to search the whole graph. */
  private async searchWindows(shortest: number, pace: Pace): Promise<void> {
    const { problem, run, race } = this;
    const { network, k } = problem;
    const widening = (this.widening ??= new Widening(problem, this.toTarget.distance));
    while (!run.settled) {
      run.details.windows = ++this.windows;
      if (this.lastWindow) {
        const { slack, workBefore, setupWork } = this.lastWindow;
        const leastSlack = widening.next < Infinity ? Math.min(widening.next, run.upper) - shortest : 0;
        pace.record(slack, race.winningWork - workBefore, setupWork, leastSlack);
      }
      const wanted = shortest + pace.slack;
      // A wider window than this k needs serves the next k too, which pays while windows are cheap.
      const isLast = (!this.series || pace.isCautious) && run.upper <= shortest + pace.stretchedSlack;
      const limit = isLast ? run.upper : network.graph.weights.exact ? Math.ceil(wanted) : wanted;
      await widening.admit(limit, run);
      if (this.wholeSearchIsDue(widening.size)) return race.backColourSearch();
      // With every arc admitted, a limit still saves the join much of its work.
      if (widening.next === Infinity && !(race.winner === "join" && pace.isSteep)) return;
      run.needs(BYTES_PER_WINDOW_ARC * widening.size);
      this.lastWindow = {
        slack: Math.max(limit - shortest, isLast ? 0 : pace.slack),
        workBefore: race.winningWork,
        setupWork: SETUP_WORK * widening.size,
      };
      if (widening.size > 0) await race.search(await windowOf(withK(widening.restricted(), k), limit, run), run);
    }
  }

  /** Whether to search the whole graph instead of a window with this many arcs. */
  private wholeSearchIsDue(windowSize: number): boolean {
    const { race, problem } = this;
    const { arcCount } = problem.network;
    const wholeWork = estimatedWork(problem);
    const allowance = WINDOW_SHARE * wholeWork + SETUP_WORK * FREE_ARC_SHARE * arcCount;
    if (race.work + race.setupWork + SETUP_WORK * windowSize >= allowance) return true;
    if (windowSize <= WIDEST_WINDOW_IN_REACH * arcCount) return false;
    const isInReach = wholeWork < WORK_IN_REACH && race.work >= WORK_PER_PAIR * gateWork(problem.network);
    const wantsTandem =
      race.work >= HEAD_START && race.winner !== "join" && repeatsFavourJoin(problem, this.toTarget, this.run);
    return (isInReach || wantsTandem) && !joinBeatsWholeSearch(problem, this.run);
  }

  /** A good path narrows the last window, and is the answer if the run is stopped. */
  private lookForPaths(): Promise<void> | undefined {
    const { problem, run, race } = this;
    const patience = PATIENCE + PATIENCE_PER_ARC * problem.network.arcCount;
    if (race.work < patience) return undefined;
    if (!run.best && !this.beamTried && race.work >= PATIENCE_FOR_BEAM * patience) {
      this.beamTried = true;
      return beamSearch(problem, run);
    }
    if (this.widened) return undefined;
    this.rerouter ??= new Rerouter(problem, this.toTarget, this.series);
    const share = run.best || this.beamTried ? IMPROVING_SHARE : SEEKING_SHARE;
    return this.rerouter.improve(problem.k, share * (race.work - patience), run);
  }
}

export const auto: Method = async (problem, run) => new Auto(problem, run, false).solve(problem, run);

/** `auto` for one question at ever smaller values of k. Each call goes on from where the last one ended. */
export function autoSeries(): Method {
  let search: Auto | undefined;
  return async (problem, run) => (search ??= new Auto(problem, run, true)).solve(problem, run);
}
