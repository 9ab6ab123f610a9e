// The modelling interface. Everything is kept by name, and giving a name again replaces what it named, so a notebook's
// cell can be edited and run again.
import { Graph } from "../../../graph/graph.js";
import type { PartialInstance } from "../../../graph/instance.js";
import { InputError, quote } from "../../../support/errors.js";
import { warnOfUnknownOptions, warnOnce } from "../../../support/options.js";
import { statementLatex, statementText, type Statement } from "../latex.js";
import { escaped, lpFile } from "../lp-file.js";
import { labelText, type Label } from "../notation.js";
import type { Sense } from "../program.js";
import { compile, foreign, type Contents, type NamedRow, type Objective } from "./compile.js";
import { checkRow, Constraint, expressionOf, formulaOf, listOf, writtenSum } from "./expression.js";
import type { Expression, Linear, Variable } from "./expression.js";
import { labelsOf } from "./indices.js";
import { inRow, sameRow, sameVariables } from "./row-checks.js";
import { mathematics, SHOW, Shown } from "./shown.js";
import { Solution } from "./solution.js";
import { solveProgram, type ModelSolveOptions } from "./solve.js";
import { checkName, declareFamily, declareOne } from "./variables.js";
import type { Declaration, Kind, Registry, VariableOptions, Variables } from "./variables.js";

/**
 * A mixed-integer linear programme of your own: variables, an objective and named rows.
 * @example
 * const model = new Model();
 * const [a, b] = [model.integer("a"), model.integer("b", { upper: 3 })];
 * model.maximise(a.plus(b.times(2)));
 * model.addRow("wood", a.times(2).plus(b.times(3)).atMost(12));
 * console.log(await model.solve());
 */
export class Model extends Shown {
  #registry: Registry = new Map();
  #declarations = new Map<string, Declaration>();
  /** The variables of those declarations. */
  #variables?: Set<Variable>;
  #rows = new Map<string, readonly NamedRow[]>();
  #objective?: Objective;
  readonly #instance?: PartialInstance;

