// Runs one of `auto`'s searches by itself, on instances of the shapes that reach its rules.
import { Graph, gridInstance, layeredInstance, seeded, solve } from "kcsp";
import { problemOf } from "../../dist/graph/problem.js";
import { windowOf } from "../../dist/solver/auto/window.js";
import { Run } from "../../dist/solver/run.js";
import { seeds } from "./methods.js";

export function shaped(seed) {
  const random = seeded(seed);
  const recipe = {
    seed,
    directed: seed % 4 > 0,
    density: random.between(10, 50) / 100,
    k: random.between(3, seed % 4 > 0 ? 6 : 5),
  };
  if (seed % 5 === 0) return gridInstance({ ...recipe, rows: 4, columns: 6, k: recipe.k + 1 });
  return layeredInstance({ ...recipe, layers: random.between(5, 9), width: 3, group: random.between(1, 3) });
}

export const optimumOf = async (instance) => (await solve(instance, { method: "dynamic-programming" })).cost;

/** Instances of those shapes, each with its optimum by the dynamic programme. */
export async function solvedShapes() {
  const cases = [];
  for (const seed of seeds(240)) {
    const instance = await shaped(seed);
    cases.push({ seed, instance, optimum: await optimumOf(instance) });
  }
  return cases;
}

/** The instance with each cost replaced by its remainder, which makes ties and free edges common. */
export function withTies(instance, modulus) {
  const cost = instance.graph.cost.map((whole) => whole % modulus);
  return { ...instance, graph: new Graph({ ...instance.graph, cost }) };
}

/** The cost that the search finds in the window of this limit. */
export async function alone(make, instance, limit, options = {}) {
  const problem = problemOf(instance);
  const run = new Run(problem, options);
  const search = make(await windowOf(problem, limit, run), run);
  while (!search.advance(1000));
  return run.result().cost;
}

/** A cost without the last digits, in which sums in different orders may differ. */
export const close = (cost) => (cost === null ? null : Number(cost.toPrecision(11)));
