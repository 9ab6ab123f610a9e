// For the demos that replay a method one move at a time.
import { drawGraph, type GraphFigureOptions } from "kcsp/figures";
import { summarise, type Instance, type SolveOptions } from "kcsp/solver";
import { escapeMarkup } from "kcsp/support";
import { figureHtml } from "../../shared/figure.ts";
import { notesAt } from "../../shared/replay.ts";
import { recordSteps } from "../../shared/steps.ts";
import type { Control, View } from "../types.ts";

export const STEP: Control = { kind: "range", name: "step", label: "Step", min: 0, max: 0, stepper: true };

/** `wanted` past the end means the last step. */
export async function replay(
  instance: Instance,
  options: SolveOptions,
  wanted: number,
  look: GraphFigureOptions,
): Promise<View> {
  const { steps, result } = await recordSteps(instance, options);
  const index = Math.min(wanted, steps.length - 1);
  const step = steps[index];
  const figure = drawGraph(instance, { ...look, path: step, notes: notesAt(steps, index) });
  return {
    status: step.message,
    html: `${figureHtml(figure.svg)}<p class="aside">How it ends. ${escapeMarkup(summarise(result))}</p>`,
    values: { step: String(index) },
    most: { step: steps.length - 1 },
  };
}
