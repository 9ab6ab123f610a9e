// The library's flow model, as a Model that a reader can add to.
import type { Edge } from "../../../graph/edge.js";
import type { PartialInstance } from "../../../graph/instance.js";
import { problemOf } from "../../../graph/problem.js";
import { listsBy } from "../../../support/groups.js";
import { warnOfUnknownOptions } from "../../../support/options.js";
import { familyName, MEANINGS, sidesOf } from "../flow-text.js";
import { MODEL_OPTIONS, writeOut, type ModelOptions } from "../inspect.js";
import { ROW_FAMILIES } from "../rows.js";
import { Constraint, sum, type Expression, type Variable } from "./expression.js";
import { Model } from "./model.js";
import type { Variables } from "./variables.js";

const total = (terms: [Variable, number][]): Expression => sum(terms, ([variable, value]) => variable.times(value));

/**
 * The flow model as a `Model`, with its variables: `x(arc)` and `y(colour)`. Its rows are named "flow", "link" and
 * "budget", and its inequalities "(10)", "cliques" and so on.
 * @example
 * const { model, y } = await flowModel({ ...fiveVertexExample(), k: 3 });
 * model.addRow("no green", y("green").equals(0));
 * console.log((await model.solve()).objective);
 */
export async function flowModel(
  instance: PartialInstance,
  options: ModelOptions = {},
): Promise<{ model: Model; x: Variables<Edge>; y: Variables<string> }> {
  warnOfUnknownOptions("flowModel", options, MODEL_OPTIONS);
  const { arcs, colours, rows } = await writeOut(instance, options);
  const { source, target, k } = problemOf(instance);
  const { graph } = instance;
  const wanted = options.rows ?? ROW_FAMILIES;
  const supply = (v: string): number =>
    Number(v === graph.vertices.name(target)) - Number(v === graph.vertices.name(source));

  // The three main families are written here, so that each row is named after its vertex or arc.
  const model = new Model(instance);
  const x = model.binaries("x", graph.arcs(), { about: MEANINGS.x });
  const y = model.binaries("y", colours, { about: MEANINGS.y });
  model.minimise(sum(graph.arcs(), (arc) => x(arc).times(arc.cost)));
  if (wanted.includes("flow"))
    model.addRows("flow", graph.vertices, (v) =>
      sum(graph.arcsInto(v), x)
        .minus(sum(graph.arcsFrom(v), x))
        .equals(supply(v)),
    );
  if (wanted.includes("link"))
    model.addRows("link", graph.arcs(), (arc) => arc.colours.map((colour) => x(arc).atMost(y(colour))));
  if (wanted.includes("budget")) model.addRow("budget", sum(colours, y).atMost(Math.min(k, Number.MAX_SAFE_INTEGER)));

  const variables = [...arcs.map(x), ...colours.map(y)];
  for (const [family, members] of listsBy(rows, (row) => row.family)) {
    if (wanted.some((written) => written === family)) continue;
    model.addRows(familyName(family), members, (row) => {
      const [left, right] = sidesOf(row, variables);
      return new Constraint(total(left), row.sense, total(right).plus(row.rhs));
    });
  }
  return { model, x, y };
}
