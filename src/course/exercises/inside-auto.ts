// The exercises of the lesson on the default method.
import type { Edge, Graph } from "../../graph/index.js";
import type { Rules } from "../lab/judge.js";
import { asNumber, written } from "./answers.js";
import { right, wrong, type Grader } from "./graders.js";
import { correctMethod } from "./searches.js";

/** The cost of s → a → d → f → t, the cheapest way on from s → a that meets orange again. */
const ORANGE_AGAIN = 4 + 6 + 6 + 3;

const lastSpent: Grader = (answer) => {
  const limit = asNumber(answer);
  if (limit === ORANGE_AGAIN) return right("The cheapest way through another orange arc costs exactly that much.");
  return limit > ORANGE_AGAIN
    ? wrong(`At U = ${limit} orange is live: the label can take another orange arc and stay below the limit.`)
    : wrong(`At U = ${limit} orange is spent, but it is still spent at a larger limit.`);
};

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
  "last-spent": lastSpent,
  "colours-ahead": correctMethod({ directed: true, judge: judgeColoursAhead }),
};
