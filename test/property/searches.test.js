// Small instances rarely reach the gates, the look-ahead or the split, so each search is also run by itself on
// instances of the shape that does, and held to the dynamic programme.
import { layeredInstance, solve } from "kcsp";
import { expect, test } from "vitest";
import { problemOf } from "../../dist/graph/problem.js";
import { ColourSearch } from "../../dist/solver/auto/colour-search.js";
import { ColourTree } from "../../dist/solver/auto/colour-tree.js";
import { estimatePaths } from "../../dist/solver/auto/estimate-paths.js";
import { halvesOf } from "../../dist/solver/auto/halves.js";
import { LabelSearch } from "../../dist/solver/auto/label-search.js";
import { windowOf } from "../../dist/solver/auto/window.js";
import { Run } from "../../dist/solver/run.js";
import { seeds } from "../support/methods.js";
import { alone, solvedShapes, withTies } from "../support/searches.js";

/** A colour search that splits as soon as it can, once `isTime` accepts the share of the tree that is left. */
const splitting = (isTime) => (window, run) => {
  const tree = new ColourTree(window, run);
  return new ColourSearch(tree, run, (shareLeft) => {
    return tree.limit < Infinity && isTime(shareLeft) ? halvesOf(window) : undefined;
  });
};

const SEARCHES = {
  "the label search": (window, run) => new LabelSearch(window, run),
  "the colour search": (window, run) => new ColourSearch(new ColourTree(window, run), run),
  "the colour search in two halves": splitting(() => true),
};

const cases = await solvedShapes();

test.each(Object.keys(SEARCHES))("%s finds the optimum under any limit above it", async (name) => {
  expect(cases.filter(({ optimum }) => optimum === null).length).toBeGreaterThan(20);
  for (const { seed, instance, optimum } of cases) {
    for (const slack of [1, 500, Infinity])
      expect(await alone(SEARCHES[name], instance, (optimum ?? 9000) + slack), `seed ${seed}`).toBe(optimum);
  }
});

test("auto agrees too", async () => {
  for (const { seed, instance, optimum } of cases) expect((await solve(instance)).cost, `seed ${seed}`).toBe(optimum);
});

test("a split in the middle of the search loses nothing", async () => {
  let splitOn = 0;
  for (const { seed, instance, optimum } of cases) {
    for (const slack of [1, 500, Infinity]) {
      let search;
      const late = (window, run) => (search = splitting((shareLeft) => shareLeft < 1)(window, run));
      expect(await alone(late, instance, (optimum ?? 9000) + slack), `seed ${seed}`).toBe(optimum);
      if (search.hasSplit) splitOn++;
    }
  }
  expect(splitOn).toBeGreaterThan(100);
});

test("halves lose no optimum among tied edges, where paths cross the midline and come back", async () => {
  let cameBack = 0;
  for (const seed of seeds(400)) {
    const shape = await layeredInstance({ seed, layers: 6, width: 3, directed: false, colours: 12 + (seed % 9), k: 4 });
    const instance = { ...withTies(shape, 2 + (seed % 5)), k: 3 + (seed % 2) };
    const optimum = await solve(instance, { method: "dynamic-programming" });
    if (optimum.path.length > 8) cameBack++;
    const found = await alone(SEARCHES["the colour search in two halves"], instance, (optimum.cost ?? 40) + 1);
    expect(found, `seed ${seed}`).toBe(optimum.cost);
  }
  expect(cameBack).toBeGreaterThan(20);
});

test("halves lose nothing when another search lowers the limit", async () => {
  for (const { seed, instance, optimum } of cases.filter((each) => each.optimum !== null)) {
    const interrupted = (window, run) => {
      const search = SEARCHES["the colour search in two halves"](window, run);
      window.limit = optimum + 1;
      return search;
    };
    expect(await alone(interrupted, instance, 2 * optimum), `seed ${seed}`).toBe(optimum);
  }
});

test("the estimate of partial paths is close to their count, even when few paths run to full length", async () => {
  for (const seed of seeds(5)) {
    const problem = problemOf(await layeredInstance({ seed, layers: 10, width: 6, k: 9 }));
    const run = new Run(problem, {});
    const { forward } = new ColourTree(await windowOf(problem, Infinity, run), run);
    const { start, far, weight, ahead, root } = forward;
    const [length, limit] = [8, ahead[root] + 900];
    // As in the estimate, a path counts once, and three times more if it is extended.
    const count = (u, cost, left) => {
      let total = left > 0 ? 3 : 0;
      for (let arc = start[u]; left > 0 && arc < start[u + 1]; arc++)
        if (cost + weight[arc] + ahead[far[arc]] < limit) total += 1 + count(far[arc], cost + weight[arc], left - 1);
      return total;
    };
    expect(Math.abs(Math.log2(estimatePaths(forward, length, limit) / count(root, 0, length)))).toBeLessThan(1);
  }
});
