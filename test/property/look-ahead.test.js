// Each rule of the look-ahead is shown to fire, on instances whose optimum is known without it.
import { digraph, layeredInstance, solve } from "kcsp";
import { expect, test, vi } from "vitest";
import { problemOf } from "../../dist/graph/problem.js";
import { ColourSearch } from "../../dist/solver/auto/colour-search.js";
import { ColourTree } from "../../dist/solver/auto/colour-tree.js";
import { Gates } from "../../dist/solver/auto/gates.js";
import { halvesOf } from "../../dist/solver/auto/halves.js";
import { ShutGates } from "../../dist/solver/auto/look-ahead/by-stops/shut-gates.js";
import { reachFor } from "../../dist/solver/auto/look-ahead/tuning.js";
import { seeds } from "../support/methods.js";
import { alone, solvedShapes, withTies } from "../support/searches.js";

const cases = await solvedShapes();

/** A tree that builds its look-ahead only after this much work. */
const waitingTree = (window, run, lookAheadAt) =>
  Object.assign(new ColourTree(window, run), { lookAhead: undefined, lookAheadAt });
const withoutLookAhead = (window, run) => new ColourSearch(waitingTree(window, run, Infinity), run);

/** Runs the colour search, and counts the children that its look-ahead ruled out. It can be made to use stops or halves. */
async function withLookAhead(instance, limit, { byStops = false, inHalves = false, onStep } = {}) {
  let lookAhead;
  const make = (window, run) => {
    const tree = new ColourTree(window, run);
    ({ lookAhead } = tree);
    if (byStops) lookAhead?.turnToStops();
    return new ColourSearch(tree, run, inHalves ? () => halvesOf(window) : undefined);
  };
  const cost = await alone(make, instance, limit, { onStep });
  return { cost, pruned: lookAhead?.pruned ?? 0, lookAhead };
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
    for (const rule of Object.keys(firedOn)) if (lookAhead?.way.trial[rule] > 0) firedOn[rule]++;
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
    if (lookAhead?.way.pairs.withoutSequel > 0) firedOn++;
  }
  expect(firedOn).toBeGreaterThan(6);
});

test.each([
  ["every row of its table", { layers: 7, width: 36, colours: 900 }, 890, 100],
  ["a few rows of its table", { layers: 7, width: 36, colours: 2600 }, 2048, 100],
  ["colours that share a column", { layers: 5, width: 50, colours: 40_000 }, 8192, 20],
])("the look-ahead copes with fans of over 32 arcs, and with %s", async (_, shape, leastColours, leastPruned) => {
  for (const seed of seeds(4)) {
    const instance = await layeredInstance({ ...shape, seed, k: 5 });
    const { cost, pruned } = await withLookAhead(instance, Infinity);
    expect((await withLookAhead(instance, cost + 1, { byStops: true })).cost).toBe(cost);
    expect(instance.graph.colourCount).toBeGreaterThan(leastColours);
    expect(pruned).toBeGreaterThan(leastPruned);
    expect(cost).toBe(await alone(withoutLookAhead, instance, cost + 1));
  }
});

test("stops rule pairs out, and lose no optimum under any limit, in halves, or among tied and free edges", async () => {
  const firedOn = { withoutOverlap: 0, deadEnds: 0 };
  for (const { seed, instance, optimum } of cases) {
    const { cost, lookAhead } = await withLookAhead(instance, Infinity, { byStops: true });
    expect(cost, `seed ${seed}`).toBe(optimum);
    for (const rule of Object.keys(firedOn)) if (lookAhead?.way.pairs[rule] > 0) firedOn[rule]++;
    const inHalves = await withLookAhead(instance, (optimum ?? 9000) + 1, { byStops: true, inHalves: true });
    expect(inHalves.cost, `seed ${seed}, in halves`).toBe(optimum);
    const tied = withTies(instance, 3);
    const amongTies = await withLookAhead(tied, Infinity, { byStops: true });
    expect(amongTies.cost, `seed ${seed}, tied`).toBe(await alone(withoutLookAhead, tied, Infinity));
  }
  expect(Math.min(...Object.values(firedOn))).toBeGreaterThan(30);
});

