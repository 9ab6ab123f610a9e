// An experiment in one call: several methods on the same seeded instances, with at most one factor varied.
import { layeredInstance } from "../../generators/layered.js";
import type { Instance } from "../../graph/index.js";
import { whole } from "../../graph/limits.js";
import { solve, type MethodName, type ReaderMethod, type SolveOptions } from "../../solver/index.js";
import { counted } from "../../support/counted.js";
import { InputError, quote } from "../../support/errors.js";
import { warnOfUnknownOptions } from "../../support/options.js";
import { pictured } from "./picture.js";
import { gapOf, load, measure, warmUp, type ComparisonRow } from "./runs.js";
import {
  faultNotes,
  MEASURES,
  spreadOf,
  summaryOf,
  summaryTable,
  type ComparisonSummary,
  type Measure,
} from "./summary.js";

/** A method's name, a function of your own, or options for `solve`. */
export type Contender = MethodName | ReaderMethod | SolveOptions;

/** What `compare` takes. */
export interface CompareOptions<Factor extends string = string, Level = number> {
  /** A list, or an object whose keys are their labels. Default: "auto" and "heuristic". */
  methods?: readonly Contender[] | Readonly<Record<string, Contender>>;
  /** Makes the instance for a seed and a value of the factor. Default: a layered graph, with 5 layers of 4. */
  instances?: (seed: number, factor: Record<Factor, Level>) => Instance | Promise<Instance>;
  /** How many seeds, counting from 1, or a list of them. Default 30. */
  seeds?: number | readonly number[];
  /** One factor and its values, such as `{ k: [3, 4, 5] }`. */
  over?: Record<Factor, readonly Level[]>;
  /** Seconds for each run. Default 2. */
  timeLimit?: number;
  /** False leaves out all times, so that the result is the same on every machine unless a run is stopped. */
  timing?: boolean;
}

/** What `compare` gives. On a cell's last line, or given to `show`, it is a table with charts. */
export interface Comparison {
  rows: ComparisonRow[];
  summary: ComparisonSummary[];
  /** The summary as it is shown, for `show`. */
  table: object[];
  /** Remarks on runs that failed, and on optima that are not known. */
  notes: string[];
  /** A chart of one measure, for `show`. */
  chart(measure: Measure): object;
}

const OPTIONS = ["methods", "instances", "seeds", "over", "timeLimit", "timing"];
const ROW_FIELDS = ["method", "seed", "status", "optimum", "stopped", "fault", ...Object.keys(MEASURES)];
const LEAST_SECONDS_FOR_OPTIMUM = 10;

function labelled(methods: NonNullable<CompareOptions["methods"]>): Map<string, SolveOptions> {
  if (typeof methods !== "object" || Object.keys(methods).length === 0)
    throw new InputError('methods must list at least one method, as in { methods: ["auto", mine] }.');
  const all = new Map<string, SolveOptions>();
  for (const [key, given] of Object.entries<Contender>(methods as Record<string, Contender>)) {
    if (!given) throw new InputError(`methods holds ${quote(given)}, which is neither a name nor a function.`);
    const options = typeof given === "object" ? given : { method: given };
    const { method = "auto" } = options;
    const name = !Array.isArray(methods) ? key : typeof method === "function" ? method.name || "yours" : method;
    let label = name;
    for (let copy = 2; all.has(label); copy++) label = `${name} ${copy}`;
    all.set(label, options);
  }
  return all;
}

/** The factor's name, and a setting for each of its values. */
function settingsOf(over: Record<string, readonly unknown[]> = {}): { factor?: string; settings: object[] } {
  const [factor, ...others] = Object.keys(over);
  if (factor === undefined) return { settings: [{}] };
  if (others.length > 0 || !Array.isArray(over[factor]) || over[factor].length === 0)
    throw new InputError("over takes one factor with a list of its values, such as { k: [3, 4, 5] }.");
  if (ROW_FIELDS.includes(factor))
    throw new InputError(`Each row has a ${quote(factor)}. Give the factor another name.`);
  return { factor, settings: over[factor].map((level) => ({ [factor]: level })) };
}

