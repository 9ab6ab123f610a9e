import type { PartialInstance } from "../graph/instance.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { withOrigin } from "./origin.js";
import { Question, SOLVE_OPTIONS, type SolveOptions } from "./question.js";
import type { Result } from "./types.js";

export type { SolveOptions };

/**
 * Finds a cheapest path from the instance's source to its target that uses at most k colours.
 * @example const { status, cost, path } = await solve({ ...fiveVertexExample(), k: 3 });
 */
export async function solve(instance: PartialInstance, options: SolveOptions = {}): Promise<Result> {
  warnOfUnknownOptions("solve", options, SOLVE_OPTIONS);
  return withOrigin(await new Question(instance, options).solve(instance.k), instance);
}
