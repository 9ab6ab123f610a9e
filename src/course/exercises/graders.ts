// What a grader is. Feedback on a wrong answer speaks of that answer, and does not give the right one away.
import { checkPath, type Claim, type Instance } from "../../graph/index.js";
import { solve } from "../../solver/index.js";
import type { Finding } from "../lab/counterexample.js";

/** The verdict on an answer to an exercise. */
export interface Grade {
  correct: boolean;
  /** Why it is right, or what is wrong. */
  feedback: string;
  /** An input on which the answer is wrong, if a search found one. */
  counterexample?: Finding;
}

export type Grader = (answer: unknown) => Grade | Promise<Grade>;

export const right = (feedback: string): Grade => ({ correct: true, feedback });
export const wrong = (feedback: string): Grade => ({ correct: false, feedback });

export const verdictOf = ({ correct, feedback }: Grade): string =>
  `${correct ? "✓ Correct." : "✗ Not yet."} ${feedback}`;

/** Marks a path as the optimum of an instance. */
export function optimalPath(make: () => Instance | Promise<Instance>): Grader {
  return async (answer) => {
    const instance = await make();
    const { faults, route } = checkPath(instance, answer as Claim);
    if (!route || faults.length > 0) return wrong(faults.join(" "));
    const { cost } = await solve(instance);
    const found = `${route.path.join(" → ")} costs ${route.cost} and uses ${route.colours.length} of the ${instance.k} colours allowed`;
    return route.cost === cost ? right(`${found}. Nothing is cheaper.`) : wrong(`${found}, but a cheaper path exists.`);
  };
}
