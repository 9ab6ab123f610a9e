// The exercises of the lesson on the problem.
import type { Instance } from "../../graph/index.js";
import { networkExample } from "../examples/index.js";
import { asNumber } from "./answers.js";
import { agreesOn, randomCases, someColours, walkOn } from "./cases.js";
import { optimalPath, right, wrong, type Grader } from "./graders.js";

/** The instance of the exercise "best-path". */
export const bestPathInstance = (): Instance => ({ ...networkExample(), k: 3 });

export const THE_PROBLEM: Record<string, Grader> = {
  "largest-k"(answer) {
    const k = asNumber(answer);
    const risk = (colours: number): number => 1 - 0.97 ** colours;
    const percent = (colours: number): string => `${(100 * risk(colours)).toFixed(1)}%`;
    if (!Number.isInteger(k) || k < 0) return wrong("A number of colours is a whole number, 0 or more.");
    if (risk(k) > 0.2)
      return wrong(`With ${k} colours the path fails with probability ${percent(k)}, which is too much.`);
    if (risk(k + 1) <= 0.2)
      return wrong(`${k} colours are safe, at ${percent(k)}, but so are more. Failures can overlap.`);
    return right(`${k} colours give ${percent(k)}, and ${k + 1} give ${percent(k + 1)}.`);
  },

  "best-path": optimalPath(bestPathInstance),

  "within-k": agreesOn(
    randomCases((random) => {
      const [colours, k] = [someColours(random, 6), random.between(0, 4)];
      return {
        inputs: [walkOn(colours), k],
        expected: new Set(colours).size <= k,
        about: `${colours.length > 0 ? `edges coloured ${colours.join(", ")}` : "no edges"} and k = ${k}`,
      };
    }),
  ),
};
