import { runInNewContext } from "node:vm";
import * as kcsp from "kcsp";
import { describe, expect, test, vi } from "vitest";
import { partsOf } from "../../dist/course/lab/picture.js";
import { changesOf, correct, EDGE_MISTAKES, labelling, MISTAKES } from "../support/reader-methods.js";

const { counterexample, PriorityQueue, simplePaths, solve } = kcsp;
const find = (mine, options) => counterexample(mine, { quiet: true, tries: 200, ...options });
const cheapest = (routes, cost = (route) => route.cost) => routes.sort((a, b) => cost(a) - cost(b))[0] ?? null;
const heuristic = (instance) => solve(instance, { method: "heuristic" });

test.each(Object.entries(MISTAKES))("%s is caught by a small, plain and ordinary instance", async (_, mine) => {
  for (let seed = 1; seed <= 4; seed++) {
    const { instance } = await counterexample(mine, { seed });
    const edges = instance.graph.edges();
    expect(edges.length).toBeLessThanOrEqual(6);
    for (const { from, to, cost, colour } of edges)
      expect(`${from} ${to} ${cost} ${colour}`).toMatch(/^[sa-dt] [sa-dt] [1-9] (red|blue|green|orange)$/);
    const [best, theirs] = [await solve(instance), await solve(instance, { method: mine })];
    expect([best.status, instance.k > 0]).toEqual(["optimal", true]);
    expect(theirs.cost ?? Infinity).toBeGreaterThan(best.cost);
  }
});

test.each(Object.entries(EDGE_MISTAKES))("%s is caught", async (_, mine) =>
  expect((await find(mine)).instance.graph.edgeCount).toBeLessThanOrEqual(6),
);

test.each([
  ["labels", correct],
  ["brute force", (x) => cheapest([...simplePaths(x)].filter(({ colours }) => colours.length <= x.k))?.edges],
  ["a result from solve", (x) => solve(x)],
])("a correct method, by %s, passes with and without colour sets", async (_, mine) => {
  expect(await find(mine)).toBeNull();
  expect(await find(mine, { colourSets: true })).toBeNull();
});

test("finding nothing says how many passed, and that it is no proof", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await counterexample(correct, { tries: 20 });
  await counterexample(correct, { tries: 20, quiet: true });
  await counterexample(correct, { timeLimit: 0 });
  expect(log.mock.calls.flat()).toEqual([
    "No counterexample: 20 small instances passed. That is evidence, but no proof.",
    expect.stringContaining("1 small instance passed before the time ran out"),
  ]);
  log.mockRestore();
});

test("a seed gives one finding, whose code makes its instance", async () => {
  const [first, second] = [await find(MISTAKES.greedy, { seed: 5 }), await find(MISTAKES.greedy, { seed: 5 })];
  const pasted = new Function("graph", "digraph", `return ${first.code}`)(kcsp.graph, kcsp.digraph);
  expect(second.code).toBe(first.code);
  expect(kcsp.writeInstance(pasted, "json")).toBe(kcsp.writeInstance(first.instance, "json"));
});

describe("a function that misbehaves is a finding", () => {
  const forEver = (step) => () => {
    for (;;) step();
  };
  test.each([
    ["junk", () => 7],
    ["junk", () => ({})],
    ["not-a-path", () => [{}, null]],
    ["threw", async () => null.size],
    ["mutated", (x) => [correct(x), x.k--][0]],
    ["mutated", (x) => [correct(x), x.graph.cost.fill(0)][0]],
    ["endless", (x) => forEver(() => x.graph.arcsFrom(x.source))()],
    ["endless", forEver(() => new PriorityQueue().push("s", 0))],
  ])("%s (%#)", async (kind, mine) => {
    const { push } = PriorityQueue.prototype;
    expect((await find(mine)).kind).toBe(kind);
    expect(PriorityQueue.prototype.push).toBe(push);
  });

  test("a promise that never settles is given up", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const found = find(() => new Promise(() => {}));
    await vi.advanceTimersByTimeAsync(11_000).finally(vi.useRealTimers);
    expect((await found).kind).toBe("unanswered");
  });

  test("a call that is interrupted leaves queues as they were", async () => {
    const { push } = PriorityQueue.prototype;
    const start = () => find(forEver(() => {}));
    expect(() => runInNewContext("start()", { start }, { timeout: 500 })).toThrow("timed out");
    await vi.waitFor(() => expect(PriorityQueue.prototype.push).toBe(push));
  });

  test("with the error that it threw", async () => {
    const error = new RangeError("Oops");
    const found = await find(() => Promise.reject(error));
    expect(found.error).toBe(error);
    expect(found.message).toBe("Your function threw RangeError: Oops.");
  });
});

