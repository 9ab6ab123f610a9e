import { InputError, quote } from "../support/errors.js";
import type { Graph } from "../graph/graph.js";
import type { Network } from "../graph/network.js";
import type { Problem } from "../graph/problem.js";
import { eraseCycles, routeOf, weightOf, type Route } from "../graph/route.js";
import type { Subdivision } from "../graph/subdivision.js";
import type { KnownPaths } from "./known-paths.js";
import type { Move } from "./steps.js";
import type { Result, RunOptions, Status, StopReason } from "./types.js";
import { newWatcher, watched } from "./watcher.js";

/**
 * Every method has this signature. It reports paths and bounds to the run, and calls `run.exhausted()`
 * once it has ruled out anything better.
 */
export type Method = (problem: Problem, run: Run) => Promise<void>;

/** Unwinds a method when a limit is reached. */
export class Stopped extends Error {
  constructor(readonly reason: StopReason) {
    super(reason);
  }
}

const WORK_BETWEEN_CLOCKS = 20_000;
const MS_BETWEEN_BREATHS = 40;
const MS_BETWEEN_REPORTS = 100;
const DEFAULT_MEGABYTES = 768;

function checkLimit(value: unknown, name: string, unit: string): number {
  if (typeof value === "number" && value >= 0) return value;
  throw new InputError(`${name} must be a number of ${unit}, 0 or more, not ${quote(value)}.`);
}

/** One call of one method: its best path, its bound and its limits. Weights are in the graph's scaled units. */
export class Run {
  /** The weight of the best path so far. */
  upper = Infinity;
  /** No path within k colours weighs less. */
  lower = 0;
  nodes = 0;
  /** Copied into the result's stats. */
  readonly details: Record<string, number | string> = {};
  /** The edges of the best path so far. */
  best: number[] | null = null;
  /** What was wrong with the answer of a reader's method. */
  rejected?: Result["rejected"];
  readonly memoryBytes: number;
  readonly options: RunOptions;

  private readonly watcher = newWatcher();
  private readonly graph: Graph;
  private readonly deadline: number;
  private stopped?: StopReason;
  private ended?: number;
  private work = 0;
  private lastBreath: number;
  private lastReport = -Infinity;

  constructor(
    private readonly problem: Problem,
    options: RunOptions,
    private readonly name = "auto",
    private readonly started: number = performance.now(),
    /** If the problem is a subdivision of the user's graph, results and steps are told in the user's terms. */
    readonly subdivision?: Subdivision,
    private readonly known?: KnownPaths,
  ) {
    this.options = this.watcher ? watched(options, this.watcher) : options;
    this.graph = problem.network.graph;
    this.lastBreath = started;
    this.deadline = started + 1000 * checkLimit(options.timeLimit ?? Infinity, "timeLimit", "seconds");
    this.memoryBytes = 2 ** 20 * checkLimit(options.memoryLimit ?? DEFAULT_MEGABYTES, "memoryLimit", "megabytes");
  }

  /** Whether the best path is proved optimal, or the instance infeasible. */
  get settled(): boolean {
    return this.lower >= this.upper;
  }

  get secondsLeft(): number {
    return Math.max(0, (this.deadline - performance.now()) / 1000);
  }

  /** Offers a walk from source to target, as arcs of any restriction of the network. Says whether it fits k. */
  offer(network: Network, arcs: ArrayLike<number>): boolean {
    return this.offerEdges(Array.from(arcs, (arc) => network.edge[arc]));
  }

  /** Like `offer`, for a walk given as edges of the graph. */
  offerEdges(walk: readonly number[]): boolean {
    const edges = eraseCycles(this.graph, this.problem.source, walk);
    const { graph } = this;
    const colours = edges.flatMap((edge) => (graph.colourSets ? [...graph.colourIndices(edge)] : graph.colour[edge]));
    const colourCount = new Set(colours).size;
    const weight = weightOf(graph, edges);
    this.known?.record(colourCount, { edges, weight, route: () => this.routeOf(edges) });
    if (colourCount > this.problem.k) return false;
    if (weight < this.upper) {
      [this.best, this.upper] = [edges, weight];
      this.report();
    }
    return true;
  }

  /** Records that every feasible path, other than perhaps the best so far, weighs at least this much. */
  raiseBound(weight: number): void {
    if (weight > this.lower) this.lower = weight;
  }

