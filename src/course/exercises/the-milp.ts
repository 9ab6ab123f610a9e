// The exercises of the lesson on the integer programme: models for two variants of the problem.
import type { Instance, Route } from "../../graph/index.js";
import { counted } from "../../support/counted.js";
import { listsBy } from "../../support/groups.js";
import type { Counterexample } from "../lab/counterexample.js";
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

/** Says which rule of a variant a path breaks, in a sentence, or nothing if the path is allowed. */
type BrokenRule = (route: Route, k: number) => string | undefined;

const rivalsRule: BrokenRule = ({ colours }, k) => {
  if (hasRivals(colours)) return "Your path uses both rivals.";
  return colours.length > k ? `Your path uses ${counted(colours.length, "colour")}, but k is ${k}.` : undefined;
};

const ticketsRule: BrokenRule = (route, k) =>
  ticketsFor(route) > k ? `Your path needs ${counted(ticketsFor(route), "ticket")}, but k is ${k}.` : undefined;

/** Marks a method for a variant, and names the rule that its path breaks. */
function correctVariant(broken: BrokenRule, where?: (instance: Instance) => boolean): Grader {
  const grader = correctMethod({ tries: TRIES, where, allows: (route, { k }) => !broken(route, k) });
  return async (answer) => {
    const marked = await grader(answer);
    const found = marked.counterexample as Counterexample | undefined;
    if (found?.kind !== "infeasible" || !found.route) return marked;
    return { ...marked, feedback: `${marked.feedback} ${broken(found.route, found.instance.k)}` };
  };
}

export const THE_MILP: Record<string, Grader> = {
  "model-rivals": correctVariant(rivalsRule, ({ graph }) => hasRivals([...graph.colours])),
  "model-tickets": correctVariant(ticketsRule),
};
