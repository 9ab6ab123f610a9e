import type { GraphFigureOptions } from "../figures/graph.js";
import { drawStep } from "../figures/step.js";
import type { PartialInstance } from "../graph/instance.js";
import { recordSteps } from "../solver/record-steps.js";
import type { SolveOptions } from "../solver/solve.js";
import { summarise } from "../solver/summary.js";
import { stepper } from "./controls/stepper.js";
import { column, row, titled } from "./layout.js";

const MOST_STEPS = 200;

/**
 * Runs a method, yours or kcsp's, and shows its moves one at a time beside its queue, labels or tree. `look` takes the
 * options of `drawGraph`. Inside the function of `interact`, the steps go under its controls.
 * @example await stepThrough(fiveVertexExample(), { method: "dynamic-programming" });
 */
export async function stepThrough(
  instance: PartialInstance,
  options: SolveOptions = {},
  look: GraphFigureOptions = {},
): Promise<void> {
  const { steps, result } = await recordSteps(instance, options, MOST_STEPS);
  const ending = result ? summarise(result) : `It goes on, but only its first ${MOST_STEPS} steps are kept.`;
  if (result && steps.length === 0) {
    const advice = typeof options.method === "function" ? " Report one with step?.({ edges, message })." : "";
    return stepper([[result, `The method reported no steps.${advice}`]]);
  }
  return stepper(steps, (_, index) => {
    const { graph, tree, tables, message } = drawStep(instance, steps, index, look);
    const state = [
      ...(tree ? [titled("Search tree", tree)] : []),
      ...tables.map(({ title, rows }) => (rows.length > 0 ? titled(title, rows) : titled(title))),
    ];
    return [
      state.length > 0 ? row(graph, column(...state)) : graph,
      index === steps.length - 1 ? `${message} ${ending}` : message,
    ];
  });
}
