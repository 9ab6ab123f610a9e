import type { PartialInstance } from "../graph/instance.js";
import { problemOf } from "../graph/problem.js";
import { InputError, quote } from "../support/errors.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { suggest } from "../support/suggest.js";
import { checkPenalties } from "./methods/heuristic.js";
import { checkInequalities } from "./milp/inequalities.js";
import { withOrigin } from "./origin.js";
import { Run } from "./run.js";
import { METHOD_TABLE, METHODS, type MethodName } from "./table.js";
import { CONTROLS, type Result, type RunOptions } from "./types.js";

/** What `solve` takes besides the instance. */
export interface SolveOptions extends RunOptions {
  /** One of `METHODS`. Default "auto", which is exact. */
  method?: MethodName;
}

const OPTIONS = ["method", "penalties", "inequalities", "onStep", ...CONTROLS];

/**
 * Finds a cheapest path from the instance's source to its target that uses at most k colours.
 * @example const { status, cost, path } = await solve({ ...fiveVertexExample(), k: 3 });
 */
export async function solve(instance: PartialInstance, options: SolveOptions = {}): Promise<Result<MethodName>> {
  const started = performance.now();
  warnOfUnknownOptions("solve", options, OPTIONS);
  const name = options.method ?? "auto";
  if (!METHODS.includes(name)) {
    const hint = suggest(String(name), METHODS);
    throw new InputError(`There is no method ${quote(name)}.${hint} The methods are ${METHODS.join(", ")}.`);
  }
  checkInequalities(options.inequalities);
  if (options.penalties !== undefined) checkPenalties(options.penalties);
  const run = new Run(problemOf(instance), options, name, started);
  return withOrigin(await run.perform(METHOD_TABLE[name].run), instance);
}
