// When the join is worth trying. These choices change the time taken, and never the optimum.
import type { Problem } from "../../graph/problem.js";
import { chanceToFit } from "../../support/chance-to-fit.js";
import { arcsToRoot, type Tree } from "../methods/dijkstra.js";
import type { Run } from "../run.js";
import { levelsOf } from "./levels.js";

/** With more colours, paths are long and even their light halves are too many. */
const MOST_K = 64;
/** With that k, its tables stay below this size, besides those that grow with the window. */
const MOST_BYTES = 2 ** 25;
/** The join needs this lead, since it searches several windows where the colour search needs one. */
const LEAST_LEAD = 5;
/**
 * The more paths fit within k colours, the nearer the optimum is to the shortest path, and the fewer the light halves.
 * The larger k's share of all colours, the less the colour search gains from its gates. These two constants weigh one
 * against the other, and are fitted to the times of both searches on generated layered graphs.
 */
const POWER_OF_SHARE = 4;
const LEAST_PROMISE = 1e-12;
/** With fewer levels than this for each arc of the shortest path, they say little about where a path has its middle. */
const LEAST_LEVELS_PER_ARC = 2 / 3;

const joinFits = ({ k }: Problem, run: Run): boolean => k <= MOST_K && run.memoryBytes >= MOST_BYTES;

/** How many colours a path has left after half its arcs, if none of those repeats a colour. */
const sparePastMidline = (problem: Problem): number => problem.k - levelsOf(problem)[problem.target] / 2;

/** Whether the join is likely to search this problem's windows sooner than the colour search. */
export const suitsJoin = (problem: Problem, run: Run): boolean =>
  joinFits(problem, run) && sparePastMidline(problem) >= 0;

/**
 * Whether it is even likely to beat one colour search of the whole graph. The two are level with one colour to spare, and
 * each further one multiplies the colour tree by the degree.
 */
export function joinBeatsWholeSearch(problem: Problem, run: Run): boolean {
  const degree = problem.network.arcCount / problem.network.vertexCount;
  return suitsJoin(problem, run) && degree ** (sparePastMidline(problem) - 1) >= LEAST_LEAD;
}

/** Whether colours would repeat so often by chance that the join should do well. */
export function repeatsFavourJoin(problem: Problem, toTarget: Tree, run: Run): boolean {
  const { network, source, target, k } = problem;
  // Where whole paths are free, so are too many halves.
  if (!joinFits(problem, run) || toTarget.distance[source] === 0) return false;
  const levels = levelsOf(problem)[target];
  if (levels < LEAST_LEVELS_PER_ARC * arcsToRoot(network, toTarget.via, source).length) return false;
  return chanceToFit(levels, network.colourCount, k) * (k / network.colourCount) ** POWER_OF_SHARE >= LEAST_PROMISE;
}
