// Whether the colour search should split in halves. A split pays only under a low limit, so the question is asked
// again as better paths are found.
import type { ColourTree } from "./colour-tree.js";
import { estimatePaths } from "./estimate-paths.js";
import { halvesOf, type Half } from "./halves.js";

/** A smaller tree is searched sooner than a split is planned. */
const LEAST_PATHS_TO_SPLIT = 3000;
/** The question is asked again once the limit has fallen to this share of what it was. */
const FALL_TO_ASK_AGAIN = 0.95;

/**
 * Gives the two halves, in the order to search them, if the search should split now. It has `shareLeft` of a pass over
 * the whole tree still to do. What it has done covers both halves, but counts only for the first, which must
 * therefore be the half at whose end the root has branched.
 */
export type SplitPlan = (shareLeft: number) => [Half, Half] | undefined;

/** Splits if samples of the paths say that this saves work. */
export function planBySampling(tree: ColourTree): SplitPlan {
  const { forward, backward, window, palette } = tree;
  let askedAt = Infinity;
  return (shareLeft) => {
    const { limit } = tree;
    if (limit >= FALL_TO_ASK_AGAIN * askedAt || !window.problem.network.graph.directed) return undefined;
    askedAt = limit;
    const paths = (forwards: boolean): number => estimatePaths(forwards ? forward : backward, palette.k - 1, limit);
    const whole = shareLeft * Math.min(paths(true), paths(false));
    const halves = whole > LEAST_PATHS_TO_SPLIT ? halvesOf(window) : undefined;
    if (!halves) return undefined;
    if (halves[0].forwards !== tree.startsForwards) halves.reverse();
    const [first, second] = halves.map((half) => {
      tree.holdTo(half);
      return paths(half.forwards);
    });
    tree.holdTo(undefined);
    return shareLeft * first + second < whole ? halves : undefined;
  };
}
