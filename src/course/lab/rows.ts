// A feasible path that breaks one of a reader's rows, which shows that the row is not a valid inequality.
import type { Edge, Instance, Route } from "../../graph/index.js";
import { simplePaths } from "../../solver/methods/brute-force.js";
import { Constraint, type Expression, type Variable } from "../../solver/milp/modelling/expression.js";
import { Model } from "../../solver/milp/modelling/model.js";
import type { Variables } from "../../solver/milp/modelling/variables.js";
import { shortfall } from "../../solver/milp/program.js";
import { warnOfUnknownOptions } from "../../support/options.js";
import { searchInstances, SKETCH_OPTIONS, type Counterexample, type CounterexampleOptions } from "./counterexample.js";
import { spelt, type PathFault } from "./judge.js";
import type { Panel } from "./picture.js";
import { announced, type Outcome, type SearchOptions } from "./search.js";
import { instanceOf, type Sketch } from "./sketch.js";
import { checkFunction, trial } from "./trial.js";

/** An instance, with a model that has the variables `x(arc)` and `y(colour)`. */
export interface RowContext extends Instance {
  model: Model;
  x: Variables<Edge>;
  y: Variables<string>;
}

/** What `rowCounterexample` takes besides the function. */
export interface RowOptions extends SearchOptions, Pick<CounterexampleOptions, "directed" | "colourSets" | "where"> {
  /** Whether a path may also pay for colours that it does not use, up to k, as the flow model allows. Default true. */
  spareColours?: boolean;
}

const TRIES = 1000;
const TOLERANCE = 1e-6;

/** Calls a reader's function. Rows that it returns count as if it had added them. */
export async function addRowsOf(mine: (context: RowContext) => unknown, context: RowContext): Promise<void> {
  const returned = [await mine(context)].flat().filter((row) => row instanceof Constraint);
  context.model.addRows("returned", returned, (row) => row);
}

/** Every set of at most k colours that holds the path's, the smallest first. */
function paymentsFor(route: Route, { graph, k }: Instance): string[][] {
  let sets = [route.colours];
  for (const colour of graph.colours) {
    if (route.colours.includes(colour)) continue;
    sets = sets.flatMap((set) => (set.length < k ? [set, [...set, colour]] : [set]));
  }
  return sets.sort((a, b) => a.length - b.length);
}

/** The value of an expression where these variables are 1 and the rest are 0. */
const valueAt = (ones: Variable[], { terms, constant }: Expression): number =>
  ones.reduce((total, variable) => total + (terms.get(variable) ?? 0), constant);

function brokenRow(context: RowContext, spareColours: boolean): PathFault | undefined {
  const { model, graph, x, y, k } = context;
  const rows = model.rows();
  const known = new Set([...graph.arcs().map(x), ...Array.from(graph.colours, y)]);
  const stranger = rows.flatMap(({ difference }) => [...difference.terms.keys()]).find((each) => !known.has(each));
  if (stranger) return { kind: "junk", message: `Your rows use ${stranger}. Only rows in x and y can be checked.` };

  const routes = [...simplePaths(context)].filter(({ colours }) => colours.length <= k);
  const exact = routes.map((route) => ({ route, paid: route.colours }));
  const generous = routes.flatMap((route) =>
    paymentsFor(route, context)
      .slice(1)
      .map((paid) => ({ route, paid })),
  );
  for (const { route, paid } of spareColours ? [...exact, ...generous] : exact) {
    const ones = [...route.edges.map(x), ...paid.map(y)];
    const row = rows.find(({ sense, difference }) => shortfall(sense, valueAt(ones, difference)) > TOLERANCE);
    if (!row) continue;
    const [left, right] = [row.left, row.right].map((side) => Number(valueAt(ones, side).toPrecision(6)));
    const spare = paid.slice(route.colours.length);
    const paying = spare.length > 0 ? `, when it also pays for ${spare.join(" and ")}, as k = ${k} allows` : "";
    const message =
      `The feasible path ${spelt(route)} violates your row ${row}${paying}. ` +
      `The left side is ${left} and the right side is ${right}.`;
    return { kind: spare.length > 0 ? "violated-by-spare" : "violated", message, route };
  }
  return undefined;
}

export async function searchRows(
  mine: (context: RowContext) => unknown,
  options: RowOptions,
): Promise<Outcome<Counterexample> & { anyRows: boolean }> {
  let anyRows = false;
  const test = async (sketch: Sketch, hasty: boolean): Promise<PathFault | undefined> => {
    const instance = instanceOf(sketch);
    const model = new Model(instance);
    const [x, y] = [model.binaries("x", instance.graph.arcs()), model.binaries("y", instance.graph.colours)];
    const context = { ...instance, model, x, y };
    const tried = await trial(() => addRowsOf(mine, context), context, hasty);
    anyRows ||= model.rows().length > 0;
    return tried.fault ?? brokenRow(context, options.spareColours ?? true);
  };
  const panelsOf = (instance: Instance, { route }: PathFault): Panel[] => [
    { title: `${route ? "A feasible path" : "The instance"}, with k = ${instance.k}`, instance, path: route },
  ];
  return { ...(await searchInstances({ tries: () => TRIES, test }, panelsOf, options)), anyRows };
}

/**
 * Searches for a feasible path that violates one of the rows that your function adds to the model, or returns.
 * @example
 * const found = await rowCounterexample(({ model, x, graph, k }) => model.addRow("short", sum(graph.arcs(), x), "<=", k));
 * console.log(found?.message);
 */
export async function rowCounterexample(
  mine: (context: RowContext) => unknown,
  options: RowOptions = {},
): Promise<Counterexample | null> {
  checkFunction(mine, "rowCounterexample");
  warnOfUnknownOptions("rowCounterexample", options, [...SKETCH_OPTIONS, "spareColours"]);
  const outcome = await searchRows(mine, options);
  if (outcome.finding || outcome.anyRows) return announced(outcome, options);
  if (!options.quiet) console.log("Your function added no row on any instance, so there was nothing to check.");
  return null;
}
