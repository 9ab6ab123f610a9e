// The exercises of the lesson on valid inequalities.
import { digraph } from "../../graph/index.js";
import { lpRelaxation, simplePaths, solve } from "../../solver/index.js";
import type { Random } from "../../support/seeded.js";
import { asInstance } from "./answers.js";
import { agreesOn, randomCases, type Case } from "./cases.js";
import { right, wrong, type Grader } from "./graders.js";
import { sharperConflict } from "./sharper-conflict.js";
import { shuffled } from "../lab/random-sketch.js";

/** Two arcs of a graph without cycles, in which every arc is on some path. They conflict if no path has both. */
function conflictCase(random: Random): Case {
  const order = ["s", ...shuffled(random, [..."abcd"]).slice(0, random.between(2, 4)), "t"];
  const joins = order
    .slice(1, -1)
    .flatMap((vertex, i) => [
      order[random.between(0, i)] + vertex,
      vertex + order[random.between(i + 2, order.length - 1)],
    ]);
  const graph = digraph([...new Set(joins)].map(([from, to]) => [from, to, 1, "red"]));
  const routes = [...simplePaths({ graph, source: "s", target: "t" })];
  const reaches = (u: string, v: string): boolean =>
    routes.some(({ path }) => path.includes(u) && path.indexOf(u) <= path.indexOf(v));
  const [a, b] = shuffled(random, graph.edges());
  const [first, second, ...all] = [a, b, ...graph.edges()].map(({ from, to }) => `${from} → ${to}`);
  return {
    inputs: [a, b, reaches],
    expected: !routes.some(({ edges }) => [a, b].every((arc) => edges.some(({ index }) => index === arc.index))),
    about: `${first} and ${second}, in the graph with arcs ${all.join(", ")}`,
  };
}

export const STRONGER_MODELS: Record<string, Grader> = {
  conflict: agreesOn(randomCases(conflictCase)),

  "sharper-conflict": sharperConflict,

  async "cliques-win"(answer) {
    const instance = asInstance(answer, 12);
    const bound = async (inequalities: string[]): Promise<number> =>
      (await lpRelaxation(instance, { inequalities })).objective ?? Infinity;
    const [stars, cliques, { cost }] = [await bound(["10", "11"]), await bound(["cliques"]), await solve(instance)];
    if (cost === null) return wrong("Your instance has no feasible path.");
    if (stars > cost - 1e-6) return wrong(`(10) and (11) already reach the optimum, ${cost}.`);
    if (cliques < cost - 1e-6) return wrong(`Cliques give ${cliques}, short of the optimum, ${cost}.`);
    return right(`(10) and (11) give ${stars}; cliques give ${cost}, the optimum.`);
  },
};
