// The parts of `auto` that serve long paths with a tight k. Each rule is shown to fire, and held to the dynamic
// programme or to brute force.
import { checkPath, frontier, Graph, gridInstance, seeded, solve } from "kcsp";
import { describe, expect, test } from "vitest";
import { problemOf } from "../../dist/graph/problem.js";
import { LabelSearch } from "../../dist/solver/auto/label-search.js";
import { Labels } from "../../dist/solver/auto/labels.js";
import { Rerouter } from "../../dist/solver/auto/reroute.js";
import { Rivals } from "../../dist/solver/auto/rivals.js";
import { walkShortReach } from "../../dist/solver/auto/short-reach.js";
import { windowOf } from "../../dist/solver/auto/window.js";
import { Run } from "../../dist/solver/run.js";
import { COSTS, smallInstance } from "../support/instances.js";
import { seeds } from "../support/methods.js";
import { close } from "../support/searches.js";

function smallGrid(seed, cost) {
  const random = seeded(seed);
  const grid = gridInstance({ seed, rows: 4, columns: 6, colours: random.between(6, 30), directed: seed % 2 === 0 });
  const graph = new Graph({ ...grid.graph, cost: grid.graph.cost.map(() => cost(random)) });
  return { ...grid, graph, k: random.between(3, 6) };
}

describe.each(["whole", "often zero", "decimal", "irrational", "huge"])("with %s costs", (kind) => {
  test("the sharper tables spend colours and prune labels, and never lose the optimum", async () => {
    const fired = { colourSpent: 0, tooManyAhead: 0 };
    for (const seed of seeds(150)) {
      const instance = seed % 3 ? smallGrid(seed, COSTS[kind]) : smallInstance(seed, { cost: COSTS[kind] });
      const problem = problemOf(instance);
      if (problem.source === problem.target) continue;
      const { cost } = await solve(instance, { method: "dynamic-programming" });
      const weight = (cost ?? 50) * instance.graph.weights.scale;
      for (const limit of [Math.round(weight) + 1, Math.round(1.3 * weight) + 1, Infinity]) {
        const run = new Run(problem, {});
        const search = new LabelSearch(await windowOf(problem, limit, run), run, { sharp: true });
        while (!search.advance(1000));
        expect(close(run.result().cost), `seed ${seed}, limit ${limit}`).toBe(close(cost));
        for (const rule in fired) fired[rule] += search.fired[rule];
      }
    }
    expect(Math.min(...Object.values(fired))).toBeGreaterThan(20);
  });

  test("walking the source's short reach agrees with brute force, and admits when it ran out of work", async () => {
    for (const seed of seeds(100)) {
      const instance = smallInstance(seed, { cost: COSTS[kind] });
      const problem = problemOf(instance);
      if (problem.source === problem.target) continue;
      const run = new Run(problem, {});
      expect(walkShortReach(problem, 0, run)).toBe(false);
      expect(walkShortReach(problem, Infinity, run)).toBe(true);
      const { cost } = await solve(instance, { method: "brute-force" });
      expect(close(run.result().cost), `seed ${seed}`).toBe(close(cost));
    }
  });
});

test("where every edge is free, the label search heads for the target instead of spreading out", async () => {
  for (const seed of seeds(10)) {
    const grid = gridInstance({ seed, rows: 12, columns: 12, colours: 200, directed: false, k: 22 });
    const problem = problemOf({ ...grid, graph: new Graph({ ...grid.graph, cost: grid.graph.cost.map(() => 0) }) });
    const run = new Run(problem, {});
    const search = new LabelSearch(await windowOf(problem, 1, run), run);
    while (!search.advance(1000));
    expect(run.result().cost, `seed ${seed}`).toBe(0);
    expect(run.nodes, `seed ${seed}`).toBeLessThan(problem.network.vertexCount);
  }
});

test("auto settles a large graph with a tiny k by that walk", async () => {
  const grid = gridInstance({ rows: 80, k: 3 });
  expect(await solve(grid)).toMatchObject({ status: "infeasible", stats: { search: "short reach" } });
  const near = { ...grid, target: 83 };
  const { cost } = await solve(near, { method: "dynamic-programming" });
  expect(await solve(near)).toMatchObject({ status: "optimal", cost, stats: { search: "short reach" } });
});

