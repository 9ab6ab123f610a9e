// A vertex's fan is the arcs that lead on from it, away from one end of the path. A set of a fan's arcs is a 32-bit
// mask, in which bit j stands for the arcs j, j + 32, and so on. In a larger fan a set may therefore hold more arcs
// than it should, which only lets more through.

export const ARCS_PER_MASK = 32;

export const bitOf = (placeInFan: number): number => 1 << (placeInFan % ARCS_PER_MASK);