test("gates turn down pairs that the stops let through, and lose no optimum", async () => {
  const openTo = vi.spyOn(ShutGates.prototype, "openTo");
  let firedOn = 0;
  for (const seed of seeds(24)) {
    const shape = await layeredInstance({ seed, layers: 10, width: 5, colours: 50, directed: seed % 4 > 0, k: 4 });
    const instance = seed % 2 === 0 ? withTies(shape, 3) : shape;
    const { cost } = await withLookAhead(instance, Infinity, { byStops: true });
    expect(cost, `seed ${seed}`).toBe(await alone(withoutLookAhead, instance, Infinity));
    if (openTo.mock.results.some(({ value }) => !value)) firedOn++;
    openTo.mockClear();
  }
  openTo.mockRestore();
  expect(firedOn).toBeGreaterThan(18);
});

test("a child is tested when its turn comes, unless the steps are told, and the optimum is the same", async () => {
  let sparedOn = 0;
  for (const { seed, instance, optimum } of cases.filter(({ optimum }) => optimum !== null)) {
    const late = await withLookAhead(instance, Infinity);
    const atOnce = await withLookAhead(instance, Infinity, { onStep: () => {} });
    expect([late.cost, atOnce.cost], `seed ${seed}`).toEqual([optimum, optimum]);
    if (late.lookAhead?.work < atOnce.lookAhead?.work) sparedOn++;
  }
  expect(sparedOn).toBeGreaterThan(20);
});

test("a look-ahead that is built in the middle of the search loses no optimum", async () => {
  let prunedOn = 0;
  for (const { seed, instance, optimum } of cases) {
    for (const work of [100, 300, 1000]) {
      let tree;
      const make = (window, run) => new ColourSearch((tree = waitingTree(window, run, work)), run);
      expect(await alone(make, instance, Infinity), `seed ${seed}, after ${work}`).toBe(optimum);
      if (tree.lookAhead?.pruned > 0) prunedOn++;
    }
  }
  expect(prunedOn).toBeGreaterThan(200);
});

test("with few colours on many layers, the look-ahead turns to stops by itself", async () => {
  let turnedOn = 0;
  for (const seed of seeds(8)) {
    const instance = await layeredInstance({ seed, layers: 14, width: 6, colours: 36, k: 4 + (seed % 2) });
    const { cost, lookAhead } = await withLookAhead(instance, Infinity);
    expect(cost, `seed ${seed}`).toBe(await alone(withoutLookAhead, instance, Infinity));
    if (lookAhead.way.pairs.deadEnds > 0) turnedOn++;
  }
  expect(turnedOn).toBeGreaterThan(3);
});

test("on narrow layers the look-ahead reaches further, often finds no third colour, and loses no optimum", async () => {
  const seen = { noThirdColour: 0, longerReach: 0, feasible: 0 };
  for (const seed of seeds(60)) {
    const recipe = { seed, layers: 14 + (seed % 4), width: 3, group: seed % 5 === 0 ? 3 : 1, k: 7 + (seed % 2) };
    const shape = await layeredInstance({ ...recipe, density: 0.4 });
    const instance = seed % 3 === 0 ? withTies(shape, 3) : shape;
    const { cost, lookAhead } = await withLookAhead(instance, Infinity);
    expect(cost, `seed ${seed}`).toBe(await alone(withoutLookAhead, instance, Infinity));
    seen.noThirdColour += Number(lookAhead.way.third?.missing > 10);
    seen.longerReach += Number(lookAhead.reach > 3);
    seen.feasible += Number(cost !== null);
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(30);
});

test("a dense core keeps the reach short, however many sparse vertices lie beside it", async () => {
  const core = await layeredInstance({ seed: 1, layers: 5, width: 20, k: 4 });
  const edges = core.graph.arcs().map(({ from, to, cost, colour }) => [from, to, cost, colour]);
  const chain = Array.from({ length: 700 }, (_, i) => [i > 0 ? `x${i}` : `${core.source}`, `x${i + 1}`, 1, `y${i}`]);
  const instance = { graph: digraph([...edges, ...chain]), source: `${core.source}`, target: `${core.target}`, k: 4 };
  expect(reachFor(new Gates(problemOf(instance)), instance.k)).toBe(3);
});
