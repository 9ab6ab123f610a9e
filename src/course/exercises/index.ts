// "kcsp/exercises": marks the lessons' exercises, the same way in Jupyter and in the page.
import { InputError, quote } from "../../support/errors.js";
import { suggest } from "../../support/suggest.js";
import { isInterruption } from "../lab/trial.js";
import { verdictOf, wrong, type Grade, type Grader } from "./graders.js";
import * as lessons from "./lessons.js";

export { beatTheSearchInstance } from "./the-colour-search.js";
export type { Grade } from "./graders.js";
export { bestPathInstance, pathByEyeInstance } from "./the-problem.js";

const GRADERS: Record<string, Grader> = Object.assign({}, ...Object.values(lessons));

/** The names of the exercises that `check` and `grade` can mark. */
export const EXERCISES: readonly string[] = Object.keys(GRADERS);

/** Marks an answer. One that is malformed, or a function that throws, is wrong and is told why. */
export async function grade(exercise: string, answer: unknown): Promise<Grade> {
  if (!EXERCISES.includes(exercise))
    throw new InputError(`There is no exercise ${quote(exercise)}.${suggest(String(exercise), EXERCISES)}`);
  try {
    const given = await answer;
    return given === undefined || given === null
      ? wrong("Replace undefined with your answer.")
      : await GRADERS[exercise](given);
  } catch (error) {
    if (isInterruption(error)) throw error;
    return wrong(error instanceof InputError ? error.message : `Your answer threw ${error}`);
  }
}

/**
 * Marks an answer and prints the verdict. The `check` of "kcsp/notebook" also draws any counterexample.
 * @example await check("largest-k", 5);
 */
export async function check(exercise: string, answer: unknown): Promise<void> {
  const marked = await grade(exercise, answer);
  console.log(verdictOf(marked) + (marked.counterexample ? `\nThe input: ${marked.counterexample.code}` : ""));
}
