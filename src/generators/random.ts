import { checkK, type Instance } from "../graph/instance.js";
import { whole } from "../graph/limits.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { Draft, RECIPE_OPTIONS, tightK, type Recipe } from "./recipe.js";
import { seeded } from "../support/seeded.js";

/** The size of a random graph, and what every generator takes. */
export interface RandomOptions extends Recipe {
  /** Default 20. */
  vertices?: number;
  /** The edges that leave each vertex. Default 3. */
  degree?: number;
}

/**
 * Edges with uniformly random heads and costs of 10 to 100, after Ferone, Festa and Pastore (2019).
 * @example const instance = randomInstance({ vertices: 30, degree: 3, seed: 2 });
 */
export function randomInstance(options: RandomOptions = {}): Instance {
  warnOfUnknownOptions("randomInstance", options, ["vertices", "degree", ...RECIPE_OPTIONS]);
  const count = whole(options.vertices ?? 20, "vertices", 2);
  const degree = whole(options.degree ?? 3, "degree", 1);
  const random = seeded(options.seed ?? 1);
  const draft = new Draft(count, count * degree);
  for (let v = 0; v < count; v++) {
    for (let i = 0; i < degree; i++) draft.add(v, (v + random.between(1, count - 1)) % count, random.between(10, 100));
  }
  const graph = draft.finish(random, options, 0.15);
  return { graph, source: "1", target: String(count), k: checkK(options.k ?? tightK(graph)) };
}
