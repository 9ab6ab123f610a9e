// The default method. It searches ever wider cost windows, so that an optimum near the shortest path is found on a
// few arcs. Once the windows have cost a fair share of searching the whole graph, the whole graph is searched.
import type { Problem } from "../../graph/problem.js";
import { arcsToRoot, Dijkstra } from "../methods/dijkstra.js";
import type { Method, Run } from "../run.js";
import { beamSearch } from "./beam-search.js";
import { estimatedWork } from "./colour-tree.js";
import { Race, SETUP_WORK } from "./race.js";
import { Rerouter } from "./reroute.js";
import { searchAll } from "./search-all.js";
import { shortReachBudget, walkShortReach } from "./short-reach.js";
import { Widening, windowOf } from "./window.js";

/** The share of the whole search's estimated work that the windows may use. */
const WINDOW_SHARE = 1 / 128;
/** However easy the whole search looks, the windows may use the work of setting up this share of the arcs. */
const FREE_ARC_SHARE = 1 / 64;
/** The first window's slack is the mean weight of the shortest path's arcs, divided by this. */
const FIRST_SLACK_DIVISOR = 20;
/** A smaller slack, as a share of the shortest distance, could be lost in rounding. */
const LEAST_SLACK_SHARE = 1e-12;
/** A window's slack grows fast while setting it up is most of its work, and slowly once searching it is. */
const FAST_GROWTH = 2;
const SLOW_GROWTH = 1.25;
/** Searching is most of a window's work once it costs this many times the setting up. */
const SEARCH_TO_SETUP = 3;
/** A window is widened by up to this factor if that takes it to the best path's weight, since it is then the last. */
const LAST_STRETCH = 1.12;
/** Once the windows have done this much work, plus some for each arc, the local search gets a share of the work. */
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
  private slack = 0;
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

    this.slack ||= Math.max(
      shortest / direct.length / FIRST_SLACK_DIVISOR,
      shortest * LEAST_SLACK_SHARE,
      Number.MIN_VALUE,
    );
    await this.race.resume(problem.k, run);
    if (!this.widened) await this.searchWindows(shortest);
    if (run.settled) return;
    this.widened = true;
    await searchAll(problem, toTarget, this.race, run);
  }

  /** Returns when the run is settled, or when it is time to search the whole graph. */
  private async searchWindows(shortest: number): Promise<void> {
    const { problem, run, race } = this;
    const { network, k } = problem;
    const widening = (this.widening ??= new Widening(problem, this.toTarget.distance));
    const allowance = WINDOW_SHARE * estimatedWork(problem) + SETUP_WORK * FREE_ARC_SHARE * network.arcCount;
    while (!run.settled) {
      run.details.windows = ++this.windows;
      const wanted = shortest + this.slack;
      const isLast = !this.series && run.upper <= shortest + LAST_STRETCH * this.slack;
      const limit = isLast ? run.upper : network.graph.weights.exact ? Math.ceil(wanted) : wanted;
      await widening.admit(limit, run);
      const setup = SETUP_WORK * widening.size;
      if (race.work + race.setupWork + setup >= allowance) return race.backColourSearch();
      if (widening.next === Infinity) return;
      run.needs(BYTES_PER_WINDOW_ARC * widening.size);
      const before = race.work;
      if (widening.size > 0) await race.search(await windowOf({ ...widening.restricted(), k }, limit, run), run);
      const growth = race.work - before < SEARCH_TO_SETUP * setup ? FAST_GROWTH : SLOW_GROWTH;
      this.slack = growth * Math.max(this.slack, limit - shortest, widening.next - shortest);
    }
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
    return this.rerouter.improve(problem.k, share * race.work, run);
  }
}

export const auto: Method = async (problem, run) => new Auto(problem, run, false).solve(problem, run);

/** `auto` for one question at ever smaller values of k. Each call goes on from where the last one ended. */
export function autoSeries(): Method {
  let search: Auto | undefined;
  return async (problem, run) => (search ??= new Auto(problem, run, true)).solve(problem, run);
}
