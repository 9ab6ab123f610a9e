// Marking a function by searching for a counterexample to it.
import type { Instance } from "../../graph/index.js";
import { flowModel } from "../../solver/index.js";
import { searchMethod, type CounterexampleOptions, type Finding } from "../lab/counterexample.js";
import { searchReduction, type ReductionOptions } from "../lab/reduction.js";
import { addRowsOf, searchRows, type RowOptions } from "../lab/rows.js";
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

/** Marks a function that adds rows to the flow model: there must be some, and no feasible path may violate them. */
export function validRows(options: RowOptions = {}): Grader {
  return async (answer) => {
    const outcome = await searchRows(asFunction(answer), options);
    return outcome.finding || outcome.anyRows ? gradeOf(outcome) : wrong("Your function adds no row.");
  };
}

/** Marks such a function by strength: with its rows, the relaxation of this instance must reach the bound. */
export function raisesBound(make: () => Instance | Promise<Instance>, bound: number): Grader {
  return async (answer) => {
    const instance = await make();
    const { model, x, y } = await flowModel(instance);
    // The reader's names must not replace the model's rows, so the reader writes in a copy that has none.
    const scratch = model.copy().removeRows("flow").removeRows("link").removeRows("budget");
    await addRowsOf(asFunction(answer), { ...instance, model: scratch, x, y });
    const objective = (await model.solve({ relax: true, given: scratch.rows() })).objective ?? Infinity;
    return objective >= bound - 1e-6
      ? right(`With your rows the relaxation's bound is ${objective}.`)
      : wrong(`With your rows the relaxation's bound is only ${objective}. Stronger rows raise it further.`);
  };
}

/** Gives the verdict of the first grader that objects, or else of the last. */
export function allOf(first: Grader, ...rest: Grader[]): Grader {
  return async (answer) => {
    let marked = await first(answer);
    for (const grader of rest) if (marked.correct) marked = await grader(answer);
    return marked;
  };
}
