import { penaltyExample, type SolveOptions } from "kcsp/solver";
import { replay, STEP } from "../parts/stepping.ts";
import type { Demo } from "../types.ts";

export default {
  controls: [{ kind: "range", name: "penalty", label: "Penalty, λ", min: 0, max: 8, step: 0.5, value: "6" }, STEP],
  render(values, cause) {
    const options: SolveOptions = { method: "heuristic", penalties: [Number(values.penalty)] };
    return replay(penaltyExample(), options, cause === "step" ? Number(values.step) : cause ? Infinity : 0, {
      room: 26,
    });
  },
} satisfies Demo;
