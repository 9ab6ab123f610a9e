// Marks a separator for the rows "one star of each colour, summed, is at most k". Its rows must be valid, and one of
// them must be broken whenever a row of that family is.
import type { Edge, Instance, Route } from "../../graph/index.js";
import { simplePaths } from "../../solver/index.js";
import { checkRow, sum, type Constraint } from "../../solver/milp/modelling/expression.js";
import { Model } from "../../solver/milp/modelling/model.js";
import type { Solution } from "../../solver/milp/modelling/solution.js";
import type { Variables } from "../../solver/milp/modelling/variables.js";
import { shortfall } from "../../solver/milp/program.js";
import { searchInstances } from "../lab/counterexample.js";
import { spelt, type PathFault } from "../lab/judge.js";
import type { Panel } from "../lab/picture.js";
import { noProof } from "../lab/search.js";
import { instanceOf, type Sketch } from "../lab/sketch.js";
import { trial } from "../lab/trial.js";
import { asFunction } from "./answers.js";
import { right, wrong, type Grader } from "./graders.js";

const TRIES = 300;
const MOST_MIXED = 3;
const TOLERANCE = 1e-6;

interface Context extends Instance {
  model: Model;
  x: Variables<Edge>;
}

/** A path with its colours, which tell parallel arcs apart. */
const told = (route: Route): string => `${spelt(route)} (${route.edges.map(({ colour }) => colour).join(", ")})`;

/** The point to separate is an even mixture of these paths: the cheapest few. */
const mixedPaths = (instance: Instance): Route[] =>
  [...simplePaths(instance)].sort((a, b) => a.cost - b.cost).slice(0, MOST_MIXED);

function solutionAt(routes: Route[], { graph, model, x }: Context): Promise<Solution> {
  const used = routes.flatMap(({ edges }) => edges.map(x));
  const share = (arc: Edge): number => used.filter((variable) => variable === x(arc)).length / routes.length;
  return model.solve({ relax: true, given: graph.arcs().map((arc) => x(arc).equals(share(arc))) });
}

/** The largest left side of any row of the family. */
function highestScore({ graph, x }: Context, solution: Solution): number {
  const load = ({ from, colour }: Edge): number => {
    const star = graph.arcsFrom(from).filter((arc) => arc.colour === colour);
    return solution.value(sum(star, x));
  };
  const heaviest = new Map<string, number>();
  for (const arc of graph.arcs()) heaviest.set(arc.colour, Math.max(heaviest.get(arc.colour) ?? 0, load(arc)));
  return [...heaviest.values()].reduce((total, value) => total + value, 0);
}

function invalidRow(rows: Constraint[], context: Context): PathFault | undefined {
  for (const route of simplePaths(context)) {
    if (route.colours.length > context.k) continue;
    const row = rows.find(({ sense, difference: { terms, constant } }) => {
      const value = route.edges.reduce((total, arc) => total + (terms.get(context.x(arc)) ?? 0), constant);
      return shortfall(sense, value) > TOLERANCE;
    });
    if (row) return { kind: "violated", message: `The feasible path ${told(route)} breaks your row ${row}.`, route };
  }
  return undefined;
}

function panelsOf(instance: Instance, { route }: PathFault): Panel[] {
  if (route) return [{ title: `A feasible path, with k = ${instance.k}`, instance, path: route }];
  const routes = mixedPaths(instance);
  const title = routes.length > 1 ? `1/${routes.length} of the flow` : "All the flow";
  return routes.map((path) => ({ title, instance, path }));
}

export const starCuts: Grader = async (answer) => {
  const mine = asFunction(answer);
  const test = async (sketch: Sketch, hasty: boolean): Promise<PathFault | undefined> => {
    const instance = instanceOf(sketch);
    const routes = mixedPaths(instance);
    if (routes.length === 0 || routes[0].edges.length === 0) return undefined;
    const model = new Model(instance);
    const context = { ...instance, model, x: model.binaries("x", instance.graph.arcs()) };
    const solution = await solutionAt(routes, context);
    const ask = async (): Promise<Constraint[]> => [(await mine(context, solution)) ?? []].flat().map(checkRow);
    const tried = await trial(ask, context, hasty);
    if (tried.fault) return tried.fault;

    const rows = tried.answer as Constraint[];
    const invalid = invalidRow(rows, context);
    if (invalid || rows.some((row) => solution.violation(row) > 0)) return invalid;
    if (highestScore(context, solution) <= instance.k + TOLERANCE) return undefined;
    const point = `${routes.length > 1 ? "is shared equally by" : "follows"} ${routes.map(told).join(" and ")}`;
    const message = `With k = ${instance.k}, when the flow ${point}, some star row is broken. You return no broken row.`;
    return { kind: "unseparated", message };
  };
  const outcome = await searchInstances({ tries: () => TRIES, test }, panelsOf, {});
  const { finding } = outcome;
  return finding ? { ...wrong(finding.message), counterexample: finding } : right(noProof(outcome));
};
