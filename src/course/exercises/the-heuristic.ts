// The exercises of the lesson on the heuristic.
import type { Instance, Route } from "../../graph/index.js";
import { publishedPenalties, solve, type Result } from "../../solver/index.js";
import { simplePaths } from "../../solver/methods/brute-force.js";
import { networkExample } from "../examples/index.js";
import { judged, spelt, type Objection } from "../lab/judge.js";
import { asInstance, asNumber } from "./answers.js";
import { right, wrong, type Grader } from "./graders.js";
import { correctMethod } from "./searches.js";

/** The path that the reader is asked to improve: the dearest feasible one, which leaves most to do. */
function startOf(instance: Instance): Route {
  const feasible = [...simplePaths(instance)].filter(({ colours }) => colours.length <= instance.k);
  return feasible.sort((a, b) => b.cost - a.cost)[0];
}

/** Whether a path is feasible, and has at most one colour that the start lacks. */
function isNeighbour({ colours }: Route, instance: Instance): boolean {
  const start = startOf(instance);
  return colours.length <= instance.k && colours.filter((colour) => !start.colours.includes(colour)).length <= 1;
}

/** Gives the usual objections to a path that is not the best neighbour, and says what the start was. */
async function judgeNeighbour(answer: unknown, instance: Instance): Promise<Objection> {
  const start = startOf(instance);
  const fault = await judged(answer, instance, { allows: isNeighbour });
  const given = `It was given ${spelt(start)} (${start.colours.join(", ") || "no edges"}), with k = ${instance.k}.`;
  const rule = fault?.kind === "infeasible" ? " A neighbour has at most k colours, of which at most one is new." : "";
  return fault && { ...fault, message: `${given} ${fault.message}${rule}` };
}

export const THE_HEURISTIC: Record<string, Grader> = {
  async threshold(answer) {
    const penalty = asNumber(answer);
    const run = (lambda: number): Promise<Result> =>
      solve(networkExample(), { method: "heuristic", penalties: [lambda] });
    if (!Number.isInteger(penalty) || penalty < 0) return wrong("Give a whole number, 0 or more.");
    const { cost } = await run(penalty);
    if (cost === null) return wrong(`With λ = ${penalty} the path found still has too many colours.`);
    if (penalty > 0 && (await run(penalty - 1)).cost !== null)
      return wrong(`λ = ${penalty} works, but so does a smaller one.`);
    return right(`λ = ${penalty} finds a path of cost ${cost}, and λ = ${penalty - 1} finds none.`);
  },

  async "defeat-heuristic"(answer) {
    const instance = asInstance(answer, 5);
    if (instance.k !== 2) return wrong(`k must be 2, not ${instance.k}.`);
    const exact = await solve(instance);
    if (exact.cost === null)
      return wrong("Your instance has no feasible path, so there is nothing for the heuristic to miss.");
    const published = publishedPenalties(instance.graph);
    const scale = Math.max(...published) || 1;
    const penalties = [
      ...published,
      ...Array.from({ length: 400 }, (_, i) => (scale * i) / 40),
      1e3 * scale,
      1e6 * scale,
    ];
    const { cost, path, stats } = await solve(instance, { method: "heuristic", penalties });
    if (cost !== null) return wrong(`With λ = ${stats.penalty} the heuristic finds ${path.join(" → ")}.`);
    return right(`${exact.path.join(" → ")} is feasible, and none of ${penalties.length} penalties finds it.`);
  },

  "swap-a-colour": correctMethod({
    where: (instance) => startOf(instance) !== undefined,
    call: (improve, instance) => improve(instance, startOf(instance).edges),
    // The judge gives the verdict; this makes the best neighbour the path that is drawn beside the reader's.
    allows: isNeighbour,
    judge: judgeNeighbour,
  }),
};
