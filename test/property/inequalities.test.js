import { buildModel, INEQUALITIES, layeredInstance, lpRelaxation, simplePaths, solve, violation } from "kcsp";
import { expect, test } from "vitest";
import { setInstance } from "../support/colour-sets.js";
import { smallInstance } from "../support/instances.js";
import { seeds } from "../support/methods.js";

const instances = [
  ...seeds(120).map((seed) => smallInstance(seed, { vertices: 7 })),
  ...seeds(80).map((seed) => setInstance(seed, { vertices: 7 })),
  ...(await Promise.all(
    seeds(30).map((seed) => layeredInstance({ seed, layers: 3, width: 3, colours: 4, group: 1 + (seed % 3), k: 3 })),
  )),
];

test.each(INEQUALITIES)("no row of family %s cuts off a feasible simple path", async (family) => {
  let rowsSeen = 0;
  for (const [i, instance] of instances.entries()) {
    const { arcs, colours, rows } = await buildModel(instance, { inequalities: [family] });
    rowsSeen += rows.filter((row) => row.family === family).length;
    for (const route of simplePaths(instance)) {
      if (route.colours.length > instance.k) continue;
      const x = arcs.map((arc) =>
        Number(route.edges.some(({ index, from }) => index === arc.index && from === arc.from)),
      );
      const point = [...x, ...colours.map((colour) => Number(route.colours.includes(colour)))];
      const broken = rows.find((row) => violation(row, point) > 0);
      if (broken) expect.fail(`instance ${i}: ${route.path} breaks ${JSON.stringify(broken)}`);
    }
  }
  expect(rowsSeen).toBeGreaterThan(20);
});

test("cliques are at least as strong as each family that they generalise, and every bound is valid", async () => {
  for (const seed of seeds(6)) {
    const instance = await layeredInstance({ seed, layers: 5, width: 4, colours: 14, group: 1 + (seed % 3) });
    const bound = async (...inequalities) => (await lpRelaxation(instance, { inequalities })).objective;
    const [plain, cliques, all] = [await bound(), await bound("cliques"), await bound("cliques", 18)];
    for (const family of [10, 11, 12, 13, 14, 15, 16, 17, 19]) {
      expect(await bound(family)).toBeGreaterThanOrEqual(plain - 1e-6);
      expect(await bound(family)).toBeLessThanOrEqual(cliques + 1e-6);
    }
    expect(all).toBeLessThanOrEqual((await solve(instance)).cost + 1e-6);
  }
});

test("the MILP keeps its optimum with every family added", async () => {
  for (const instance of instances.filter((_, i) => i % 3 === 0)) {
    expect((await solve(instance, { method: "milp", inequalities: INEQUALITIES })).cost).toBe(
      (await solve(instance)).cost,
    );
  }
});

test("an unknown family is refused", () =>
  expect(lpRelaxation(instances[0], { inequalities: [20] })).rejects.toThrow("There is no inequality 20"));
