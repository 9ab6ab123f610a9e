import type { PartialInstance } from "../graph/instance.js";
import { solve, type SolveOptions } from "./solve.js";
import type { Step } from "./steps.js";
import type { Result } from "./types.js";

/** Unwinds a method that has made enough moves. A signal would not do: a reader's loop might never look at it. */
class Enough extends Error {}

/**
 * Runs a method and keeps its moves. If it makes more than `most`, it is stopped there and `result` is absent.
 * @example const { steps } = await recordSteps(fiveVertexExample(), { method: "dynamic-programming" });
 */
export async function recordSteps(
  instance: PartialInstance,
  options: SolveOptions = {},
  most = 2000,
): Promise<{ steps: Step[]; result?: Result }> {
  const steps: Step[] = [];
  function onStep(step: Step): void {
    if (steps.length >= most) throw new Enough();
    steps.push(step);
    options.onStep?.(step);
  }
  try {
    return { steps, result: await solve(instance, { ...options, onStep }) };
  } catch (error) {
    if (error instanceof Enough) return { steps };
    throw error;
  }
}
