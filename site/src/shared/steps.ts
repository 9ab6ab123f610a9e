// Replaying a method: its real events are recorded once, and any one of them can then be drawn.
import { solve, type PartialInstance, type Result, type SolveOptions, type Step } from "kcsp/solver";

export const MOST_STEPS = 2000;

export async function recordSteps(
  instance: PartialInstance,
  options: SolveOptions,
): Promise<{ steps: Step[]; result: Result }> {
  const steps: Step[] = [];
  const full = new AbortController();
  const onStep = (step: Step): void => void (steps.length < MOST_STEPS ? steps.push(step) : full.abort());
  const signal = options.signal ? AbortSignal.any([options.signal, full.signal]) : full.signal;
  return { steps, result: await solve(instance, { ...options, signal, onStep }) };
}
