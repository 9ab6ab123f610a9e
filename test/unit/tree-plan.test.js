// Which aids a colour search builds. The property tests show that these choices lose no optimum.
import { digraph, layeredInstance } from "kcsp";
import { expect, test } from "vitest";
import { problemOf } from "../../dist/graph/problem.js";
import { takenArcsPerVertex } from "../../dist/solver/auto/scarcity.js";
import { gatesPay, lookAheadDueAt } from "../../dist/solver/auto/tree-plan.js";

const layered = async (recipe) => problemOf(await layeredInstance({ seed: 1, layers: 8, width: 10, ...recipe }));

test("a colour counts for the other arcs that share it", () => {
  const graph = digraph([
    ["s", "a", 1, "red"],
    ["a", "b", 1, "red"],
    ["b", "t", 1, "red"],
    ["s", "t", 1, "blue"],
  ]);
  const { network } = problemOf({ graph, source: "s", target: "t", k: 2 });
  // Three arcs in four share their colour with two others: 1.5 arcs for each of 2 colours, over 4 vertices.
  expect(takenArcsPerVertex(network, 2)).toBe(0.75);
});

test("gates are left out when a few colours join up the graph", async () => {
  expect(gatesPay(await layered({ colours: 150, k: 5 }))).toBe(true);
  expect(gatesPay(await layered({ colours: 15, k: 5 }))).toBe(false);
});

test("gates are left out when k is well above the number of levels", async () => {
  expect(gatesPay(await layered({ colours: 150, k: 10 }))).toBe(true);
  expect(gatesPay(await layered({ colours: 150, k: 11 }))).toBe(false);
});

test("a look-ahead with small tables is built at once, with larger ones later, and with no room never", () => {
  const MB = 2 ** 20;
  expect(lookAheadDueAt(MB, 1000 * MB)).toBeLessThanOrEqual(0);
  expect(lookAheadDueAt(50 * MB, 1000 * MB)).toBeGreaterThan(0);
  expect(lookAheadDueAt(100 * MB, 1000 * MB)).toBeGreaterThan(lookAheadDueAt(50 * MB, 1000 * MB));
  expect(lookAheadDueAt(50 * MB, 80 * MB)).toBe(Infinity);
});
