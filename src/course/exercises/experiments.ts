// The exercises of the lesson on experiments.
import { solve } from "../../solver/index.js";
import { asInstance } from "./answers.js";
import { agreesOn, randomCases } from "./cases.js";
import { expectedPaths } from "./expected-paths.js";
import { right, wrong, type Grader } from "./graders.js";

export const EXPERIMENTS: Record<string, Grader> = {
  "expected-colours": agreesOn(
    randomCases((random) => {
      const most = random.next() < 0.5 ? 5 : 400;
      const [arcs, colours] = [random.between(2, most), random.between(2, most)];
      return {
        inputs: [arcs, colours],
        expected: Number((colours * (1 - (1 - 1 / colours) ** arcs)).toFixed(4)),
        about: `${arcs} arcs and ${colours} colours`,
      };
    }),
    1e-3,
  ),

  "expected-paths": expectedPaths,

  async "hard-instance"(answer) {
    const { stats } = await solve(asInstance(answer, 32, 150), { method: "dynamic-programming", memoryLimit: 8 });
    const labels = `The dynamic programme takes ${stats.stopped ? "over " : ""}${stats.nodes} labels from its queue`;
    return stats.nodes >= 1000 ? right(`${labels}.`) : wrong(`${labels}, short of 1000.`);
  },
};
