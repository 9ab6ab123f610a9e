// Instances large enough to overflow a stack, or to defeat a search that misses a pruning rule.
import { digraph, fromSat, METHODS, seeded, solve } from "kcsp";
import { expect, test } from "vitest";
import { MODELS } from "../support/methods.js";

test.each(METHODS.filter((method) => !MODELS.includes(method)))("%s survives a path of 50,000 arcs", async (method) => {
  const chain = Array.from({ length: 50_000 }, (_, i) => [i, i + 1, 2, "red"]);
  const instance = { graph: digraph([...chain, [0, 1, 1, "blue"]]), source: 0, target: 50_000, k: 1 };
  const result = await solve(instance, { method, penalties: [0, 5] });
  expect(result.cost).toBe(["heuristic", "dijkstra"].includes(method) ? null : 100_000);
});

test("auto sees a falsified clause before its fronts reach it", async () => {
  const random = seeded(1);
  const literal = () => random.between(1, 28) * (random.next() < 0.5 ? -1 : 1);
  const chain = fromSat(Array.from({ length: 120 }, () => [literal(), literal(), literal()]));
  const { status, stats } = await solve(chain);
  expect(status).toBe((await solve(chain, { method: "milp" })).status);
  expect(stats.nodes).toBeLessThan(2 ** 28 / 100);
});
