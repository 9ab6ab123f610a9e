// A route as a passenger would tell it.
import type { Edge } from "../graph/graph.js";

/** A stretch of a route in one colour. */
export interface Leg {
  colour: string;
  stops: string[];
}

/** The legs and the walks, in order. A walk's colour is the empty string. */
export function stretchesOf(edges: readonly Edge[]): Leg[] {
  const stretches: Leg[] = [];
  for (const { from, to, colour } of edges) {
    if (stretches.at(-1)?.colour !== colour) stretches.push({ colour, stops: [from] });
    stretches[stretches.length - 1].stops.push(to);
  }
  return stretches;
}

/**
 * A route's stretches of one colour each. Each after the first is a change. An edge with no colour is a walk, and in
 * no leg.
 * @example legsOf((await solve(fiveVertexExample())).edges)
 */
export const legsOf = (edges: readonly Edge[]): Leg[] => stretchesOf(edges).filter(({ colour }) => colour !== "");
