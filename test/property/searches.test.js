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
import { alone, shaped, withTies } from "../support/searches.js";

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

const cases = [];
for (const seed of seeds(240)) {
  const instance = await shaped(seed);
  cases.push({ seed, instance, optimum: (await solve(instance, { method: "dynamic-programming" })).cost });
}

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

/** Runs the colour search, and counts the children that its look-ahead ruled out. */
async function withLookAhead(instance, limit) {
  let tree;
  const cost = await alone(
    (window, run) => new ColourSearch((tree = new ColourTree(window, run)), run),
    instance,
    limit,
  );
  return { cost, pruned: tree.lookAhead?.pruned ?? 0, lookAhead: tree.lookAhead };
}

test("the look-ahead prunes on many of those instances, and never loses the optimum", async () => {
  let prunedOn = 0;
  for (const { seed, instance, optimum } of cases) {
    const { cost, pruned } = await withLookAhead(instance, Infinity);
    expect(cost, `seed ${seed}`).toBe(optimum);
    if (pruned > 0) prunedOn++;
  }
  expect(prunedOn).toBeGreaterThan(30);
});

test("the look-ahead's rules for single paths fire, and lose no optimum among tied and free edges", async () => {
  const firedOn = { unjoined: 0, dominated: 0 };
  for (const { seed, instance } of cases) {
    const tied = withTies(instance, 3);
    const { cost: found, lookAhead } = await withLookAhead(tied, Infinity);
    expect(found, `seed ${seed}`).toBe((await solve(tied, { method: "dynamic-programming" })).cost);
    for (const rule of Object.keys(firedOn)) if (lookAhead?.[rule] > 0) firedOn[rule]++;
  }
  expect(Math.min(...Object.values(firedOn))).toBeGreaterThan(20);
});

test("sequels rule arcs out of wider fans, and lose no optimum", async () => {
  let firedOn = 0;
  for (const seed of seeds(18)) {
    const shape = await layeredInstance({
      seed,
      layers: 9,
      width: 5,
      group: 1 + (seed % 3),
      directed: seed % 4 > 0,
      k: 5,
    });
    const instance = seed % 2 === 0 ? withTies(shape, 3) : shape;
    const { cost: found, lookAhead } = await withLookAhead(instance, Infinity);
    expect(found, `seed ${seed}`).toBe((await solve(instance, { method: "dynamic-programming" })).cost);
    if (lookAhead?.withoutSequel > 0) firedOn++;
  }
  expect(firedOn).toBeGreaterThan(6);
});

test.each([
  ["every row of its table", { layers: 7, width: 36, colours: 900 }, 890, 100],
  ["a few rows of its table", { layers: 7, width: 36, colours: 2600 }, 2048, 100],
  ["colours that share a column", { layers: 5, width: 50, colours: 40_000 }, 8192, 20],
])("the look-ahead copes with fans of over 32 arcs, and with %s", async (_, shape, leastColours, leastPruned) => {
  const withoutLookAhead = (window, run) =>
    new ColourSearch(Object.assign(new ColourTree(window, run), { lookAhead: undefined }), run);
  for (const seed of seeds(4)) {
    const instance = await layeredInstance({ ...shape, seed, k: 5 });
    const { cost, pruned } = await withLookAhead(instance, Infinity);
    expect(instance.graph.colourCount).toBeGreaterThan(leastColours);
    expect(pruned).toBeGreaterThan(leastPruned);
    expect(cost).toBe(await alone(withoutLookAhead, instance, cost + 1));
  }
});
