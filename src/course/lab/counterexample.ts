// A small instance on which a reader's method is wrong.
import type { Instance } from "../../graph/index.js";
import { InputError, quote } from "../../support/errors.js";
import { warnOfUnknownOptions } from "../../support/options.js";
import { heedsK, judged, type PathFault, type PathsShown, type Rules } from "./judge.js";
import { pictured, type Panel } from "./picture.js";
import { randomSketch, type InstanceOptions } from "./random-sketch.js";
import { announced, search, SEARCH_OPTIONS, type Outcome, type SearchOptions } from "./search.js";
import { simplerSketches } from "./simpler-sketches.js";
import { codeOf, instanceOf, tidied, type Sketch } from "./sketch.js";
import { checkFunction, trial } from "./trial.js";

/** What every search finds. On a cell's last line, or given to `show`, it is drawn. */
export interface Finding {
  /** The kind of fault, such as "dearer", "missed", "infeasible", "threw" or "endless". */
  kind: string;
  /** What is wrong, in sentences. */
  message: string;
  /** The input on which it goes wrong, to paste into a cell. */
  code: string;
  /** What your function threw, if it did. */
  error?: unknown;
}

/** An instance on which a method or a row is wrong. */
export interface Counterexample extends Finding, PathsShown {
  instance: Instance;
}

/** What `counterexample` takes besides the method. */
export interface CounterexampleOptions extends SearchOptions, InstanceOptions, Rules {
  /** Looks for one kind of fault alone. "missed" asks where a heuristic finds nothing although a path is feasible. */
  only?: "missed" | "dearer" | "infeasible";
  /** Skips the instances for which this is false. */
  where?: (instance: Instance) => boolean;
}

export const SKETCH_OPTIONS = [...SEARCH_OPTIONS, "directed", "colourSets", "colourless", "where"];
const OPTIONS = [...SKETCH_OPTIONS, "only", "heuristic", "allows", "costOf", "expected", "judge"];
const ANSWER_FAULTS = ["missed", "dearer", "infeasible"];
/** A method that returns a promise probably calls a solver, so it gets fewer. */
const TRIES = { plain: 3000, async: 600 };

/** Searches small instances with any test. `panelsOf` says how to draw a fault. */
export async function searchInstances<Seen extends PathFault>(
  subject: { tries(): number; test(sketch: Sketch, hasty: boolean): Promise<Seen | undefined> },
  panelsOf: (instance: Instance, fault: Seen) => Panel[],
  options: SearchOptions & InstanceOptions & Pick<CounterexampleOptions, "where">,
): Promise<Outcome<Counterexample>> {
  const outcome = await search<Sketch, Seen>(
    {
      tries: subject.tries,
      draw: (random, progress) => randomSketch(random, progress, options),
      test: async (sketch, hasty) =>
        !options.where || options.where(instanceOf(sketch)) ? subject.test(sketch, hasty) : "skipped",
      simpler: simplerSketches,
      tidied,
      size: ({ edges }) => edges.length,
    },
    options,
  );
  if (!outcome.finding) return { ...outcome, finding: null };
  const { example, fault } = outcome.finding;
  const [instance, code] = [instanceOf(example), codeOf(example)];
  const parts = [{ text: fault.message }, { panels: panelsOf(instance, fault) }, { text: `The instance: ${code}` }];
  return { ...outcome, finding: pictured({ instance, ...fault, code }, parts) };
}

function pathPanels(instance: Instance, fault: PathFault, rules: Rules): Panel[] {
  const { kind, route, backup, optimum, optimumBackup } = fault;
  const budget = (word: string): string => (heedsK(instance, rules) ? `, ${word} k = ${instance.k}` : "");
  const title = `${optimumBackup ? "The best pair" : "The optimum"}${budget("for")}`;
  const best = optimum ? [{ title, instance, path: optimum, backup: optimumBackup }] : [];
  if (route) return [{ title: backup ? "Your pair" : "Your path", instance, path: route, backup }, ...best];
  if (kind === "missed") return [{ title: "You find no path", instance }, ...best];
  return optimum ? best : [{ title: `The instance${budget("with")}`, instance }];
}

export async function searchMethod(
  mine: (instance: Instance) => unknown,
  options: CounterexampleOptions,
): Promise<Outcome<Counterexample>> {
  const { only } = options;
  if (only !== undefined && !ANSWER_FAULTS.includes(only))
    throw new InputError(`only must be one of ${ANSWER_FAULTS.map(quote).join(", ")}, not ${quote(only)}.`);
  const rules = only ? { ...options, heuristic: false } : options;
  let tries = TRIES.plain;
  const method = (instance: Instance): unknown => {
    const answer = mine(instance);
    if (typeof (answer as Promise<unknown> | null)?.then === "function") tries = TRIES.async;
    return answer;
  };
  const test = async (sketch: Sketch, hasty: boolean): Promise<PathFault | undefined> => {
    const tried = await trial(method, instanceOf(sketch), hasty);
    if (tried.fault) return tried.fault;
    const fault = await judged(tried.answer, instanceOf(sketch), rules);
    return only && fault && fault.kind !== only && ANSWER_FAULTS.includes(fault.kind) ? undefined : fault;
  };
  return searchInstances(
    { tries: () => tries, test },
    (instance, fault) => pathPanels(instance, fault, rules),
    options,
  );
}

/**
 * Searches for a small instance on which your method is wrong, and shrinks it. Gives null if it finds none, which is
 * no proof that there is none.
 * @example
 * const found = await counterexample((instance) => solve(instance, { method: "heuristic" }));
 * console.log(found?.message);
 */
export async function counterexample(
  mine: (instance: Instance) => unknown,
  options: CounterexampleOptions = {},
): Promise<Counterexample | null> {
  checkFunction(mine, "counterexample");
  warnOfUnknownOptions("counterexample", options, OPTIONS);
  return announced(await searchMethod(mine, options), options);
}
