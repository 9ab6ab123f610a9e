// Reading the values of a family of arc variables as a flow, and as a path.
import type { Edge } from "../../../graph/edge.js";
import type { PartialInstance } from "../../../graph/instance.js";
import { InputError } from "../../../support/errors.js";
import { listsBy } from "../../../support/groups.js";
import type { Variable } from "./expression.js";
import type { Declaration } from "./variables.js";

type Flow = (Edge & { value: number })[];

export type Values = (variable: Variable) => number;

const TOLERANCE = 1e-6;

export function flowOf(declaration: Declaration | undefined, valueOf: Values): Flow {
  const { arcs = [], variables = [] } = declaration ?? {};
  return arcs.map((arc, i) => ({ ...arc, value: valueOf(variables[i]) })).filter(({ value }) => value !== 0);
}

/** The vertices that send out more than they take in, and those that take in more. An arc with no value carries 1. */
export function imbalances(flow: (Edge & { value?: number })[]): { sources: string[]; targets: string[] } {
  const surplus = new Map<string, number>();
  for (const { from, to, value = 1 } of flow) {
    surplus.set(from, (surplus.get(from) ?? 0) + value);
    surplus.set(to, (surplus.get(to) ?? 0) - value);
  }
  const where = (sign: number): string[] =>
    [...surplus].filter(([, amount]) => sign * amount > TOLERANCE).map(([vertex]) => vertex);
  return { sources: where(1), targets: where(-1) };
}

/** The simple path within the arcs that a flow uses. It is found breadth first, so cycles are left out. */
export function pathIn(family: string, used: Edge[], instance?: PartialInstance): Edge[] {
  const { sources, targets } = imbalances(used);
  if (sources.length === 0 && String(instance?.source) === String(instance?.target)) return [];
  if (sources.length !== 1 || targets.length !== 1) {
    const [starts, ends] = [sources, targets].map((list) => list.slice(0, 5).join(", ") || "no vertex");
    throw new InputError(
      `The flow ${family} is not one path: it starts at ${starts} and ends at ${ends}. Does every vertex have its flow row?`,
    );
  }
  const leaving = listsBy(used, ({ from }) => from);
  const via = new Map<string, Edge | undefined>([[sources[0], undefined]]);
  for (const vertex of via.keys()) {
    for (const arc of leaving.get(vertex) ?? []) if (!via.has(arc.to)) via.set(arc.to, arc);
  }
  const path: Edge[] = [];
  for (let arc = via.get(targets[0]); arc; arc = via.get(arc.from)) path.push(arc);
  return path.reverse();
}
