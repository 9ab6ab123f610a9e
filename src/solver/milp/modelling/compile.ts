// From a model's variables and rows to a programme with numbered columns.
import { InputError } from "../../../support/errors.js";
import { labelText, type Label } from "../notation.js";
import type { Program } from "../program.js";
import type { Constraint, Expression, Variable } from "./expression.js";
import type { Declaration } from "./variables.js";

export interface NamedRow {
  label: Label;
  row: Constraint;
}

export interface Objective {
  maximise: boolean;
  expression: Expression;
}

/** A model at one moment. */
export interface Contents {
  declarations: Declaration[];
  rows: NamedRow[];
  objective?: Objective;
}

export function foreign(variable: Variable, place: string): InputError {
  return new InputError(
    `${place} uses ${variable}, which is not a variable of this model. It belongs to another model, or to an earlier ` +
      "version of this one: run again the cells that made it, in order.",
  );
}

/** The columns are in the order of the declarations. */
export function compile({ declarations, rows, objective }: Contents, relax: boolean): Program {
  const columnOf = new Map<Variable, number>();
  const columns = declarations.flatMap(({ variables, lower, upper, integer }) =>
    variables.map((variable) => {
      columnOf.set(variable, columnOf.size);
      const cost = objective?.expression.terms.get(variable) ?? 0;
      return { name: String(variable), cost, lower, upper, integer: integer && !relax };
    }),
  );
  const columnsOf = ({ terms }: Expression, place: string): number[] =>
    Array.from(terms.keys(), (variable) => {
      const column = columnOf.get(variable);
      if (column === undefined) throw foreign(variable, place);
      return column;
    });
  if (objective) columnsOf(objective.expression, "The objective");
  const matrix = rows.map(({ label, row: { difference, sense } }) => {
    const name = labelText(label);
    const values = [...difference.terms.values()];
    return { name, columns: columnsOf(difference, `The row ${name}`), values, sense, rhs: 0 - difference.constant };
  });
  const constant = objective?.expression.constant ?? 0;
  return { maximise: objective?.maximise ?? false, constant, columns, rows: matrix };
}
