// The numbering of vertices that gates, cuts and the midline rest on.
import { graph, layeredInstance, solve } from "kcsp";
import { expect, test } from "vitest";
import { problemOf } from "../../dist/graph/problem.js";
import { levelsOf } from "../../dist/solver/auto/levels.js";
import { colourSearch } from "../../dist/solver/auto/race.js";
import { seeds } from "../support/methods.js";
import { alone } from "../support/searches.js";

test("dear edges that skip layers seldom shorten the levels, and the optimum may still use them", async () => {
  const layers = 7;
  let [full, skipping] = [0, 0];
  for (const seed of seeds(40)) {
    const instance = await layeredInstance({
      seed,
      directed: false,
      group: 2,
      layers,
      width: 4,
      density: 0.6,
      k: 4 + (seed % 2),
    });
    const problem = problemOf(instance);
    if (levelsOf(problem)[problem.target] === layers + 1) full++;
    const { cost, edges } = await solve(instance, { method: "dynamic-programming" });
    expect(await alone(colourSearch, instance, Infinity), `seed ${seed}`).toBe(cost);
    if (cost !== null && edges.length <= layers) skipping++;
  }
  expect(full).toBeGreaterThan(35);
  expect(skipping).toBeGreaterThan(5);
});

test("a vertex behind a dear edge still has a level", () => {
  const chain = ["sa", "ab", "bc", "cd", "dt"].map(([u, v]) => [u, v, 1, u]);
  const edges = [...chain, ["s", "t", 100, "skip"], ["a", "x", 100, "spur"]];
  expect(Math.min(...levelsOf(problemOf({ graph: graph(edges), source: "s", target: "t", k: 2 })))).toBe(0);
});
