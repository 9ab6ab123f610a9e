// Questions that take several solves: the fewest colours, and the cost at every k.
import type { PartialInstance } from "../graph/instance.js";
import type { Route } from "../graph/route.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { withOrigin } from "./origin.js";
import { Question, SOLVE_OPTIONS, type SolveOptions } from "./question.js";
import type { Result, StopReason } from "./types.js";

const ANY_COLOURS = Number.MAX_SAFE_INTEGER;

/** A path with the fewest colours, from `minimumColourPath`. */
export interface MinimumColourResult extends Result {
  /** The number of colours on the path; null without one. It is the minimum when the status is "optimal". */
  k: number | null;
  /** No path has fewer colours than this. */
  leastK: number;
}

/**
 * The cheapest of the paths with the fewest colours. The instance's own k is ignored.
 * @example const { k, path } = await minimumColourPath(networkExample());
 */
export async function minimumColourPath(
  instance: PartialInstance,
  options: SolveOptions = {},
): Promise<MinimumColourResult> {
  const started = performance.now();
  warnOfUnknownOptions("minimumColourPath", options, SOLVE_OPTIONS);
  const question = new Question(instance, options);
  let best = await question.solve(ANY_COLOURS);
  let { nodes, stopped } = best.stats;
  let leastK = 0;
  for (; leastK < best.colours.length; leastK++) {
    const result = await question.solve(leastK);
    nodes += result.stats.nodes;
    stopped = result.stats.stopped;
    if (result.status === "infeasible") continue;
    best = result.cost === null ? { ...best, status: "feasible" } : result;
    break;
  }
  const stats = { ...best.stats, nodes, seconds: (performance.now() - started) / 1000, ...(stopped && { stopped }) };
  return withOrigin({ ...best, stats, k: best.cost === null ? null : best.colours.length, leastK }, instance);
}

/** An optimal path for `k` colours that is strictly cheaper than any path with fewer. */
export interface FrontierPoint extends Route {
  k: number;
}

/** The optimal cost at every k, from `frontier`. */
export interface Frontier {
  /** In order of rising k and falling cost. The optimum at any k is that of the last point at or below it. */
  points: FrontierPoint[];
  /** Whether the first point has the fewest colours possible. If not, points to its left may be missing. */
  complete: boolean;
  stopped?: StopReason;
  /** Only if it is not complete: what is known of smaller values of k, in rising order. */
  unproved?: UnprovedPoint[];
}

/** A value of k whose optimum is not proved. The optimum lies between `lowerBound` and the cost of `best`. */
export interface UnprovedPoint {
  k: number;
  lowerBound: number;
  /** The cheapest path found with at most k colours; absent if none was found. */
  best?: Route;
}

/** What `frontier` takes besides the instance. */
export interface FrontierSolveOptions extends SolveOptions {
  /** Receives each point once its cost is proved, from the largest k down. A later one of equal cost replaces it. */
  onPoint?: (point: FrontierPoint) => void;
}

/** An entry for the k at which the search stopped, and for each smaller one down to the fewest colours of any path met. */
function unprovedUpTo(most: number, lowerBound: number, routes: Route[]): UnprovedPoint[] {
  const cheapestFirst = routes.toSorted((a, b) => a.cost - b.cost);
  const least = Math.min(most, ...routes.map(({ colours }) => colours.length));
  return Array.from({ length: most - least + 1 }, (_, i) => {
    const best = cheapestFirst.find(({ colours }) => colours.length <= least + i);
    return { k: least + i, lowerBound, ...(best && { best }) };
  });
}

/**
 * The optimal cost at every k, worked out from the shortest path downwards. The instance's own k is ignored.
 * @example for (const { k, cost } of (await frontier(networkExample())).points) console.log(k, cost);
 */
export async function frontier(instance: PartialInstance, options: FrontierSolveOptions = {}): Promise<Frontier> {
  warnOfUnknownOptions("frontier", options, [...SOLVE_OPTIONS, "onPoint"]);
  const question = new Question(instance, options, true);
  const points: FrontierPoint[] = [];
  for (let k = ANY_COLOURS; k >= 0; k = points[0].k - 1) {
    const { status, cost, path, edges, colours, lowerBound, stats } = await question.solve(k);
    if (status === "infeasible") break;
    if (status !== "optimal" || cost === null) {
      const routes = question.known?.routes() ?? (cost === null ? [] : [{ cost, path, edges, colours }]);
      const floor = Math.max(lowerBound, points[0]?.cost ?? 0);
      // Before the first point, k is not bounded by anything that would make a useful list.
      const unproved = points.length > 0 ? unprovedUpTo(k, floor, routes) : [];
      return { points, complete: false, stopped: stats.stopped, unproved };
    }
    // Rounding can make a path with fewer colours seem a hair cheaper.
    while (points[0]?.cost >= cost) points.shift();
    points.unshift({ k: colours.length, cost, path, edges, colours });
    options.onPoint?.(points[0]);
  }
  return { points, complete: true };
}
