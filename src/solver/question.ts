// A graph with a source and a target, checked and prepared once, that can then be solved at one k after another.
import { checkK, type PartialInstance } from "../graph/instance.js";
import { problemOf, withK, type Problem } from "../graph/problem.js";
import { Subdivision } from "../graph/subdivision.js";
import { InputError, quote } from "../support/errors.js";
import { suggest } from "../support/suggest.js";
import { KnownPaths } from "./known-paths.js";
import { checkPenalties, publishedPenalties } from "./methods/heuristic.js";
import { checkInequalities } from "./milp/inequalities.js";
import { runReaderMethod, type ReaderMethod } from "./reader-method.js";
import { Run, type Method } from "./run.js";
import { METHOD_TABLE, METHODS, type MethodName } from "./table.js";
import { CONTROLS, type Result, type RunOptions } from "./types.js";

/** What `solve` takes besides the instance. */
export interface SolveOptions extends RunOptions {
  /** One of `METHODS`, or a function of your own that returns the arcs of a path. Default "auto", which is exact. */
  method?: MethodName | ReaderMethod;
}

export const SOLVE_OPTIONS = ["method", "penalties", "inequalities", "onStep", ...CONTROLS];

function checkMethod(method: MethodName | ReaderMethod): MethodName | ReaderMethod {
  if (typeof method === "function" || METHODS.includes(method)) return method;
  const hint = typeof method === "string" ? suggest(method, METHODS) : " Pass a function without calling it.";
  const given = typeof method === "object" ? "of that kind" : quote(method);
  throw new InputError(`There is no method ${given}.${hint} The methods are ${METHODS.join(", ")}.`);
}

export class Question {
  /** The paths met so far, if the method shares work between values of k. */
  readonly known?: KnownPaths;
  private readonly started = performance.now();
  private readonly problem: Problem;
  private readonly name: string;
  private readonly method: Method;
  private readonly subdivision?: Subdivision;
  /** With the source as the target, the empty path is optimal, and no limit can be too tight to find it. */
  private readonly trivial: boolean;
  private lastBound = 0;
  private calls = 0;

  /** `fallingK` promises that each call of `solve` has a smaller k than the last, which lets a method share work. */
  constructor(
    instance: PartialInstance,
    private readonly options: SolveOptions,
    fallingK = false,
  ) {
    const method = checkMethod(options.method ?? "auto");
    checkInequalities(options.inequalities);
    if (options.penalties !== undefined) checkPenalties(options.penalties);
    this.problem = problemOf({ ...instance, k: 0 });
    this.trivial = typeof method !== "function" && this.problem.source === this.problem.target;
    if (typeof method === "function") {
      // A function written in place, as `{ method: () => … }`, is named after the option.
      this.name = method.name && method.name !== "method" ? method.name : "your method";
      this.method = (problem, run) => runReaderMethod(method, problem, run);
      return;
    }
    const facts = METHOD_TABLE[method];
    const series = fallingK ? facts.series?.() : undefined;
    this.name = method;
    this.method = this.trivial ? async (_, run) => void run.offerEdges([]) : (series ?? facts.run);
    if (series) this.known = new KnownPaths();
    if (!instance.graph.colourSets || this.trivial) return;
    this.subdivision = new Subdivision(instance.graph, this.problem.source, options.onStep !== undefined);
    // The pieces of an edge that cost nothing must not change the list.
    if (facts.options.includes("penalties"))
      this.options = { ...options, penalties: options.penalties ?? publishedPenalties(instance.graph) };
  }

  /** The time limit is for all the calls together. */
  async solve(givenK: number | undefined): Promise<Result> {
    const { subdivision, known, options } = this;
    const k = checkK(givenK);
    const started = this.calls++ === 0 ? this.started : performance.now();
    const spent = (started - this.started) / 1000;
    const timeLimit = spent > 0 ? Math.max(0, (options.timeLimit ?? Infinity) - spent) : options.timeLimit;
    const problem = subdivision?.problem(this.problem.target, k) ?? withK(this.problem, k);
    const run = new Run(problem, { ...options, timeLimit }, this.name, started, subdivision, known);
    if (known) {
      run.raiseBound(this.lastBound);
      for (const edges of known.edgeLists()) run.offerEdges(edges);
    }
    const result = await run.perform(this.method, this.trivial);
    this.lastBound = Math.min(run.lower, run.upper);
    return result;
  }
}
