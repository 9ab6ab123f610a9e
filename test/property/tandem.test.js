// The join under rising limits, and beside the colour search on graphs with few colours.
import { checkPath, Graph, layeredInstance, solve } from "kcsp";
import { expect, test } from "vitest";
import { problemOf } from "../../dist/graph/problem.js";
import { colourSearch } from "../../dist/solver/auto/race.js";
import { RisingJoin } from "../../dist/solver/auto/rising-join.js";
import { Tandem } from "../../dist/solver/auto/tandem.js";
import { windowOf } from "../../dist/solver/auto/window.js";
import { Run } from "../../dist/solver/run.js";
import { chanceToFit } from "../../dist/support/chance-to-fit.js";
import { COSTS, smallInstance } from "../support/instances.js";
import { seeds } from "../support/methods.js";
import { alone, close, optimumOf, shaped, withTies } from "../support/searches.js";

const rising = (window, run) => new RisingJoin(window, run);

test("the chance to fit is the share of all colourings that fit", () => {
  const [arcs, colours] = [6, 4];
  const counts = Array.from({ length: colours ** arcs }, (_, i) => new Set(i.toString(colours).padStart(arcs, 0)).size);
  for (const k of [0, 1, 2, 3, 4, 7])
    expect(chanceToFit(arcs, colours, k)).toBeCloseTo(counts.filter((count) => count <= k).length / counts.length, 12);
});

test("a rising join finds the optimum or that there is none, and its lower bound never passes the optimum", async () => {
  const seen = { raised: 0, infeasible: 0 };
  for (const seed of seeds(90)) {
    const instance = seed % 3 === 0 ? withTies(await shaped(seed), 1 + (seed % 4)) : await shaped(seed);
    const optimum = await optimumOf(instance);
    const problem = problemOf(instance);
    const run = new Run(problem, {});
    const join = rising(await windowOf(problem, Infinity, run), run);
    while (!join.advance(1000)) expect(run.lower, `seed ${seed}`).toBeLessThanOrEqual(optimum ?? Infinity);
    expect(run.result().cost, `seed ${seed}`).toBe(optimum);
    seen.raised += Number(run.lower > 0);
    seen.infeasible += Number(optimum === null);
  }
  expect(Math.min(seen.raised, seen.infeasible)).toBeGreaterThan(5);
});

test.each(["whole", "often zero", "decimal", "irrational", "huge"])(
  "a rising join copes with %s costs",
  async (kind) => {
    for (const seed of seeds(100)) {
      const instance = smallInstance(seed, { cost: COSTS[kind] });
      if (String(instance.source) === String(instance.target)) continue;
      expect(close(await alone(rising, instance, Infinity)), `seed ${seed}`).toBe(close(await optimumOf(instance)));
    }
  },
);

const fewColours = (seed) =>
  layeredInstance({ seed, group: 1 + (seed % 3), layers: 18, width: 6, density: 0.05, k: 7 });

test("auto lets the join finish when colours are few, and agrees with the colour search", async () => {
  let joinedOn = 0;
  for (const seed of seeds(6)) {
    const instance = await fewColours(seed);
    const result = await solve(instance);
    expect([result.status, checkPath(instance, result).faults]).toEqual(["optimal", []]);
    expect(await alone(colourSearch, instance, result.cost + 1), `seed ${seed}`).toBe(result.cost);
    if (result.stats.search === "join") joinedOn++;
  }
  expect(joinedOn).toBeGreaterThan(2);
});

test("where the join is hopeless, the colour search still finishes, within about four times its own work", async () => {
  // With equal costs no half is heavy, and with this k no path ends the search early.
  const { graph, ...query } = await layeredInstance({ seed: 1, layers: 34, width: 8, density: 0.06, k: 7 });
  const problem = problemOf({ ...query, graph: new Graph({ ...graph, cost: graph.cost.map(() => 1) }) });
  const finished = async (make) => {
    const run = new Run(problem, {});
    const search = make(await windowOf(problem, Infinity, run), run);
    while (!search.advance(1000));
    expect(run.best).toBeFalsy();
    return search;
  };
  const colours = await finished(colourSearch);
  const tandem = await finished((window, run) => new Tandem(colourSearch(window, run), window, run));
  expect(tandem.latest).not.toBeInstanceOf(RisingJoin);
  expect(tandem.work / colours.work).toBeGreaterThan(2);
  expect(tandem.work / colours.work).toBeLessThan(4.1);
});
