// What a model asks about a row as it is added.
import { InputError } from "../../../support/errors.js";
import { labelText, type Label } from "../notation.js";
import type { Constraint } from "./expression.js";

export function sameVariables({ difference: a }: Constraint, { difference: b }: Constraint): boolean {
  return a.terms.size === b.terms.size && [...a.terms.keys()].every((variable) => b.terms.has(variable));
}

export function sameRow(a: Constraint, b: Constraint): boolean {
  if (a.sense !== b.sense || a.difference.constant !== b.difference.constant || !sameVariables(a, b)) return false;
  return [...a.difference.terms].every(([variable, coefficient]) => b.difference.terms.get(variable) === coefficient);
}

/** Puts the row's name before the message of any mistake made in writing it. */
export function inRow<T>(label: Label, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`In the row ${labelText(label)}: ${error.message}`) : error;
  }
}
