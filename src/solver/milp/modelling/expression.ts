// Linear expressions, and the rows that compare two of them. Neither ever changes once made.
import { InputError, quote } from "../../../support/errors.js";
import { formulaTerms, labelText, LATEX, PLAIN, termsOf, type Formula, type Label, type Sum } from "../notation.js";
import type { Sense } from "../program.js";
import { mathematics, SHOW, Shown } from "./shown.js";

/** A variable, an expression or a number. */
export type Linear = Expression | number;

const MOST_TERMS_SHOWN = 40;
/** Coefficients that cancel to this share of their size, as in 0.1 + 0.2 − 0.3, have cancelled. */
const ROUNDING = 1e-15;

/** A value that was not what was wanted, for a message. */
export function described(value: unknown): string {
  if (value instanceof Shown) return String(value).slice(0, 80);
  if (typeof value === "function") return "a function or a whole family (write x(arc), not x)";
  if (value instanceof Promise) return "a promise (put await before it)";
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : quote(value);
}

/** `place` names where the value was given. It is only called if the value is wrong. */
export function expressionOf(value: unknown, place: () => string): Expression {
  if (value instanceof Expression) return value;
  if (Number.isFinite(value)) return new Expression(new Map(), value as number);
  throw new InputError(`${place()} must be a variable, an expression or a finite number, not ${described(value)}.`);
}

/** Σ factor · expression. */
function combined(parts: Iterable<readonly [Expression, number]>): Expression {
  const terms = new Map<Variable, number>();
  let constant = 0;
  for (const [expression, factor] of parts) {
    constant += factor * expression.constant;
    for (const [variable, coefficient] of expression.terms) {
      const total = (terms.get(variable) ?? 0) + factor * coefficient;
      if (!Number.isFinite(total)) throw new InputError(`The coefficient of ${variable} is too large: it is ${total}.`);
      if (Math.abs(total) <= ROUNDING * Math.abs(factor * coefficient)) terms.delete(variable);
      else terms.set(variable, total);
    }
  }
  if (!Number.isFinite(constant))
    throw new InputError(`The constant of an expression is too large: it is ${constant}.`);
  return new Expression(terms, constant);
}

export const writtenSum = ({ terms, constant }: Expression): Sum => ({
  terms: Array.from(terms, ([variable, coefficient]) => [variable.label, coefficient]),
  constant,
});

/** A sum of variables, each times a number, plus a constant. */
export class Expression extends Shown {
  constructor(
    /** The coefficient of each variable. */
    readonly terms: ReadonlyMap<Variable, number>,
    readonly constant: number,
  ) {
    super();
  }

  /** This + other. */
  plus(other: Linear): Expression {
    return this.#added(other, 1, "What is added to");
  }

  /** This − other. */
  minus(other: Linear): Expression {
    return this.#added(other, -1, "What is taken from");
  }

  /** This × a number. */
  times(factor: number): Expression {
    if (Number.isFinite(factor)) return combined([[this, factor]]);
    const given: unknown = factor;
    if (!(given instanceof Expression))
      throw new InputError(`The coefficient of ${described(this)} must be a finite number, not ${described(given)}.`);
    throw new InputError(
      `${described(this)} times ${described(given)} is not linear: a variable can only be multiplied by a number.`,
    );
  }

  /** The row "this ≤ other". */
  atMost(other: Linear): Constraint {
    return new Constraint(this, "<=", other);
  }

  /** The row "this ≥ other". */
  atLeast(other: Linear): Constraint {
    return new Constraint(this, ">=", other);
  }

  /** The row "this = other". */
  equals(other: Linear): Constraint {
    return new Constraint(this, "=", other);
  }

  override toString(): string {
    return termsOf(writtenSum(this), PLAIN, MOST_TERMS_SHOWN).join(" ");
  }

  [SHOW](): unknown {
    return mathematics(termsOf(writtenSum(this), LATEX, MOST_TERMS_SHOWN).join(" "), String(this));
  }

  /** JavaScript calls this when an expression meets one of its operators. */
  override valueOf(): never {
    throw new InputError(
      `${described(this)} is not a number, so +, -, * and <= do not work on it. Write .plus(…), .minus(…), .times(…), ` +
        ".atMost(…), .atLeast(…) or .equals(…). For its value at a solution, write solution.value(…).",
    );
  }

  #added(other: Linear, sign: number, role: string): Expression {
    return combined([
      [this, 1],
      [expressionOf(other, () => `${role} ${described(this)}`), sign],
    ]);
  }
}

/** One unknown of a model. Its bounds are kept by the model, so that copies of a model can share it. */
export class Variable extends Expression {
  constructor(readonly label: Label) {
    const terms = new Map<Variable, number>();
    super(terms, 0);
    terms.set(this, 1);
  }

  override toString(): string {
    return labelText(this.label);
  }
}

/** A row: two expressions and how they compare. It binds a model only once it is added to it. */
export class Constraint extends Shown {
  readonly left: Expression;
  readonly right: Expression;
  /** left − right. */
  readonly difference: Expression;

  constructor(
    left: Linear,
    readonly sense: Sense,
    right: Linear,
  ) {
    super();
    if (!["<=", "=", ">="].includes(sense))
      throw new InputError(`The sense must be "<=", "=" or ">=", not ${described(sense)}.`);
    this.left = expressionOf(left, () => "The left side");
    this.right = expressionOf(right, () => `The right side of "${described(left)} ${PLAIN.signs[sense]} …"`);
    this.difference = this.left.minus(this.right);
  }

  override toString(): string {
    return formulaTerms(formulaOf(this), PLAIN, MOST_TERMS_SHOWN).join(" ");
  }

  [SHOW](): unknown {
    return mathematics(formulaTerms(formulaOf(this), LATEX, MOST_TERMS_SHOWN).join(" "), String(this));
  }
}

export const formulaOf = ({ left, sense, right }: Constraint): Formula => ({
  left: writtenSum(left),
  sense,
  right: writtenSum(right),
});

export function checkRow(row: unknown): Constraint {
  if (row instanceof Constraint) return row;
  throw new InputError(`Expected a row, such as x.atMost(1), x.atLeast(y) or x.equals(0), not ${described(row)}.`);
}

export function listOf<Item>(items: Iterable<Item>, what: string): Item[] {
  if (typeof items === "object" && items !== null && Symbol.iterator in items) return [...items];
  const given = typeof items === "function" ? "a function (call it, as in graph.arcs())" : described(items);
  throw new InputError(`${what} must be a list, not ${given}.`);
}

/**
 * Σ term(item) over the items. Without `term`, the items themselves are added up.
 * @example
 * const { graph } = fiveVertexExample();
 * const x = new Model().binaries("x", graph.arcs());
 * console.log(sum(graph.arcsFrom("A"), (arc) => x(arc).times(arc.cost)));
 */
export function sum<Item>(items: Iterable<Item>, term: (item: Item) => Linear): Expression;
export function sum(terms: Iterable<Linear>): Expression;
export function sum(items: Iterable<unknown>, term = (item: unknown): unknown => item): Expression {
  const list = listOf(items, "The first argument of sum");
  if (typeof term !== "function")
    throw new InputError(`The second argument of sum must be a function, such as x or (a) => x(a).times(2).`);
  return combined(list.map((item, i) => [expressionOf(term(item), () => `Term ${i + 1} of the sum`), 1]));
}
