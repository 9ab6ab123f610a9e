import { checkPath, frontier, graph, METHOD_TABLE, METHODS, minimumColourPath, reduce, solve } from "kcsp";
import { expect, test, vi } from "vitest";
import { bestOverColourSets, setInstance } from "../support/colour-sets.js";
import { COSTS } from "../support/instances.js";
import { MODELS, seeds } from "../support/methods.js";

const cases = seeds(180).map((seed) => {
  const instance = setInstance(seed, { cost: COSTS[seed % 2 ? "whole" : "often zero"] });
  return { seed, instance, optimum: bestOverColourSets(instance) };
});

test.each(METHODS)("%s agrees with a search over all colour sets, in the user's own terms", async (method) => {
  for (const { seed, instance, optimum } of cases.slice(0, MODELS.includes(method) ? 60 : Infinity)) {
    const result = await solve(instance, { method });
    const proved = ["optimal", "infeasible"].includes(result.status);
    expect(proved || !METHOD_TABLE[method].exact, `seed ${seed}`).toBe(true);
    if (proved) expect(result.cost, `seed ${seed}`).toBe(optimum);
    expect(result.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(optimum ?? Infinity);
    if (result.cost === null) continue;
    const { faults, route } = checkPath(instance, result);
    expect(faults, `seed ${seed}`).toEqual([]);
    expect(result).toMatchObject(route);
  }
});

test.each(METHODS)("the steps of %s follow the user's own edges", async (method) => {
  const steps = [];
  for (const { instance } of cases.slice(0, 15))
    await solve(instance, { method, onStep: (step) => steps.push([instance, step]) });
  expect(steps.length > 0).toBe(METHOD_TABLE[method].steps);
  for (const [instance, { path, edges, colours }] of steps)
    expect(checkPath(instance, { edges }).route).toMatchObject({ path, colours });
});

test("the frontier, the minimum colour path and the reduction agree with it too", async () => {
  for (const { seed, instance, optimum } of cases.slice(0, 60)) {
    const costs = seeds(7).map((k) => ({ k, cost: bestOverColourSets({ ...instance, k }) }));
    const points = costs.filter(({ k, cost }) => cost !== null && cost !== costs[k - 1]?.cost);
    expect(await frontier(instance), `seed ${seed}`).toMatchObject({ points, complete: true });
    expect(await minimumColourPath(instance), `seed ${seed}`).toMatchObject(points[0] ?? { k: null });
    if (optimum !== null) expect((await solve(reduce(instance, optimum))).cost, `seed ${seed}`).toBe(optimum);
  }
});

test("a list is a set of colours, and an empty one is free", async () => {
  const made = graph([
    ["s", "a", 1, ["duct 1", "duct 2", "duct 1"]],
    ["a", "t", 1, []],
    ["s", "t", 9, "no colour"],
  ]);
  expect(made.edges().map(({ colours }) => colours)).toEqual([["duct 1", "duct 2"], [], ["no colour"]]);
  const costs = await Promise.all(
    [0, 1, 2].map(async (k) => (await solve({ graph: made, source: "s", target: "t", k })).cost),
  );
  expect(costs).toEqual([null, 9, 2]);
  expect(graph(made.edges()).edges()).toEqual(made.edges());
  expect(graph([["s", "t", 1, ["red"]]]).colourSets).toBeUndefined();
  expect(() => graph([["s", "t", 1, ["red", null]]])).toThrow('Edge 1: the edge from "s" to "t" has a list');
});

test("a copied edge can be recoloured through either field", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  const [edge] = graph([["s", "t", 1, "red"]]).edges();
  const changes = [{ colour: "blue" }, { colour: ["a", "b"] }, { colours: ["a", "b"] }, { colours: [] }];
  expect(changes.map((change) => graph([{ ...edge, ...change }]).edge(0).colours)).toEqual([
    ["blue"],
    ["a", "b"],
    ["a", "b"],
    [],
  ]);
  expect(warn).not.toHaveBeenCalled();
  expect(graph([{ ...structuredClone(edge), colour: "blue" }]).edge(0).colour).toBe("blue");
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("disagree"));
});
