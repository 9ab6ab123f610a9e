// A vertex's fan is the arcs that lead on from it, away from one end of the path. A set of a fan's arcs is a 32-bit
// mask, in which bit j stands for the arcs j, j + 32, and so on. In a larger fan a set may therefore hold more arcs
// than it should, which only lets more through.
import type { Front } from "../front.js";

export const ARCS_PER_MASK = 32;
export const ALL_ARCS = -1;

export const bitOf = (placeInFan: number): number => 1 << (placeInFan % ARCS_PER_MASK);

/** The mask of a vertex's fan, with no bit for an arc that it lacks. */
export function wholeFan({ start }: Front, vertex: number): number {
  const size = start[vertex + 1] - start[vertex];
  return size < ARCS_PER_MASK ? ~(ALL_ARCS << size) : ALL_ARCS;
}

/** 1 for a mask with a bit set, otherwise 0. Adding this to a count is faster than a branch that is hard to foresee. */
export const oneIfAny = (mask: number): number => (mask | -mask) >>> 31;