  /** An instance is needed only to draw a solution whose arcs did not come from `graph.arcs()`. */
  constructor(instance?: PartialInstance | Graph) {
    super();
    this.#instance = instance instanceof Graph ? { graph: instance } : instance;
    if (this.#instance !== undefined && !(this.#instance?.graph instanceof Graph))
      throw new InputError("new Model takes an instance, a graph, or nothing.");
  }

  /** A variable that is 0 or 1. */
  binary(name: string, options: Pick<VariableOptions, "about"> = {}): Variable {
    return this.#one(name, "binary", options);
  }

  /** A variable that is a whole number, from 0 up unless the options say otherwise. */
  integer(name: string, options: VariableOptions = {}): Variable {
    return this.#one(name, "integer", options);
  }

  /** A continuous variable, from 0 up unless the options say otherwise. */
  real(name: string, options: VariableOptions = {}): Variable {
    return this.#one(name, "real", options);
  }

  /** A binary variable for each index: `const x = model.binaries("x", graph.arcs())`, and then `x(arc)`. */
  binaries<Index>(
    name: string,
    indices: Iterable<Index>,
    options: Pick<VariableOptions, "about"> = {},
  ): Variables<Index> {
    return this.#family(name, indices, "binary", options);
  }

  /** An integer variable for each index. */
  integers<Index>(name: string, indices: Iterable<Index>, options: VariableOptions = {}): Variables<Index> {
    return this.#family(name, indices, "integer", options);
  }

  /** A continuous variable for each index. */
  reals<Index>(name: string, indices: Iterable<Index>, options: VariableOptions = {}): Variables<Index> {
    return this.#family(name, indices, "real", options);
  }

  /** Sets the objective, to be made as small as possible. */
  minimise(objective: Linear): this {
    return this.#aim(objective, false);
  }

  /** Sets the objective, to be made as large as possible. */
  maximise(objective: Linear): this {
    return this.#aim(objective, true);
  }

  /** Adds one row, in place of any with that name: `model.addRow("budget", sum(colours, y).atMost(k))`. */
  addRow(name: string, row: Constraint): this;
  /** Adds one row, in place of any with that name: `model.addRow("budget", sum(colours, y), "<=", k)`. */
  addRow(name: string, left: Linear, sense: Sense, right: Linear): this;
  addRow(name: string, first: Constraint | Linear, ...rest: [Sense?, Linear?]): this {
    checkName(name, "row");
    const label = { name, index: [] };
    const [sense, right] = rest as [Sense, Linear];
    const written = inRow(label, () => (rest.length > 0 ? new Constraint(first as Linear, sense, right) : first));
    const named = this.#named(label, written);
    if (this.#rows.get(name)?.some(({ row }) => !sameVariables(row, named.row))) {
      const advice = "To keep several rows under one name, use addRows, or addCut in a loop.";
      warnOnce(`The row ${quote(name)} replaces one of that name with other variables. ${advice}`);
    }
    this.#rows.set(name, [named]);
    return this;
  }

  /**
   * Adds a row for each item, in place of any rows with that name. `rowOf` may also give a list of rows, or null.
   * `model.addRows("link", graph.arcs(), (a) => x(a).atMost(y(a.colour)))`
   */
  addRows<Item>(
    name: string,
    items: Iterable<Item>,
    rowOf: (item: Item) => Constraint | readonly Constraint[] | null,
  ): this {
    checkName(name, "rows");
    const list = listOf(items, `The items of the rows ${name}`);
    if (typeof rowOf !== "function") throw new InputError(`The rows ${name} need a function from an item to its row.`);
    const rows = labelsOf(name, list).flatMap((label, i) => {
      const made = inRow(label, () => rowOf(list[i]));
      return (made === null ? [] : [made].flat()).map((row) => this.#named(label, row));
    });
    this.#rows.set(name, rows);
    return this;
  }

  /** Adds a row beside those with that name, unless it is there already. For loops that find rows one by one. */
  addCut(name: string, row: Constraint): this {
    checkName(name, "row");
    const rows = this.#rows.get(name) ?? [];
    const named = this.#named({ name, index: [String(rows.length + 1)] }, row);
    if (!rows.some((other) => sameRow(other.row, row))) this.#rows.set(name, [...rows, named]);
    return this;
  }

  /** Takes out the rows with this name, if there are any. */
  removeRows(name: string): this {
    this.#rows.delete(name);
    return this;
  }

  /** The rows with this name, or all of them. */
  rows(name?: string): Constraint[] {
    return (name === undefined ? this.#contents().rows : (this.#rows.get(name) ?? [])).map(({ row }) => row);
  }

  /** A model with the same variables and rows, which can be changed without changing this one. It costs very little. */
  copy(): Model {
    const copy = new Model(this.#instance);
    copy.#registry = this.#registry;
    copy.#declarations = new Map(this.#declarations);
    copy.#variables = this.#variables;
    copy.#rows = new Map(this.#rows);
    copy.#objective = this.#objective;
    return copy;
  }

  /** Solves the model with HiGHS. Infeasible and unbounded are statuses of the solution, not errors. */
  async solve(options: ModelSolveOptions = {}): Promise<Solution> {
    warnOfUnknownOptions("model.solve", options, ["relax", "given", "timeLimit", "signal"]);
    const contents = this.#contents();
    for (const [i, row] of listOf(options.given ?? [], "given").entries())
      contents.rows.push(this.#named({ name: "given", index: [String(i + 1)] }, row));
    const relax = Boolean(options.relax);
    return new Solution(await solveProgram(compile(contents, relax), options), contents, relax, this.#instance);
  }

  /** The text of an LP file for glpsol, cbc or HiGHS; with `relax`, of the linear relaxation. */
  toLp(options: { relax?: boolean } = {}): string {
    warnOfUnknownOptions("model.toLp", options, ["relax"]);
    const program = compile(this.#contents(), Boolean(options.relax));
    const meanings = program.columns.map(({ name }) => escaped(name));
    return lpFile("A model written with kcsp", program, meanings);
  }

  /** The model as LaTeX for display mode, with long families of rows shortened. */
  toLatex(): string {
    return statementLatex(this.#statement());
  }

  override toString(): string {
    return statementText(this.#statement());
  }

  [SHOW](): unknown {
    return mathematics(this.toLatex(), this.toString());
  }

  #contents(): Contents {
    const [declarations, rows] = [[...this.#declarations.values()], [...this.#rows.values()].flat()];
    return { declarations, rows, objective: this.#objective };
  }

  #statement(): Statement {
    const { declarations, rows, objective } = this.#contents();
    return {
      objective: objective && { maximise: objective.maximise, sum: writtenSum(objective.expression) },
      rows: rows.map(({ label, row }) => ({ label, formula: formulaOf(row) })),
      variables: declarations,
    };
  }

  #one(name: string, kind: Kind, options: VariableOptions): Variable {
    return this.#declare(declareOne(this.#registry, name, kind, options)).variables[0];
  }

  #family<Index>(name: string, indices: Iterable<Index>, kind: Kind, options: VariableOptions): Variables<Index> {
    const { declaration, family } = declareFamily(this.#registry, name, indices, kind, options);
    this.#declare(declaration);
    return family;
  }

  #declare(declaration: Declaration): Declaration {
    this.#declarations.set(declaration.name, declaration);
    this.#variables = undefined;
    return declaration;
  }

  #checkVariables({ terms }: Expression, place: string): void {
    const known = (this.#variables ??= new Set([...this.#declarations.values()].flatMap(({ variables }) => variables)));
    for (const variable of terms.keys()) if (!known.has(variable)) throw foreign(variable, place);
  }

  #named(label: Label, given: unknown): NamedRow {
    const row = inRow(label, () => checkRow(given));
    this.#checkVariables(row.difference, `The row ${labelText(label)}`);
    return { label, row };
  }

  #aim(objective: Linear, maximise: boolean): this {
    const expression = expressionOf(objective, () => "The objective");
    this.#checkVariables(expression, "The objective");
    this.#objective = { maximise, expression };
    return this;
  }
}