test("stopping the cell ends the search, and is no finding", async () => {
  const stop = Object.assign(new Error("Stopped."), { name: "Interrupted" });
  await expect(find(() => Promise.reject(stop))).rejects.toBe(stop);
});

test("a heuristic may miss, but may not give a path that is not feasible", async () => {
  expect(await find(heuristic, { heuristic: true })).toBeNull();
  expect((await find(MISTAKES["ignoring k"], { heuristic: true })).kind).toBe("infeasible");
  const { instance } = await find(heuristic, { only: "missed" });
  expect([(await heuristic(instance)).cost, (await solve(instance)).status]).toEqual([null, "optimal"]);
});

test("colour sets catch a method that takes an edge's label for one colour", async () => {
  const mine = labelling({ fits: (arcs, k) => new Set(arcs.map(({ colour }) => colour)).size <= k });
  expect(await find(mine)).toBeNull();
  expect(await find(mine, { colourSets: true })).not.toBeNull();
});

test("colourless gives edges one colour or none", async () => {
  const counts = new Set();
  const watching = (instance) => {
    for (const { colours } of instance.graph.edges()) counts.add(colours.length);
    return correct(instance);
  };
  expect(await find(watching, { colourless: true })).toBeNull();
  expect([...counts].sort()).toEqual([0, 1]);
});

describe("a finding draws only what the variant calls right", () => {
  const panelsOf = async (mine, rules) => partsOf(await find(mine, rules)).find((part) => part.panels).panels;
  const nothing = () => null;
  const namingTheOptimum = (_, __, { optimum }) => optimum && { message: "Wrong.", optimum };
  test.each([
    ["k colours", nothing, {}, ["You find no path", "The optimum, for k = 1"]],
    ["any path", nothing, { allows: () => true }, ["You find no path", "The optimum"]],
    ["k edges", nothing, { allows: (r, { k }) => r.edges.length <= k }, ["You find no path", "The optimum, for k = 1"]],
    ["a value", () => "junk", { expected: () => 1 }, ["The instance, with k = 1"]],
    ["a judge's sentence", nothing, { judge: () => "Wrong." }, ["The instance, with k = 1"]],
    ["a judge's optimum", nothing, { judge: namingTheOptimum }, ["The optimum, for k = 1"]],
  ])("%s", async (_, mine, rules, titles) =>
    expect((await panelsOf(mine, rules)).map(({ title }) => title)).toEqual(titles),
  );

  test("pairs", async () => {
    const judge = (_, __, { paths: [a, b] }) =>
      b && { message: "Wrong.", route: a, backup: b, optimum: b, optimumBackup: a };
    const [yours, best] = await panelsOf(nothing, { judge });
    expect([yours.title, best.title]).toEqual(["Your pair", "The best pair, for k = 1"]);
    expect([yours.backup, best.backup]).toEqual([best.path, yours.path]);
  });
});

describe("a variant accepts its own method and rejects another", () => {
  const fewChanges = ({ edges }, { k }) => changesOf(edges) <= k;
  const withFees = ({ cost, colours }) => cost + 2 * colours.length;
  const shortest = (x) => cheapest([...simplePaths(x)]);
  const bound = (value, _, { optimum }) => optimum && value > optimum.cost && `${value} exceeds ${optimum.cost}.`;
  test.each([
    ["ignoring colours", { allows: () => true }, shortest, correct],
    ["changes", { allows: fewChanges }, (x) => cheapest([...simplePaths(x)].filter((r) => fewChanges(r, x))), correct],
    ["fees", { allows: () => true, costOf: withFees }, (x) => cheapest([...simplePaths(x)], withFees), shortest],
    ["a value", { expected: (x) => shortest(x)?.cost ?? null }, (x) => shortest(x)?.cost, correct],
    ["a bound", { judge: bound }, (x) => shortest(x)?.cost, (x) => shortest(x)?.cost + 1],
  ])("%s", async (_, rules, right, wrong) => {
    expect(await find(right, rules)).toBeNull();
    expect((await find(wrong, rules)).instance.graph.edgeCount).toBeLessThanOrEqual(6);
  });
});

test("bad arguments are named", async () => {
  await expect(counterexample(null)).rejects.toThrow("takes a function");
  await expect(find(correct, { only: "slow" })).rejects.toThrow("only must be one of");
  await expect(find(correct, { tries: 0 })).rejects.toThrow("tries");
});
