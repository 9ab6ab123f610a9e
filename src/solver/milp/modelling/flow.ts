// Reading the values of a family of arc variables as a flow.
import type { Edge } from "../../../graph/edge.js";
import { listsBy } from "../../../support/groups.js";

export type Flow = (Edge & { value: number })[];

export interface Ends {
  source: string;
  target: string;
}

const TOLERANCE = 1e-6;

/** The vertices that send out more than they take in, and those that take in more. */
export function imbalances(flow: Flow): { sources: string[]; targets: string[] } {
  const surplus = new Map<string, number>();
  for (const { from, to, value } of flow) {
    surplus.set(from, (surplus.get(from) ?? 0) + value);
    surplus.set(to, (surplus.get(to) ?? 0) - value);
  }
  const where = (sign: number): string[] =>
    [...surplus].filter(([, amount]) => sign * amount > TOLERANCE).map(([vertex]) => vertex);
  return { sources: where(1), targets: where(-1) };
}

/** A simple path along some of the arcs, found breadth first, so that cycles are left out. */
export function pathAlong(arcs: Edge[], { source, target }: Ends): Edge[] | undefined {
  const leaving = listsBy(arcs, ({ from }) => from);
  const via = new Map<string, Edge | undefined>([[source, undefined]]);
  for (const vertex of via.keys()) {
    for (const arc of leaving.get(vertex) ?? []) if (!via.has(arc.to)) via.set(arc.to, arc);
  }
  if (!via.has(target)) return undefined;
  const path: Edge[] = [];
  for (let arc = via.get(target); arc; arc = via.get(arc.from)) path.push(arc);
  return path.reverse();
}
