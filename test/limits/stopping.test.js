import { checkPath, frontier, gridInstance, layeredInstance, METHODS, minimumColourPath, solve } from "kcsp";
import { describe, expect, test } from "vitest";
import { EXACT } from "../support/methods.js";

/** Far beyond every method, but with easy feasible paths. */
const hard = await layeredInstance({ layers: 30, width: 12, group: 2, k: 14 });
const medium = await layeredInstance({ layers: 10, width: 6, group: 2 });
const { cost: optimum } = await solve(medium);

function expectHonest(result, instance, reason) {
  expect(result.stats.stopped).toBe(reason);
  expect(result.status).toBe(result.cost === null ? "unknown" : "feasible");
  expect(result.lowerBound).toBeLessThan(result.cost ?? Infinity);
  if (result.cost !== null) expect(checkPath(instance, result).faults).toEqual([]);
}

describe.each(METHODS)("%s", (method) => {
  test("does not start when already aborted, or with no time", async () => {
    expectHonest(await solve(hard, { method, signal: AbortSignal.abort() }), hard, "aborted");
    expectHonest(await solve(hard, { method, timeLimit: 0 }), hard, "time-limit");
  });

  test("stops when it has no memory", async () =>
    expectHonest(await solve(hard, { method, memoryLimit: 0 }), hard, "memory-limit"));

  test("reports only valid paths and bounds", async () => {
    const reports = [];
    reports.push(await solve(medium, { method, timeLimit: 0.7, onProgress: (soFar) => reports.push(soFar) }));
    expect(reports.length).toBeGreaterThan(1);
    for (const report of reports) {
      expect(report.lowerBound).toBeLessThanOrEqual(optimum);
      if (report.cost !== null) expect(checkPath(medium, report).faults).toEqual([]);
    }
  });
});

describe.each(EXACT)("%s, on an instance that it cannot finish,", (method) => {
  test("stops at the time limit", async () =>
    expectHonest(await solve(hard, { method, timeLimit: 0.3 }), hard, "time-limit"));
  test("hears an abort from a timer", async () =>
    expectHonest(await solve(hard, { method, signal: AbortSignal.timeout(300) }), hard, "aborted"));
});

test("auto has a path to give when it is stopped", async () => {
  const controller = new AbortController();
  const result = await solve(hard, {
    signal: controller.signal,
    onProgress: ({ cost }) => cost !== null && controller.abort(),
  });
  expectHonest(result, hard, "aborted");
  expect(result.status).toBe("feasible");
});

test("auto still proves the optimum when its labels do not fit", async () => {
  const instance = await layeredInstance({ k: 10 });
  const cramped = await solve(instance, { memoryLimit: 1 });
  expect(cramped).toMatchObject({ status: "optimal", cost: (await solve(instance)).cost });
});

test("the dynamic programme stops when its labels outgrow the budget", async () => {
  expectHonest(await solve(hard, { method: "dynamic-programming", memoryLimit: 2 }), hard, "memory-limit");
});

test("a stopped frontier says that it is incomplete, and a stopped minimum keeps a path", async () => {
  const grid = gridInstance({ rows: 60 });
  const controller = new AbortController();
  let solved = 0;
  const onProgress = ({ cost }) => cost !== null && ++solved > 2 && controller.abort();
  const found = await frontier(grid, { signal: controller.signal, onProgress });
  expect(found).toMatchObject({ complete: false, stopped: "aborted" });
  expect(found.points.length).toBeGreaterThan(0);
  const fewest = await minimumColourPath(grid, { timeLimit: 1 });
  expect(fewest.status).toBe("feasible");
  expect(fewest.leastK).toBeLessThan(fewest.k);
});

test("a bad limit is named", () =>
  expect(solve(hard, { timeLimit: -1 })).rejects.toThrow("timeLimit must be a number of seconds"));
