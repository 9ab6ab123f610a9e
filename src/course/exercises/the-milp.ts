// The exercises of the lesson on the integer programme: models for two variants of the problem.
import type { Instance, Route } from "../../graph/index.js";
import { listsBy } from "../../support/groups.js";
import type { Grader } from "./graders.js";
import { correctMethod } from "./searches.js";

const RIVALS = ["red", "blue"];
const ARCS_PER_TICKET = 2;
/** Each try solves a model. */
const TRIES = 400;

const hasRivals = (colours: readonly string[]): boolean => RIVALS.every((colour) => colours.includes(colour));

function ticketsFor({ edges }: Route): number {
  const byColour = [...listsBy(edges, ({ colour }) => colour).values()];
  return byColour.reduce((total, arcs) => total + Math.ceil(arcs.length / ARCS_PER_TICKET), 0);
}

export const THE_MILP: Record<string, Grader> = {
  "model-rivals": correctMethod({
    tries: TRIES,
    where: ({ graph }: Instance) => hasRivals([...graph.colours]),
    allows: ({ colours }, { k }) => colours.length <= k && !hasRivals(colours),
  }),

  "model-tickets": correctMethod({ tries: TRIES, allows: (route, { k }) => ticketsFor(route) <= k }),
};
