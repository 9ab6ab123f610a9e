// The exercises of the lesson on the problem.
import { digraph, type Instance } from "../../graph/index.js";
import { networkExample } from "../examples/index.js";
import { pathByEyeInstance } from "../examples/puzzle.js";
import { trial } from "../lab/trial.js";
import { asFunction, asNumber } from "./answers.js";
import { agreesOn, randomCases, someColours, walkOn } from "./cases.js";
import { optimalPath, right, wrong, type Grade, type Grader } from "./graders.js";
import { allOf, correctMethod } from "./searches.js";

export { pathByEyeInstance };

/** The instance of the exercise "best-path", which readers' copies of the lessons of 0.1 set. */
export const bestPathInstance = (): Instance => ({ ...networkExample(), k: 3 });

/** Enough that listing the paths takes more steps than a trial allows, yet ends if the steps go uncounted. */
const STAGES = 18;

/** Pairs of parallel arcs in a row. Their costs are so close that a bound on cost prunes almost nothing. */
function manyPaths(): Instance {
  const arcs = Array.from({ length: STAGES }, (_, i) => [
    [i, i + 1, 100 + (i % 2), "red"],
    [i, i + 1, 101 - (i % 2), "blue"],
  ]);
  return { graph: digraph(arcs.flat()), source: "0", target: String(STAGES), k: 2 };
}

async function copesWithManyPaths(answer: unknown): Promise<Grade> {
  const chain = `a row of ${STAGES} pairs of parallel arcs, one red and one blue`;
  const tried = await trial(asFunction(answer), manyPaths(), false);
  if (tried.fault?.kind === "endless")
    return wrong(`It is right on small graphs, but takes too many steps on ${chain}. Which paths need no extending?`);
  if (tried.fault) return wrong(`${tried.fault.message} It was given ${chain}.`);
  const { correct } = await optimalPath(manyPaths)(tried.answer ?? []);
  return correct
    ? right("No counterexample was found, and it is quick on a graph with very many paths.")
    : wrong(`It is right on small graphs, but misses the optimum on ${chain}, with k = 2.`);
}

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

  "path-by-eye": optimalPath(pathByEyeInstance),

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

  "mend-dijkstra": allOf(correctMethod(), copesWithManyPaths),
};