function seedsOf(seeds: number | readonly number[]): readonly number[] {
  if (Array.isArray(seeds) && seeds.length > 0) return seeds;
  return Array.from({ length: whole(seeds, "seeds", 1) }, (_, i) => i + 1);
}

function comparisonOf(rows: ComparisonRow[], factor: string | undefined, notes: string[]): Comparison {
  const summary = summaryOf(rows, factor);
  const table = summaryTable(summary, factor);
  const timed = "seconds" in rows[0];
  const chart = (shown: Measure): object => {
    const known = Object.keys(MEASURES).filter((name) => timed || name !== "seconds");
    if (!known.includes(shown)) throw new InputError(`chart takes one of ${known.join(", ")}, not ${quote(shown)}.`);
    return pictured({ measure: shown }, [{ spread: spreadOf(rows, shown, factor) }]);
  };
  const legend =
    `Each line is ${counted(summary[0].runs, "instance")}; "found" and "optimal" are out of those with a feasible path. ` +
    "Measures are medians, with the quartiles in brackets. The gap is over the paths found.";
  const charted: Measure[] = [timed ? "seconds" : "effort", ...(rows.some(({ gap }) => gap) ? ["gap" as const] : [])];
  return pictured({ rows, summary, table, notes, chart }, [
    { table },
    { text: [legend, ...notes].join("\n") },
    ...charted.map((shown) => ({ spread: spreadOf(rows, shown, factor) })),
  ]);
}

/**
 * Runs methods, yours included, on the same seeded instances, and measures them against the optimum.
 * @example
 * const { table } = await compare({
 *   methods: ["auto", "heuristic"],
 *   instances: (seed, { k }) => layeredInstance({ seed, layers: 4, width: 3, k }),
 *   over: { k: [3, 4] },
 *   seeds: 5,
 * });
 */
export async function compare<Factor extends string = string, Level = number>(
  options: CompareOptions<Factor, Level> = {},
): Promise<Comparison> {
  warnOfUnknownOptions("compare", options, OPTIONS);
  const { timeLimit = 2, timing = true } = options;
  const { instances = (seed, setting) => layeredInstance({ seed, layers: 5, width: 4, ...setting }) } = options;
  if (typeof instances !== "function")
    throw new InputError("instances must be a function, such as (seed) => gridInstance({ seed }).");
  const methods = labelled(options.methods ?? ["auto", "heuristic"]);
  const { factor, settings } = settingsOf(options.over);
  const rows: ComparisonRow[] = [];
  let unproved = 0;
  for (const setting of settings) {
    for (const seed of seedsOf(options.seeds ?? 30)) {
      const instance = await instances(seed, { ...setting } as Record<Factor, Level>);
      const reference = await solve(instance, { timeLimit: Math.max(LEAST_SECONDS_FOR_OPTIMUM, 5 * timeLimit) });
      const optimum = reference.status === "optimal" ? reference.cost : null;
      if (reference.stats.stopped) unproved++;
      const isFirst = rows.length === 0;
      for (const [method, settled] of methods) {
        const run = { timeLimit, ...settled };
        if (isFirst) await load(run);
        if (isFirst && timing) await warmUp(instance, run);
        const { seconds, status, cost, ...rest } = await measure(instance, run);
        const gap = gapOf(cost, optimum);
        rows.push({ method, seed, ...setting, status, cost, optimum, gap, ...rest, ...(timing && { seconds }) });
      }
    }
  }
  const notes = faultNotes(rows, factor);
  if (unproved > 0)
    notes.push(`The optimum of ${counted(unproved, "instance")} is not known, so no gap is given there.`);
  return comparisonOf(rows, factor, notes);
}
