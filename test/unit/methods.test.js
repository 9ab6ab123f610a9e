import * as kcsp from "kcsp";
import { describe, expect, test } from "vitest";
import { EXACT } from "../support/methods.js";

const { digraph, fiveVertexExample, graph, penaltyExample, solve } = kcsp;
const ask = (edges, k, make = graph) => ({ graph: make(edges), source: "s", target: "t", k });

describe.each(EXACT)("%s", (method) => {
  const run = (instance) => solve(instance, { method });

  test("solves the five-vertex example at every k", async () => {
    const results = [];
    for (const k of [0, 1, 2, 3, 99]) results.push(await run({ ...fiveVertexExample(), k }));
    expect(results.map(({ cost }) => cost)).toEqual([null, null, 10, 8, 8]);
    expect(results[1]).toMatchObject({ status: "infeasible", path: [], lowerBound: Infinity });
    expect(results[2]).toMatchObject({
      status: "optimal",
      path: ["A", "C", "D"],
      colours: ["blue", "green"],
      lowerBound: 10,
    });
  });

  test("gives the empty path when the source is the target", async () => {
    const result = await run({ ...fiveVertexExample(), target: "A", k: 0 });
    expect(result).toMatchObject({ status: "optimal", cost: 0, path: ["A"], edges: [] });
  });

  test("says infeasible for a graph with no edges", async () => {
    expect((await run(ask([], 1, (edges) => graph(edges, { vertices: ["s", "t"] })))).status).toBe("infeasible");
  });

  test("tells parallel edges apart, and turns an edge to the direction of travel", async () => {
    const { edges } = await run(
      ask(
        [
          ["s", "m", 1, "red"],
          ["m", "s", 2, "blue"],
          ["m", "t", 1, "blue"],
        ],
        1,
      ),
    );
    expect(edges[0]).toEqual({ index: 1, from: "s", to: "m", cost: 2, colour: "blue", colours: ["blue"] });
  });

  test("adds decimals exactly", async () => {
    const edges = [
      ["s", "m", 0.1, "red"],
      ["m", "t", 0.2, "red"],
      ["s", "t", 0.3000001, "blue"],
    ];
    expect(await run(ask(edges, 1))).toMatchObject({ cost: 0.3, lowerBound: 0.3, path: ["s", "m", "t"] });
  });

  test("sees a difference of 1 in 10^15", async () => {
    const edges = [
      ["s", "t", 1e15 + 2, "a"],
      ["s", "m", 1e15, "b"],
      ["m", "t", 1, "b"],
      ["s", "m", 0, "c"],
    ];
    expect((await run(ask(edges, 1, digraph))).cost).toBe(1e15 + 1);
  });

  test("returns a simple path among cycles of cost zero", async () => {
    const edges = [
      ["s", "a", 0, "x"],
      ["a", "b", 0, "x"],
      ["b", "s", 0, "x"],
      ["a", "a", 0, "x"],
      ["a", "t", 1, "y"],
      ["b", "t", 2, "x"],
    ];
    expect(await run(ask(edges, 1, digraph))).toMatchObject({ cost: 2, path: ["s", "a", "b", "t"] });
  });
});

describe("the heuristic", () => {
  const run = (penalties, onStep) => solve(penaltyExample(), { method: "heuristic", penalties, onStep });

  test("fails with the published penalties, and proves nothing by it", async () => {
    expect(kcsp.publishedPenalties(penaltyExample().graph)).toEqual([0, 0.25, 0.5, 1, 2, 5 / 12, 5 / 6, 5 / 3, 3]);
    expect(await run()).toMatchObject({ status: "unknown", cost: null, lowerBound: 3 });
  });

  test("succeeds above λ = 4, in the article's six steps", async () => {
    const steps = [];
    expect((await run([3.9])).cost).toBe(null);
    expect(await run([6], (step) => steps.push(step))).toMatchObject({
      status: "feasible",
      cost: 7,
      stats: { penalty: 6 },
    });
    const moves = steps.filter(({ kind }) => kind === "extend");
    expect(moves.map(({ path, key }) => `${path.slice(-2).join("")} ${key}`)).toEqual([
      "s3 7",
      "s1 8",
      "34 14",
      "12 16",
      "4t 21",
      "2t 19",
    ]);
  });

  test("names a bad penalty", () => expect(run([1, -2])).rejects.toThrow("Penalty 2: -2 is negative."));
});

test("the beam finds the path that defeats every penalty", async () => {
  expect((await solve(kcsp.trapExample(4), { method: "heuristic", penalties: [0, 1, 1e6] })).cost).toBe(null);
  expect((await solve(kcsp.trapExample(4), { method: "beam-search" })).cost).toBe(20);
});

test("dijkstra is optimal only when the shortest path fits", async () => {
  expect(await solve(fiveVertexExample(), { method: "dijkstra" })).toMatchObject({ status: "unknown", lowerBound: 8 });
  expect(await solve({ ...fiveVertexExample(), k: 3 }, { method: "dijkstra" })).toMatchObject({
    status: "optimal",
    cost: 8,
  });
});

test("path cuts remove the paths of cost 3 and 6", async () => {
  const costs = [];
  const result = await solve(kcsp.pathCutExample(), { method: "path-cuts", onStep: ({ cost }) => costs.push(cost) });
  expect([costs, result.stats.cuts]).toEqual([[3, 6, 7], 2]);
});

test("the reduction keeps a vertex that ties with the bound", () => {
  expect([...kcsp.reduce(kcsp.networkExample(), 8).graph.vertices].sort()).toEqual(["a", "b", "d", "e", "s", "t"]);
});

test("one enormous cost does not blur the model's other costs", async () => {
  const instance = ask(
    [
      ["s", "t", 9, "r"],
      ["s", "t", 1, "b"],
      ["s", "t", 1e15, "g"],
    ],
    2,
    digraph,
  );
  expect([(await kcsp.solveModel(instance)).objective, (await kcsp.lpRelaxation(instance)).objective]).toEqual([1, 1]);
});

describe.each(Object.entries(kcsp.METHOD_TABLE))("the table's row for %s", (method, { steps, options }) => {
  test("says whether it reports steps", async () => {
    let reported = false;
    await solve(kcsp.pathCutExample(), { method, onStep: () => (reported = true) });
    expect(reported).toBe(steps);
  });

  test("says whether it reads the penalties", async () => {
    const tried = new Set();
    await solve(penaltyExample(), { method, penalties: [6.5], onStep: ({ penalty }) => tried.add(penalty) });
    expect(tried.has(6.5)).toBe(options.includes("penalties"));
  });
});

test("the frontier keeps no point that rounding makes dearer than one with fewer colours", async () => {
  const edges = [
    ["s", "a", Math.SQRT2, "red"],
    ["a", "b", 2 / 3, "blue"],
    ["b", "t", 1 / 3, "red"],
    ["s", "c", 1 / 3, "red"],
    ["c", "d", 2 / 3, "red"],
    ["d", "t", Math.SQRT2, "red"],
  ];
  expect((await kcsp.frontier(ask(edges, 2, digraph))).points.map(({ k }) => k)).toEqual([1]);
});
