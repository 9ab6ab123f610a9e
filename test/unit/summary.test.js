import { digraph, graph, solve, summarise } from "kcsp";
import { expect, test } from "vitest";

const EDGES = [
  ["s", "a", 1, "red"],
  ["t", "a", 1, "blue"],
  ["x", "y", 1, []],
];
const summary = async (network, target, options) =>
  summarise(await solve({ graph: network, source: "s", target, k: 1 }, options));

test("k is blamed only when a larger one would give a path", async () => {
  expect(await summary(graph(EDGES), "t")).toBe("Infeasible: no path is within k colours.");
  expect(await summary(graph(EDGES), "y")).toBe("Infeasible: y cannot be reached from s, whatever k is.");
  expect(await summary(graph(EDGES), "y", { method: "heuristic" })).toContain("y cannot be reached from s");
});

test("arrows that stand in the way are pointed out", async () => {
  expect(await summary(digraph(EDGES), "t")).toBe(
    "Infeasible: t cannot be reached from s, whatever k is. It could be if the edges were undirected.",
  );
});
