// The exercises of the lesson on the default method.
import type { Edge, Graph, Instance } from "../../graph/index.js";
import { readableLayered } from "../examples/original.js";
import type { Rules } from "../lab/judge.js";
import { written } from "./answers.js";
import { optimalPath, type Grader } from "./graders.js";
import { correctMethod } from "./searches.js";

/** The instance of the exercise "beat-the-search". */
export const beatTheSearchInstance = (): Promise<Instance> =>
  readableLayered({ layers: 4, width: 2, colours: 5, seed: 3 }, 1.7);

/** Whether no walk from the arc's head takes an arc of its colour. */
function isSurelyLast(graph: Graph, { to, colour }: Edge): boolean {
  const reached = new Set([to]);
  for (const vertex of reached) {
    for (const arc of graph.arcsFrom(vertex)) {
      if (arc.colour === colour) return false;
      reached.add(arc.to);
    }
  }
  return true;
}

const judgeColoursAhead: Rules["judge"] = (answer, { graph }, { paths }) => {
  const counts = paths.map(({ edges }) => edges.filter((arc) => isSurelyLast(graph, arc)).length);
  const fewest = Math.min(...counts);
  if (answer === fewest) return undefined;
  const given = `Your function returns ${written(answer)}`;
  if (paths.length === 0) return `${given}, but the target cannot be reached, so Infinity is right.`;
  const route = paths[counts.indexOf(fewest)];
  return { message: `${given}, but the fewest surely last arcs on a path is ${fewest}, on ${route.path.join(" → ")}.` };
};

export const INSIDE_AUTO: Record<string, Grader> = {
  "beat-the-search": optimalPath(beatTheSearchInstance),
  // Allowing no path keeps the optimum, which plays no part here, out of the counterexample's picture.
  "colours-ahead": correctMethod({ directed: true, allows: () => false, judge: judgeColoursAhead }),
};
