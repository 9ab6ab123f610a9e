// The exercises of the lesson on shared risks.
import { checkPath, type Claim, type Instance, type Route } from "../../graph/index.js";
import { simplePaths } from "../../solver/index.js";
import { spelt, type Facts, type Objection } from "../lab/judge.js";
import type { Grader } from "./graders.js";
import { allOf, correctMethod } from "./searches.js";

type Pair = [Route, Route];

/** A fee that the reader can work out from a counterexample's picture. */
const feeOf = (colour: string): number => colour.length;

const totalOf = ([first, backup]: Pair): number => first.cost + backup.cost;
const sharedBy = ([first, backup]: Pair): string[] => first.colours.filter((risk) => backup.colours.includes(risk));
const told = (pair: Pair): string =>
  pair.map((route) => `${spelt(route)} (${route.colours.join(", ") || "no risk"})`).join(" and ");

/** Every pair of paths within k risks each that share none, the cheapest first. A riskless path pairs with itself. */
function pairsAmong(paths: Route[], k: number): Pair[] {
  const feasible = paths.filter(({ colours }) => colours.length <= k);
  const pairs = feasible.flatMap((first, i) => feasible.slice(i).map((backup): Pair => [first, backup]));
  return pairs.filter((pair) => sharedBy(pair).length === 0).sort((a, b) => totalOf(a) - totalOf(b));
}

/** Whether the best pair is made of two paths with risks. Few random instances are so, and they show the most. */
function needsTwoPaths(instance: Instance): boolean {
  const [best] = pairsAmong([...simplePaths(instance)], instance.k);
  return best?.every(({ colours }) => colours.length > 0) ?? false;
}

const isNothing = (answer: unknown): boolean => answer === null || answer === undefined;
const isClaim = (path: unknown): boolean => Array.isArray(path) || Array.isArray((path as Route | null)?.edges);

function judgePair(answer: unknown, instance: Instance, { paths }: Facts): Objection {
  const [best] = pairsAmong(paths, instance.k);
  const bestShown = best && { optimum: best[0], optimumBackup: best[1] };
  const isTwo = Array.isArray(answer) && answer.length === 2;
  if (isNothing(answer) || (isTwo && answer.every(isNothing))) {
    if (!best) return undefined;
    return { kind: "no-pair", message: `Your function finds no pair, but ${told(best)} share no risk.`, ...bestShown };
  }
  if (!isTwo || !answer.every(isClaim))
    return { kind: "junk", message: "Return [first, backup], each a list of arcs, or null if there is no such pair." };

  const checked = answer.map((path) => checkPath(instance, path.length === 0 ? { edges: [] } : (path as Claim)));
  const shown = { route: checked[0].route, backup: checked[1].route, ...bestShown };
  for (const [i, { faults, route }] of checked.entries()) {
    if (route && faults.length === 0) continue;
    const message = `Your ${i === 0 ? "first" : "backup"} path is not feasible. ${faults.join(" ")}`;
    return { kind: "infeasible", message, ...shown };
  }
  const pair = checked.map(({ route }) => route) as Pair;
  const shared = sharedBy(pair);
  if (shared.length > 0)
    return { kind: "shared", message: `Your paths ${told(pair)} share ${shared.join(" and ")}.`, ...shown };
  if (totalOf(pair) === totalOf(best)) return undefined;
  const better = `${told(best)} share no risk and cost ${totalOf(best)}`;
  return { kind: "dearer", message: `Your paths ${told(pair)} cost ${totalOf(pair)}, but ${better}.`, ...shown };
}

const AS_A_PAIR = { colourSets: true, judge: judgePair };

// An answer probably solves a MILP for each instance, so the searches give it only a few hundred.
export const SHARED_RISKS: Record<string, Grader> = {
  "pay-the-fees": correctMethod({
    colourSets: true,
    tries: 200,
    call: (mine, instance) => mine(instance, feeOf),
    allows: () => true,
    costOf: ({ cost, colours }) => colours.reduce((total, colour) => total + feeOf(colour), cost),
  }),

  "backup-pair": allOf(
    correctMethod({ ...AS_A_PAIR, where: needsTwoPaths, tries: 2000 }),
    correctMethod({ ...AS_A_PAIR, tries: 150 }),
  ),
};
