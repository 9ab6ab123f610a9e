// What `solve` takes and gives.
import type { Edge } from "../graph/graph.js";
import type { Route } from "../graph/route.js";
import type { Step } from "./steps.js";

/** "optimal" and "infeasible" are proved. "feasible" has a path but no proof; "unknown" has neither. */
export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

/** Why a method ended early. */
export type StopReason = "time-limit" | "aborted" | "memory-limit";

/** How a result was reached. */
export interface Stats {
  /** The name of the method that ran: one of `METHODS`, or that of your own function. */
  // A program may pass it back as the `method` option, which `string` would forbid.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  method: any;
  seconds: number;
  /** The method's own unit of search: paths extended, labels, subproblems or solver nodes. */
  nodes: number;
  /** Why the method ended early, if it did. */
  stopped?: StopReason;
  /** Further counts, which depend on the method. */
  [detail: string]: number | string | undefined;
}

/** What `solve` gives: a path if it found one, and what is proved about it. */
export interface Result {
  status: Status;
  /** Added up from the edges; null without a path. */
  cost: number | null;
  /** Vertex names, source first; empty without a path. */
  path: string[];
  /** The edges taken, each in the direction of travel. */
  edges: Edge[];
  colours: string[];
  /** No path within k colours costs less. Infinity when infeasible. */
  lowerBound: number;
  stats: Stats;
  /** Only when your own method gave a path that is not feasible: what is wrong, and the path if it can be followed. */
  rejected?: { faults: string[]; route?: Route };
}

/** The controls that every method honours. */
export interface Controls {
  /** In seconds. */
  timeLimit?: number;
  /** In megabytes, for the method's own tables beyond the graph. Default 768. */
  memoryLimit?: number;
  /** Aborting makes the method return its best path so far. It does not throw. */
  signal?: AbortSignal;
  /** Receives the result so far: at the start, at each better path, and about ten times a second. */
  onProgress?: (soFar: Result) => void;
}

export const CONTROLS: readonly (keyof Controls)[] = ["timeLimit", "memoryLimit", "signal", "onProgress"];

/** The options that reach a method. */
export interface RunOptions extends Controls {
  /** The values of λ that the heuristic tries, in order. Default: the published list. */
  penalties?: readonly number[];
  /** Families of valid inequalities to add to the MILP, by name. */
  inequalities?: readonly (string | number)[];
  /** Receives every move of the method. Slow: meant for small graphs. */
  onStep?: (step: Step) => void;
}
