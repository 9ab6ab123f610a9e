import type { PartialInstance } from "../graph/instance.js";
import { problemOf } from "../graph/problem.js";
import { Subdivision } from "../graph/subdivision.js";
import { InputError, quote } from "../support/errors.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { suggest } from "../support/suggest.js";
import { checkPenalties, publishedPenalties } from "./methods/heuristic.js";
import { checkInequalities } from "./milp/inequalities.js";
import { withOrigin } from "./origin.js";
import { runReaderMethod, type ReaderMethod } from "./reader-method.js";
import { Run } from "./run.js";
import { METHOD_TABLE, METHODS, type MethodName } from "./table.js";
import { CONTROLS, type Result, type RunOptions } from "./types.js";

/** What `solve` takes besides the instance. */
export interface SolveOptions<Method extends MethodName | ReaderMethod = MethodName | ReaderMethod> extends RunOptions {
  /** One of `METHODS`, or a function of your own that returns the arcs of a path. Default "auto", which is exact. */
  method?: Method;
}

const OPTIONS = ["method", "penalties", "inequalities", "onStep", ...CONTROLS];

function checkOptions({ method = "auto", inequalities, penalties }: SolveOptions): void {
  if (typeof method !== "function" && !METHODS.includes(method)) {
    const hint = typeof method === "string" ? suggest(method, METHODS) : " Pass a function without calling it.";
    const given = typeof method === "object" ? "of that kind" : quote(method);
    throw new InputError(`There is no method ${given}.${hint} The methods are ${METHODS.join(", ")}.`);
  }
  checkInequalities(inequalities);
  if (penalties !== undefined) checkPenalties(penalties);
}

function perform(instance: PartialInstance, options: SolveOptions): Promise<Result> {
  const started = performance.now();
  const method = options.method ?? "auto";
  const problem = problemOf(instance);
  const { graph } = instance;
  if (typeof method === "function") {
    // A function written in place, as `{ method: () => … }`, is named after the option.
    const name = method.name && method.name !== "method" ? method.name : "your method";
    return new Run(problem, options, name, started).perform((_, run) => runReaderMethod(method, problem, run));
  }
  const { run, options: read } = METHOD_TABLE[method];
  if (problem.source === problem.target) {
    return new Run(problem, options, method, started).perform(async (_, empty) => void empty.offerEdges([]), true);
  }
  if (!graph.colourSets) return new Run(problem, options, method, started).perform(run);
  const subdivision = new Subdivision(graph, problem.source, options.onStep !== undefined);
  const penalties = options.penalties ?? (read.includes("penalties") ? publishedPenalties(graph) : undefined);
  const divided = subdivision.problem(problem.target, problem.k);
  return new Run(divided, { ...options, penalties }, method, started, subdivision).perform(run);
}

/**
 * Finds a cheapest path from the instance's source to its target that uses at most k colours.
 * @example const { status, cost, path } = await solve({ ...fiveVertexExample(), k: 3 });
 */
export async function solve<Method extends MethodName | ReaderMethod = MethodName>(
  instance: PartialInstance,
  options: SolveOptions<Method> = {},
): Promise<Result<Method extends MethodName ? MethodName : string>> {
  warnOfUnknownOptions("solve", options, OPTIONS);
  checkOptions({ ...options, method: options.method ?? undefined });
  return withOrigin((await perform(instance, options)) as Result<never>, instance);
}
