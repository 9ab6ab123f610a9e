import { grade } from "../course/exercises/index.js";
import { verdictOf } from "../course/exercises/graders.js";
import { partsOf, pictured } from "../course/lab/picture.js";
import { show } from "./show.js";

/**
 * Marks an answer and prints the verdict. If the answer is wrong on some instance, that is drawn under it.
 * @example await check("largest-k", 5);
 */
export async function check(exercise: string, answer: unknown): Promise<void> {
  const marked = await grade(exercise, answer);
  console.log(verdictOf(marked));
  // The picture's first part is its message, which the verdict has given.
  const parts = marked.counterexample && partsOf(marked.counterexample)?.slice(1);
  if (parts) show(pictured({}, parts));
}
