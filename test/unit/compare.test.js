import { compare, layeredInstance, solve, trapExample } from "kcsp";
import { bundleOf } from "kcsp/notebook";
import { expect, test, vi } from "vitest";
import { drawSpread } from "../../dist/figures/spread.js";
import { quartiles } from "../../dist/support/quartiles.js";
import { correct, MISTAKES } from "../support/reader-methods.js";

const instances = (seed, { k }) => layeredInstance({ seed, layers: 4, width: 3, k });

test("quartiles interpolate, and one that touches a stopped run is unknown", () => {
  expect(quartiles([4, 1, 3, 2])).toEqual([1.75, 2.5, 3.25]);
  expect(quartiles([1, 2, Infinity, Infinity])).toEqual([1.75, Infinity, Infinity]);
});

test("rows agree with solve, and without times everything is repeatable", async () => {
  const options = {
    methods: { quick: "heuristic", mine: correct },
    instances,
    over: { k: [3, 4] },
    seeds: 6,
    timing: false,
  };
  const [first, second] = [await compare(options), await compare(options)];
  expect(first.rows).toHaveLength(24);
  for (const row of first.rows) {
    const instance = await instances(row.seed, row);
    const [{ cost }, best] = [await solve(instance, { method: options.methods[row.method] }), await solve(instance)];
    expect(row).toMatchObject({ cost, optimum: best.cost, gap: cost && expect.closeTo(100 * (cost / best.cost - 1)) });
  }
  const mine = first.summary.filter(({ method }) => method === "mine");
  expect(mine.map(({ level, optimal, feasible }) => [level, feasible - optimal])).toEqual([
    [3, 0],
    [4, 0],
  ]);
  expect([second.rows, bundleOf(second)]).toEqual([first.rows, bundleOf(first)]);
  expect(bundleOf(first.chart("nodes"))["image/svg+xml"].match(/<circle/g)).toHaveLength(24);
  expect(() => first.chart("seconds")).toThrow("chart takes one of effort");
});

test("a run that is stopped is never a fast run", async () => {
  const endless = ({ graph, source }) => {
    for (;;) graph.arcsFrom(source);
  };
  const result = await compare({ methods: [endless], instances: trapExample, seeds: 3, timeLimit: 0.005 });
  expect(result.summary).toMatchObject([{ method: "endless", stopped: 3, found: 0, seconds: Array(3).fill(Infinity) }]);
  expect(bundleOf(result)["text/plain"]).toContain("endless, over the limit");
});

test("HiGHS is loaded again after a stop, before the next run's clock starts", async () => {
  const hard = (seed) => layeredInstance({ seed, layers: 10, width: 6, k: 6 });
  const { rows } = await compare({ methods: ["milp"], instances: hard, seeds: 1, timeLimit: 0.05, timing: false });
  const onNewWorker = vi.fn();
  process.on("worker", onNewWorker);
  await solve(await instances(1, { k: 3 }), { method: "milp" });
  process.off("worker", onNewWorker);
  expect(rows).toMatchObject([{ stopped: true }]);
  expect(onNewWorker).not.toHaveBeenCalled();
}, 60_000);

test.each([
  ["logarithmic", [0.00002, 40], "0.00001"],
  ["linear", [0.00002, 0.00005], "0.00001"],
])("a %s axis has room for the labels of short times", (_, values, label) => {
  const runs = values.map((value) => ({ series: "auto", level: "1", value, cut: false }));
  const { svg } = drawSpread({ label: "Time", factor: "k", series: ["auto"], levels: ["1"], logarithmic: true, runs });
  const [, margin] = svg.match(new RegExp(`translate\\(([\\d.]+),[^>]*>${label}<`));
  expect(Number(margin)).toBeGreaterThan(9 + 8 * label.length);
});

test("a method that throws or cheats is reported, and the rest still run", async () => {
  const methods = { broken: () => null.size, cheat: MISTAKES["ignoring k"], auto: "auto" };
  const result = await compare({ methods, instances: trapExample, seeds: [7, 8] });
  expect(result.summary.map(({ found, seconds }) => [found, Boolean(seconds)])).toEqual([
    [0, false],
    [0, false],
    [2, true],
  ]);
  expect(result.notes).toEqual([
    expect.stringMatching(/broken failed in 2 runs.*seed 7.*TypeError/),
    expect.stringContaining("but k is"),
  ]);
  const alone = await compare({ methods: [methods.broken], seeds: 1 });
  expect(bundleOf(alone)["text/plain"]).toContain("broken failed in 1 run");
});

test("the defaults are enough, and two methods of one name are told apart", async () => {
  const { summary } = await compare({ methods: ["heuristic", { method: "heuristic", penalties: [0] }] });
  expect(summary).toMatchObject([
    { method: "heuristic", runs: 30 },
    { method: "heuristic 2", feasible: 30 },
  ]);
});

test.each([
  [{ methods: [] }, "at least one method"],
  [{ methods: ["heuristik"] }, 'Did you mean "heuristic"?'],
  [{ over: { k: [1], width: [2] } }, "one factor"],
  [{ over: { cost: [1] } }, "another name"],
  [{ instances: [] }, "must be a function"],
  [{ seeds: 0 }, "seeds"],
])("%j is refused", (options, message) => expect(compare(options)).rejects.toThrow(message));
