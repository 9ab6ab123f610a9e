// Declaring variables, one at a time or in families.
import { InputError, quote } from "../../../support/errors.js";
import { warnOfUnknownOptions } from "../../../support/options.js";
import { suggest } from "../../../support/suggest.js";
import { legendOf, type LegendEntry } from "../latex.js";
import { labelText, LATEX, PLAIN, type Label } from "../notation.js";
import type { Domain } from "../program.js";
import { described, listOf, Variable } from "./expression.js";
import { isArc, keyOf, labelsOf, subscriptsOf } from "./indices.js";
import { INSPECT, mathematics, SHOW } from "./shown.js";

/** A family of variables: call it with an index, as in `x(arc)` or `y("red")`. */
export type Variables<Index> = (index: Index) => Variable;

/** The bounds of a variable, and what it means. */
export interface VariableOptions {
  /** Default 0. For none, `-Infinity`. */
  lower?: number;
  /** Default `Infinity`. */
  upper?: number;
  /** A few words for the model's legend. */
  about?: string;
}

export type Kind = "binary" | "integer" | "real";

/** A variable or a family, as a model keeps it. */
export interface Declaration extends LegendEntry {
  variables: Variable[];
}

/** Every variable that a model and its copies have declared, so that declaring one again gives the same object. */
export type Registry = Map<string, Variable>;

export function checkName(name: unknown, what: string): void {
  if (typeof name !== "string" || name === "")
    throw new InputError(`The first argument must be a name for the ${what}, in quotes, not ${described(name)}.`);
}

function domainOf(name: string, kind: Kind, options: VariableOptions): Domain & { about?: string } {
  checkName(name, "variable");
  if (typeof options !== "object" || options === null || Symbol.iterator in options) {
    const hint = "For a family, use binaries, integers or reals.";
    throw new InputError(
      `The options of ${name} must be like { lower: 0, upper: 5 }, not ${described(options)}. ${hint}`,
    );
  }
  const binary = kind === "binary";
  warnOfUnknownOptions(`The ${kind} variable ${name}`, options, binary ? ["about"] : ["lower", "upper", "about"]);
  const { lower = 0, upper = Infinity } = binary ? { lower: 0, upper: 1 } : options;
  for (const bound of [lower, upper]) {
    if (typeof bound !== "number" || Number.isNaN(bound))
      throw new InputError(`The bounds of ${name} must be numbers, not ${described(bound)}.`);
  }
  const integer = kind !== "real";
  if ((integer ? Math.ceil(lower) : lower) > upper || lower === Infinity || upper === -Infinity)
    throw new InputError(`${name} has no ${integer ? "whole " : ""}value from ${lower} up to ${upper}.`);
  return { lower, upper, integer, about: options.about && String(options.about) };
}

function registered(registry: Registry, label: Label, key: string): Variable {
  const id = JSON.stringify([label.name, key, label.mark]);
  const variable = registry.get(id) ?? new Variable(label);
  registry.set(id, variable);
  return variable;
}

export function declareOne(registry: Registry, name: string, kind: Kind, options: VariableOptions): Declaration {
  const domain = domainOf(name, kind, options);
  const label = { name, index: [] };
  return { name, ...domain, labels: [label], variables: [registered(registry, label, "")] };
}

function unknownIndex({ name, labels, arcs }: Declaration, index: unknown): InputError {
  const asked = labelText({ name, index: subscriptsOf(index, "…").map((part) => (part === "" ? quote(part) : part)) });
  const names = labels.map((label) => label.index.join(", "));
  let hint = labels.length > 0 ? ` The first is ${labelText(labels[0])}.` : ` The family ${name} is empty.`;
  if (arcs) hint = isArc(index) ? " That arc was not in its list." : ` ${name} takes an arc, as from graph.arcs().`;
  else if (index === "" || (typeof index === "string" && index.includes(" + ")))
    hint = " An arc may have several colours or none: go through arc.colours, not arc.colour.";
  else if (typeof index === "string") hint = suggest(index, names) || hint;
  return new InputError(`There is no variable ${asked}.${hint}`);
}

/** An item that is listed twice gets one variable. */
export function declareFamily<Index>(
  registry: Registry,
  name: string,
  indices: Iterable<Index>,
  kind: Kind,
  options: VariableOptions,
): { declaration: Declaration; family: Variables<Index> } {
  const domain = domainOf(name, kind, options);
  const byKey = new Map(listOf<unknown>(indices, `The indices of ${name}`).map((item) => [keyOf(item), item]));
  const items = [...byKey.values()];
  const labels = labelsOf(name, items);
  const variables = new Map([...byKey.keys()].map((key, i) => [key, registered(registry, labels[i], key)]));
  const arcs = items.length > 0 && items.every(isArc) ? items : undefined;
  const declaration = { name, ...domain, labels, arcs, variables: [...variables.values()] };

  const family = (index: Index): Variable => {
    const variable = variables.get(keyOf(index));
    if (variable) return variable;
    throw unknownIndex(declaration, index);
  };
  const text = (): string => legendOf([declaration], PLAIN)[0].join(" ");
  Object.defineProperty(family, "name", { value: name });
  Object.assign(family, {
    toString: text,
    [INSPECT]: text,
    [SHOW]: () => mathematics(legendOf([declaration], LATEX)[0].join(" \\quad "), text()),
  });
  return { declaration, family };
}
