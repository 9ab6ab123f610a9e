import { InputError, quote } from "./graph/errors.js";
import type { PartialInstance } from "./graph/instance.js";
import { problemOf } from "./graph/problem.js";
import { suggest } from "./graph/suggest.js";
import { beamSearch } from "./methods/beam-search.js";
import { branchAndBound } from "./methods/branch-and-bound.js";
import { bruteForce } from "./methods/brute-force.js";
import { dijkstra } from "./methods/dijkstra.js";
import { dynamicProgramming } from "./methods/dynamic-programming.js";
import { auto } from "./methods/exact/auto.js";
import { checkPenalties, heuristic } from "./methods/heuristic.js";
import { withOrigin } from "./methods/origin.js";
import { Run, type Method } from "./methods/run.js";
import { METHODS, type MethodName, type Result, type SolveOptions } from "./methods/types.js";
import { checkInequalities } from "./milp/inequalities.js";
import { milp, pathCuts, reducedMilp } from "./milp/methods.js";

const methods: Record<MethodName, Method> = {
  auto,
  heuristic,
  "beam-search": beamSearch,
  "dynamic-programming": dynamicProgramming,
  "branch-and-bound": branchAndBound,
  "brute-force": bruteForce,
  dijkstra,
  milp,
  "reduced-milp": reducedMilp,
  "path-cuts": pathCuts,
};

/** Finds a cheapest path from the instance's source to its target that uses at most k colours. */
export async function solve(instance: PartialInstance, options: SolveOptions = {}): Promise<Result> {
  const started = performance.now();
  const name = options.method ?? "auto";
  const method = Object.hasOwn(methods, name) ? methods[name] : undefined;
  if (!method) {
    const hint = suggest(String(name), METHODS);
    throw new InputError(`There is no method ${quote(name)}.${hint} The methods are ${METHODS.join(", ")}.`);
  }
  checkInequalities(options.inequalities);
  if (options.penalties !== undefined) checkPenalties(options.penalties);
  return withOrigin(await new Run(problemOf(instance), options, started).perform(method), instance);
}
