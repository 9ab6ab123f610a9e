// Marking a function by searching for a counterexample to it.
import type { Instance } from "../../graph/index.js";
import { searchMethod, type CounterexampleOptions, type Finding } from "../lab/counterexample.js";
import { searchReduction, type ReductionOptions } from "../lab/reduction.js";
import { noProof, type Outcome } from "../lab/search.js";
import { asFunction } from "./answers.js";
import { right, wrong, type Grade, type Grader } from "./graders.js";

interface MethodOptions extends CounterexampleOptions {
  /** How to call the answer, if it takes more than an instance. */
  call?: (answer: (...inputs: unknown[]) => unknown, instance: Instance) => unknown;
}

const gradeOf = (outcome: Outcome<Finding>): Grade =>
  outcome.finding ? { ...wrong(outcome.finding.message), counterexample: outcome.finding } : right(noProof(outcome));

/** Marks an exact method. With `allows`, `costOf`, `expected` or `judge`, it marks one for a variant of the problem. */
export function correctMethod({ call = (mine, instance) => mine(instance), ...options }: MethodOptions = {}): Grader {
  return async (answer) => {
    const mine = asFunction(answer);
    return gradeOf(await searchMethod((instance) => call(mine, instance), options));
  };
}

/** Marks a heuristic. Its paths must be feasible, and it must find one when k allows every colour. */
export function correctHeuristic(options: MethodOptions = {}): Grader {
  const where = (instance: Instance): boolean =>
    instance.k >= instance.graph.colourCount && (options.where?.(instance) ?? true);
  return allOf(correctMethod({ ...options, only: "missed", where }), correctMethod({ ...options, heuristic: true }));
}

export function correctReduction(options: ReductionOptions): Grader {
  return async (answer) => gradeOf(await searchReduction(asFunction(answer), options));
}

/** Gives the verdict of the first grader that objects, or else of the last. */
export function allOf(first: Grader, ...rest: Grader[]): Grader {
  return async (answer) => {
    let marked = await first(answer);
    for (const grader of rest) if (marked.correct) marked = await grader(answer);
    return marked;
  };
}
