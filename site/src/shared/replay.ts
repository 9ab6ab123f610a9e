import type { Step } from "kcsp/solver";

/** What to write beside the vertices at a step: all the heuristic's labels so far, or else the cost of the current path. */
export function notesAt(steps: Step[], index: number): Record<string, string> {
  const current = steps[index];
  const note = (step: Step, value = 0): string[] => [
    step.path[step.path.length - 1],
    String(Number(value.toPrecision(6))),
  ];
  if (current.penalty === undefined)
    return Object.fromEntries(current.edges.length > 0 ? [note(current, current.cost)] : []);
  const round = steps.slice(
    steps.findLastIndex((step, i) => i <= index && step.kind === "start"),
    index + 1,
  );
  return Object.fromEntries(round.filter(({ kind }) => kind !== "reject").map((step) => note(step, step.key)));
}
