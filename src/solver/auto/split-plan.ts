// Whether the colour search should split in halves. A split pays only under a low limit, so the question is asked
// again as better paths are found.
import type { ColourTree } from "./colour-tree.js";
import { estimatePaths } from "./estimate-paths.js";
import { halvesOf, type Half } from "./halves.js";

/** A smaller tree is searched sooner than a split is planned. */
const LEAST_PATHS_TO_SPLIT = 3000;
/** The question waits until the search has done this work for each of its k colours, since sampling costs as much. */
const SAMPLING_WORK = 500;
/** The question is asked again once the limit has fallen to this share of what it was. */
const FALL_TO_ASK_AGAIN = 0.95;
/**
 * Two scouting passes come first, each with this share of the slack. They are a small part of the work, and the paths
 * that they find lower the limit for the two that prove the optimum.
 */
const SCOUT_SHARE = 1 / 6;
/** Because of that, a split pays even if it seems to have this many times the paths. */
const SCOUTING_GAIN = 1.45;

/** Gives the passes to make instead, if the search should split now. It has `shareLeft` of the whole tree still to do. */
export type SplitPlan = (shareLeft: number) => Half[] | undefined;

/** Splits if samples of the paths say that this saves work. */
export function planBySampling(tree: ColourTree): SplitPlan {
  const { forward, backward, window, palette } = tree;
  let askedAt = Infinity;
  return (shareLeft) => {
    const { limit } = tree;
    if (limit >= FALL_TO_ASK_AGAIN * askedAt || tree.work < SAMPLING_WORK * palette.k) return undefined;
    askedAt = limit;
    // The look-ahead settles the last two colours without following paths.
    const paths = (forwards: boolean): number => estimatePaths(forwards ? forward : backward, palette.k - 2, limit);
    const whole = shareLeft * Math.min(paths(true), paths(false));
    const halves = whole > LEAST_PATHS_TO_SPLIT ? halvesOf(window) : undefined;
    if (!halves) return undefined;
    const [first, second] = halves.map((half) => {
      tree.holdTo(half);
      return paths(half.forwards);
    });
    tree.holdTo(undefined);
    if (first + second >= SCOUTING_GAIN * whole) return undefined;
    return [...halves.map((half) => ({ ...half, share: SCOUT_SHARE })), ...halves];
  };
}