  /** Records that nothing beats the best path; without one, that there is no path. */
  exhausted(): void {
    this.lower = Infinity;
  }

  /** Counts work, roughly in arcs looked at. Use as `if (run.tick(work)) await run.breathe()`. */
  tick(work = 1): boolean {
    return (this.work += work) >= WORK_BETWEEN_CLOCKS;
  }

  /** Lets timers and messages through, so that an abort can arrive, and stops the method at a limit. */
  async breathe(): Promise<void> {
    this.work = 0;
    if (performance.now() - this.lastBreath >= MS_BETWEEN_BREATHS) {
      await new Promise((resume) => setTimeout(resume));
      this.lastBreath = performance.now();
    }
    const reason = this.poll();
    if (reason) throw new Stopped(reason);
  }

  /** Reports progress if it is due, and says why the method must stop, if it must. For code that cannot await. */
  poll(): StopReason | undefined {
    const now = performance.now();
    if (now - this.lastReport >= MS_BETWEEN_REPORTS) this.report();
    if (this.options.signal?.aborted) return "aborted";
    return now >= this.deadline ? "time-limit" : undefined;
  }

  /** Stops the method if tables of this total size would break the memory limit. */
  needs(bytes: number): void {
    if (bytes > this.memoryBytes) throw new Stopped("memory-limit");
  }

  /** Whether anyone is listening for steps. Check it before building one. */
  get tracing(): boolean {
    return this.options.onStep !== undefined;
  }

  /** Reports a move about the path that leaves the source along these arcs. */
  step(network: Network, arcs: ArrayLike<number>, move: Move): void {
    this.stepAlong(
      Array.from(arcs, (arc) => network.edge[arc]),
      move,
    );
  }

  /** Like `step`, for a path given as edges of the graph. */
  stepAlong(edges: readonly number[], move: Move): void {
    // The first edge of a subdivision is no part of the user's graph, and neither is a move along it.
    if (this.extraColours > 0 && edges.length === 1 && move.kind === "extend") return;
    this.options.onStep?.({ ...move, ...this.routeOf(edges) });
  }

  /** How many more colours the method's k allows than the user's: 1 if a subdivision has a colour for "none". */
  get extraColours(): number {
    return this.subdivision?.extraColour === undefined ? 0 : 1;
  }

  vertexName(network: Network, vertex: number): string {
    return this.graph.vertices.name(network.graphVertex[vertex]);
  }

  /** The names of those of these colours that are the user's. */
  colourNames(network: Network, colours: ArrayLike<number>): string[] {
    const names = Array.from(colours, (colour) => this.graph.colours.name(network.graphColour[colour]));
    return names.filter((name) => name !== this.subdivision?.extraColour);
  }

  /** Leaves whatever follows, such as checking a reader's answer, out of the result's time. */
  stopClock(): void {
    this.ended = performance.now();
  }

  /** A weight in the user's units. */
  cost(weight: number): number {
    return weight / this.graph.weights.scale;
  }

  /** Runs a method to its end or to a limit. One that is `instant` runs even when there is no time. */
  async perform(method: Method, instant = false): Promise<Result> {
    try {
      if (!instant) await this.breathe();
      await method(this.problem, this);
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      if (!this.settled) this.stopped = error.reason;
    }
    const result = this.result();
    this.watcher?.onEnd?.(result);
    return result;
  }

  result(): Result {
    const none = { cost: null, path: [], edges: [], colours: [] };
    const seconds = ((this.ended ?? performance.now()) - this.started) / 1000;
    const stopped = this.stopped && { stopped: this.stopped };
    return {
      status: this.status(),
      ...(this.best ? this.routeOf(this.best) : none),
      lowerBound: this.cost(Math.min(this.lower, this.upper)),
      stats: { method: this.name, seconds, nodes: this.nodes, ...stopped, ...this.details },
      ...(this.rejected && { rejected: this.rejected }),
    };
  }

  private routeOf(edges: readonly number[]): Route {
    return this.subdivision?.route(edges) ?? routeOf(this.graph, this.problem.source, edges);
  }

  private status(): Status {
    if (this.best) return this.settled ? "optimal" : "feasible";
    return this.settled ? "infeasible" : "unknown";
  }

  private report(): void {
    this.lastReport = performance.now();
    this.options.onProgress?.(this.result());
  }
}
