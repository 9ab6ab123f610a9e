// The runs of a comparison: one row for each method on each instance.
import { layeredInstance } from "../../generators/layered.js";
import { Graph, type Instance } from "../../graph/index.js";
import { solve, type Result, type SolveOptions, type Status } from "../../solver/index.js";

/** One method on one instance. A factor that was varied is a further field, under its name. */
export interface ComparisonRow {
  method: string;
  seed: number;
  status: Status;
  cost: number | null;
  /** The cost that `auto` proved to be least. Null if it proved that there is no path, or ran out of time. */
  optimum: number | null;
  /** How far the cost is above the optimum, in per cent. Null without both. */
  gap: number | null;
  /** Whether it reached the limit on time or memory. Its time and effort are then only lower bounds. */
  stopped: boolean;
  nodes: number;
  /** The method's `stats.work` if it has one, and otherwise its nodes. Each method has a unit of its own. */
  effort: number;
  /** Absent with `timing: false`. */
  seconds?: number;
  /** What your method threw, or why its path was rejected. */
  fault?: string;
  // A factor's values are of any type, and a cell must be able to use them.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [factor: string]: any;
}

type Measures = Pick<ComparisonRow, "status" | "cost" | "stopped" | "nodes" | "effort" | "seconds" | "fault">;

/** A graph keeps tables that the first method to meet it builds. With a copy, each method pays for its own. */
const unused = (instance: Instance): Instance => ({ ...instance, graph: new Graph(instance.graph) });

function measuresOf({ status, cost, stats, rejected }: Result, timeLimit: number): Measures {
  return {
    status,
    cost,
    // A reader's method that never asks for arcs cannot be stopped, and may overrun.
    stopped: stats.stopped !== undefined || stats.seconds > timeLimit,
    nodes: stats.nodes,
    effort: typeof stats.work === "number" ? stats.work : stats.nodes,
    seconds: stats.seconds,
    ...(rejected && { fault: rejected.faults.join(" ") }),
  };
}

/** Solved in a moment by every method, but not by HiGHS's presolve, which would leave most of its code uncompiled. */
const SMALL = { seed: 3, layers: 3, width: 3, colours: 6, k: 2 };

/**
 * Lets a library method load what it needs, off the clock. The instance is small and there is no time limit, because
 * stopping HiGHS unloads it.
 */
export async function load({ method }: SolveOptions): Promise<void> {
  if (typeof method === "string") await solve(await layeredInstance(SMALL), { method });
}

export async function measure(instance: Instance, options: SolveOptions & { timeLimit: number }): Promise<Measures> {
  const { method } = options;
  // Only what the reader's function throws is a result of the experiment. Any other error ends it.
  const thrown = new Set<unknown>();
  const watched: SolveOptions["method"] =
    typeof method !== "function"
      ? method
      : async (given) => {
          try {
            return await method(given);
          } catch (error) {
            thrown.add(error);
            throw error;
          }
        };
  try {
    const result = await solve(unused(instance), { ...options, method: watched });
    if (result.stats.stopped) await load(options);
    return measuresOf(result, options.timeLimit);
  } catch (error) {
    if (!thrown.has(error)) throw error;
    const fault = `It threw ${error}`;
    return { status: "unknown", cost: null, stopped: false, nodes: 0, effort: 0, seconds: 0, fault };
  }
}

const WARM_UP = { runs: 20, ms: 200 };

/** The first runs of a method pay for compiling its code, so they are not the ones that are measured. */
export async function warmUp(instance: Instance, options: SolveOptions & { timeLimit: number }): Promise<void> {
  const started = performance.now();
  for (let run = 0; run < WARM_UP.runs && performance.now() - started < WARM_UP.ms; run++)
    await measure(instance, options);
}

export function gapOf(cost: number | null, optimum: number | null): number | null {
  if (cost === null || optimum === null) return null;
  return cost === optimum ? 0 : (100 * (cost - optimum)) / optimum;
}
