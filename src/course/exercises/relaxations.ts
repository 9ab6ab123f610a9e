// The exercises of the lesson on linear relaxations and branch and bound.
import { lpRelaxation, solve } from "../../solver/index.js";
import { fiveVertexExample } from "../examples/index.js";
import { asInstance, asNumber } from "./answers.js";
import { solvesIntegerProgrammes } from "./branch-on-integers.js";
import { right, wrong, type Grader } from "./graders.js";

export const RELAXATIONS: Record<string, Grader> = {
  async "lp-bound"(answer) {
    const value = asNumber(answer);
    const { objective } = await lpRelaxation({ ...fiveVertexExample(), k: 2 });
    const bound = objective ?? NaN;
    if (Math.abs(value - bound) < 1e-6)
      return right(`The bound is ${bound}, between the shortest path and the optimum.`);
    // "Too high" or "too low" would settle it, as the bound lies between two costs that the lesson gives.
    return wrong(`The relaxation's optimum is not ${value}. Split the flow, and add up the y that each colour needs.`);
  },

  async "lp-gap"(answer) {
    const instance = asInstance(answer, 12);
    const exact = await solve(instance);
    if (exact.cost !== null)
      return wrong(`${exact.path.join(" → ")} is within k colours, so the instance is feasible.`);
    const { objective } = await lpRelaxation(instance);
    if (objective === null) return wrong("The relaxation is infeasible too. Give the flow a way to split.");
    return right(`No path is within k colours, yet the relaxation has a point of cost ${objective}.`);
  },

  "branch-on-integers": solvesIntegerProgrammes,
};
