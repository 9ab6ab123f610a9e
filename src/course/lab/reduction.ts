// A small question that a reader's reduction gets wrong: yes must become a feasible instance, and no an infeasible one.
import { findEnds, checkK } from "../../graph/instance.js";
import type { Instance, Route } from "../../graph/index.js";
import { solve } from "../../solver/solve.js";
import { InputError, quote } from "../../support/errors.js";
import { warnOfUnknownOptions } from "../../support/options.js";
import type { Finding } from "./counterexample.js";
import { pictured, type Panel } from "./picture.js";
import {
  announced,
  search,
  SEARCH_OPTIONS,
  type Fault,
  type Found,
  type Outcome,
  type SearchOptions,
} from "./search.js";
import { literal } from "./sketch.js";
import { membersOf, SOURCE_PROBLEMS, type Question, type SourceProblem } from "./source-problems.js";
import { attempt, checkFunction } from "./trial.js";

/** What `reductionCounterexample` takes besides the reduction. */
export interface ReductionOptions extends SearchOptions {
  /** The problem to reduce. Your function gets `(edges, k)`, `({ sets, elements, k })` or `(clauses)`. */
  from: "vertex-cover" | "set-cover" | "sat";
}

/** A question that a reduction gets wrong. */
export interface ReductionCounterexample extends Finding {
  /** The arguments that your function was given. */
  inputs: unknown[];
  /** What it made of them, if that was an instance. */
  instance?: Instance;
}

interface ReductionFault extends Fault {
  instance?: Instance;
  route?: Route;
}

const TRIES = 300;
const SECONDS_TO_SOLVE = 2;
/** A function that makes so few graphs from so many questions has answered them itself. */
const FEW_GRAPHS = 4;
const MANY_QUESTIONS = 50;
const SOLVES_IT =
  "Your function gives the same few graphs whatever it is asked, so it must be solving the problem itself. " +
  "A reduction only translates the question, in polynomial time.";

function* simplerQuestions({ groups, k }: Question, narrowest: number): Iterable<Question> {
  const fewer = groups.length > 1 ? groups.map((_, i) => groups.toSpliced(i, 1)) : [];
  const without = membersOf({ groups }).map((member) => groups.filter((group) => !group.includes(member)));
  const narrower = groups.flatMap((group, i) =>
    group.length > narrowest ? group.map((_, j) => groups.with(i, group.toSpliced(j, 1))) : [],
  );
  for (const less of [...without, ...fewer, ...narrower]) {
    if (less.length === 0 || less.flat().length === groups.flat().length) continue;
    yield { groups: less, k };
    if (k !== undefined && k > 1) yield { groups: less, k: k - 1 };
  }
}

function renumbered(question: Question): Question {
  const members = membersOf(question);
  const renumber = (member: number): number => Math.sign(member) * (members.indexOf(Math.abs(member)) + 1);
  return { ...question, groups: question.groups.map((group) => group.map(renumber)) };
}

/** Why a value is not an instance, if it is not. */
function malformed(instance: Instance): Fault | undefined {
  try {
    findEnds(instance);
    checkK(instance.k);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: "junk", message: `Your function does not give an instance. ${error.message}` };
  }
}

function findingOf(
  problem: SourceProblem,
  { example, fault }: Found<Question, ReductionFault>,
): ReductionCounterexample {
  const { instance, route, message } = fault;
  const inputs = problem.inputs(example);
  const code = inputs.map(literal).join(", ");
  const made: Panel[] = instance ? [{ title: `Your instance, with k = ${instance.k}`, instance, path: route }] : [];
  const parts = [{ text: message }, { panels: [problem.panel(example), ...made] }, { text: `The input: ${code}` }];
  return pictured({ ...fault, inputs, code }, parts);
}

export async function searchReduction(
  mine: (...inputs: never[]) => unknown,
  options: ReductionOptions,
): Promise<Outcome<ReductionCounterexample>> {
  const names = Object.keys(SOURCE_PROBLEMS);
  if (!names.includes(options?.from))
    throw new InputError(`from must be one of ${names.map(quote).join(", ")}, not ${quote(options?.from)}.`);
  const problem = SOURCE_PROBLEMS[options.from];
  const graphs = new Map<string, Found<Question, ReductionFault>>();

  const test = async (example: Question): Promise<ReductionFault | "skipped" | undefined> => {
    const tried = await attempt(() => mine(...(problem.inputs(example) as never[])));
    if (tried.fault) return tried.fault;
    const instance = tried.answer as Instance;
    const junk = malformed(instance);
    if (junk) return junk;
    const { from, to, colour } = instance.graph;
    graphs.set([from, to, colour].join(" "), { example, fault: { kind: "solves", message: SOLVES_IT, instance } });
    const { cost, status, path, edges, colours } = await solve(instance, { timeLimit: SECONDS_TO_SOLVE });
    if (status === "unknown") return "skipped";
    const { yes, told } = problem.answer(example);
    if (yes === (cost !== null)) return undefined;
    if (cost === null)
      return { kind: "yes-to-no", message: `${told}, but your instance has no feasible path.`, instance };
    const message = `${told}, but your instance has a feasible path.`;
    return { kind: "no-to-yes", message, instance, route: { cost, path, edges, colours } };
  };

  const outcome = await search<Question, ReductionFault>(
    {
      tries: () => TRIES,
      draw: (random) => renumbered(problem.draw(random)),
      test,
      simpler: (question) => [...simplerQuestions(question, problem.narrowest)].map(renumbered),
      tidied: () => [],
      size: ({ groups }) => groups.length,
    },
    options,
  );
  const solves = outcome.passed >= MANY_QUESTIONS && graphs.size <= FEW_GRAPHS;
  const found = outcome.finding ?? (solves ? [...graphs.values()][0] : null);
  return { ...outcome, finding: found && findingOf(problem, found) };
}

/**
 * Searches for a small question that your reduction turns into an instance with the opposite answer.
 * @example await reductionCounterexample(fromSetCover, { from: "set-cover" });
 */
export async function reductionCounterexample(
  // The inputs depend on the problem, and a function written in place must be able to use them.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  mine: (...inputs: any[]) => unknown,
  options: ReductionOptions,
): Promise<ReductionCounterexample | null> {
  checkFunction(mine, "reductionCounterexample");
  warnOfUnknownOptions("reductionCounterexample", options, [...SEARCH_OPTIONS, "from"]);
  return announced(await searchReduction(mine, options), options);
}
