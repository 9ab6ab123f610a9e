// What solving a model gives. It keeps its values however the model changes afterwards.
import type { Edge } from "../../../graph/edge.js";
import type { PartialInstance } from "../../../graph/instance.js";
import { InputError } from "../../../support/errors.js";
import type { Status, StopReason } from "../../types.js";
import { shortfall } from "../program.js";
import { foreign, type Contents } from "./compile.js";
import { checkRow, expressionOf, type Constraint, type Linear, type Variable } from "./expression.js";
import { flowOf, pathIn } from "./flow.js";
import { pictured, valueTable } from "./picture.js";
import { SHOW, Shown } from "./shown.js";
import type { Finding } from "./solve.js";
import type { Declaration, Variables } from "./variables.js";

/** A value this near to a whole number is that number. */
const NOISE = 1e-9;
/** HiGHS lets a row be broken by a tenth of this. A row with tiny or huge coefficients is judged in proportion. */
const TOLERANCE = 1e-6;

const tidy = (value: number): number => (Number.isInteger(value) ? value + 0 : Number(value.toPrecision(12)));

/** The answer of `model.solve()`. */
export class Solution extends Shown {
  /** `optimal`, `infeasible` and `unbounded` are proved. After a limit, `feasible` has a point and `unknown` has none. */
  readonly status: Status | "unbounded";
  /** The objective's value, or null without a point. */
  readonly objective: number | null;
  /** No point is better than this. It equals the objective when that is optimal. */
  readonly bound: number;
  /** Why the solve ended early, if it did. */
  readonly stopped?: StopReason;
  /** The size of the solver's own tree of branch and bound. */
  readonly nodes: number;
  /** The outcome in a sentence. */
  readonly message: string;
  readonly #values?: Map<Variable, number>;
  readonly #declarations: Declaration[];
  readonly #instance?: PartialInstance;

  constructor(finding: Finding, { declarations, objective }: Contents, relax: boolean, instance?: PartialInstance) {
    super();
    const { status, point } = finding;
    this.#declarations = declarations;
    this.#instance = instance;
    if (point) {
      const values = (this.#values = new Map());
      for (const { variables, integer } of declarations) {
        for (const variable of variables) {
          const [value, whole] = [point[values.size], Math.round(point[values.size])];
          values.set(variable, (integer && !relax) || Math.abs(value - whole) < NOISE ? whole : value);
        }
      }
    }
    const worst = objective?.maximise ? -Infinity : Infinity;
    this.status = status;
    this.objective = point ? this.value(objective?.expression ?? 0) : null;
    this.bound = finding.bound ?? this.objective ?? (status === "infeasible" ? worst : -worst);
    this.stopped = finding.stopped;
    this.nodes = finding.nodes;
    const stop = finding.stopped === "aborted" ? "The solve was interrupted" : "The time limit was reached";
    const falseRow = finding.falseRow && ` The row ${finding.falseRow} has no variables, and is false.`;
    this.message = {
      optimal: objective
        ? `Optimal${relax ? " for the relaxation" : ""}: the objective is ${this.objective}.`
        : "This point satisfies every row. The model has no objective, so any such point is optimal.",
      feasible: `${stop}. The best point found has the objective ${this.objective}, and the bound is ${tidy(this.bound)}.`,
      unknown: `${stop} before any point was found.`,
      infeasible: `Infeasible: no point satisfies all the rows and bounds.${falseRow ?? ""}`,
      unbounded: `Unbounded: the objective can be made as ${worst < 0 ? "large" : "small"} as you like. A row or a bound may be missing.`,
    }[status];
  }

  /** The value of a variable or an expression. */
  value(what: Linear): number {
    const { terms, constant } = expressionOf(what, () => "What solution.value is given");
    if (!this.#values) throw new InputError(`${what} has no value. ${this.message}`);
    let total = constant;
    for (const [variable, coefficient] of terms) {
      const value = this.#values.get(variable);
      if (value === undefined) throw foreign(variable, "The expression");
      total += coefficient * value;
    }
    return tidy(total);
  }

  /** By how much this point breaks a row, which need not be in the model. Exactly 0 if it holds, to within rounding. */
  violation(row: Constraint): number {
    const { difference, sense } = checkRow(row);
    const amount = shortfall(sense, this.value(difference));
    const size = [...difference.terms.values()].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    return amount > TOLERANCE * Math.min(1, size) + NOISE * size ? amount : 0;
  }

  /** The arcs whose variable is not zero, each with its `value`. Name the family if the model has several on arcs. */
  flow(family?: Variables<Edge>): (Edge & { value: number })[] {
    return flowOf(this.#arcFamily(family), (variable) => this.value(variable));
  }

  /**
   * The arcs of the path, in order and without any cycles that the point also carries; null if there is no point.
   * A method given to `solve` can return it. Name the family if the model has several on arcs.
   */
  path(family?: Variables<Edge>): Edge[] | null {
    if (!this.#values && this.status !== "unbounded") return null;
    const declaration = this.#arcFamily(family);
    if (!declaration && !this.#declarations.some(({ labels }) => labels.length === 0))
      throw new InputError("The model has no variables on arcs, so its solution holds no path.");
    const { name = "x", arcs = [], variables = [] } = declaration ?? {};
    const split = variables.find((variable) => !Number.isInteger(this.value(variable)));
    if (split)
      throw new InputError(`${split} is ${this.value(split)}, so this point is not a path. See solution.flow().`);
    const used = arcs.filter((_, i) => this.value(variables[i]) > 0);
    return pathIn(name, used, this.#instance);
  }

  override toString(): string {
    const rows = this.#values ? valueTable(this.#declarations, (variable) => this.value(variable)) : [];
    return [this.message, ...rows.map(({ variable, value }) => `  ${variable} = ${value}`)].join("\n");
  }

  [SHOW](): unknown {
    if (!this.#values) return this.message;
    return pictured(this.message, this.#declarations, (variable) => this.value(variable), this.#instance);
  }

  #arcFamily(family?: Variables<Edge>): Declaration | undefined {
    const onArcs = this.#declarations.filter(({ arcs }) => arcs);
    if (family === undefined && onArcs.length <= 1) return onArcs[0];
    const named = this.#declarations.find(
      ({ name, arcs, labels }) => name === family?.name && (arcs || labels.length === 0),
    );
    if (named) return named;
    const names = onArcs.map(({ name }) => name).join(", ") || "none";
    throw new InputError(
      `Say which family of arc variables you mean, as in solution.path(x). This model has: ${names}.`,
    );
  }
}