test.each([12, 700])("the blocks of rivals agree with the rule of dominance, over %i colours", (colours) => {
  const random = seeded(colours);
  // A few colours, spread out so that with 700 some share a column.
  const spread = seeds(12).map((i) => (colours > 512 ? (i >> 1) + 512 * (i % 2) : i));
  const [labels, holder] = [new Labels(), new Int32Array(colours).fill(-1)];
  const rivals = new Rivals(labels, holder, 1);
  const kept = [];
  for (const label of seeds(1500)) {
    const live = spread.filter(() => random.next() < 0.6);
    const count = 12 + Math.max(0, live.length - 7) + random.between(0, 1);
    labels.add(-1, -1, 0, count);
    labels.reserve(live.length).set(live, labels.poolSize);
    labels.liveStart[label] = labels.poolSize;
    labels.liveEnd[label] = labels.poolSize += live.length;
    for (const slot of live) holder[slot] = label;
    const dominated = kept.some((rival) => rival.count + live.filter((c) => !rival.live.includes(c)).length <= count);
    expect(rivals.dominating(label, 0) >= 0, `label ${label}`).toBe(dominated);
    if (dominated) continue;
    rivals.add(label, 0);
    kept.push({ live, count });
  }
  expect(kept.length).toBeGreaterThan(100);
  expect(kept.length).toBeLessThan(1000);
});

test("re-routing finds a feasible path where the published heuristic finds none", async () => {
  for (const seed of [1, 2, 3]) {
    const usual = gridInstance({ seed, rows: 25, density: 0.1 });
    const steep = await solve({ ...usual, k: 99 }, { method: "heuristic", penalties: [1e4] });
    const instance = { ...usual, k: steep.colours.length - 1 };
    const problem = problemOf(instance);
    const run = new Run(problem, {});
    await new Rerouter(problem, (await windowOf(problem, Infinity, run)).toTarget).improve(instance.k, 2e6, run);
    expect((await solve(instance, { method: "heuristic" })).cost).toBe(null);
    expect(checkPath(instance, run.result()).faults).toEqual([]);
    expect((await solve(instance, { method: "beam-search" })).cost).not.toBe(null);
  }
});

describe("the frontier of a grid", () => {
  test("agrees with separate solves, reports each point, and takes fewer labels", async () => {
    const nodes = { shared: 0, separate: 0 };
    for (const seed of seeds(4)) {
      const grid = gridInstance({ seed, rows: 8, density: 0.3, directed: seed % 2 === 0 });
      const heard = [];
      let last = 0;
      const onPoint = (point) => (heard.unshift(point), (nodes.shared += last));
      const { points, complete } = await frontier(grid, { onPoint, onProgress: ({ stats }) => (last = stats.nodes) });
      expect(complete).toBe(true);
      expect(heard).toEqual(expect.arrayContaining(points));
      for (let k = points[0].k - 1; k <= points.at(-1).k; k++) {
        const { cost, stats } = await solve({ ...grid, k });
        expect(cost, `seed ${seed}, k ${k}`).toBe(points.findLast((point) => point.k <= k)?.cost ?? null);
        nodes.separate += stats.nodes;
      }
    }
    expect(nodes.shared).toBeLessThan(nodes.separate);
  });

  test("when stopped, encloses the optima that it has not proved", async () => {
    const grid = gridInstance({ seed: 2, rows: 40, density: 0.1 });
    const controller = new AbortController();
    const onProgress = ({ stats }) => stats.work > 2e6 && controller.abort();
    const { points, complete, stopped, unproved } = await frontier(grid, { signal: controller.signal, onProgress });
    expect([complete, stopped, unproved.at(-1).k]).toEqual([false, "aborted", points[0].k - 1]);
    expect(unproved.length).toBeGreaterThan(2);
    for (const { k, best, lowerBound } of unproved) {
      expect(checkPath({ ...grid, k }, best).faults).toEqual([]);
      expect(lowerBound).toBeGreaterThanOrEqual(points[0].cost);
      expect(lowerBound).toBeLessThanOrEqual(best.cost);
    }
    const { k, lowerBound } = unproved.at(-1);
    expect((await solve({ ...grid, k })).cost).toBeGreaterThanOrEqual(lowerBound);
  });
});
