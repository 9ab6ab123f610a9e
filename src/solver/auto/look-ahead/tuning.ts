// How the look-ahead is fitted to a graph. These choices change its speed, and never the optimum.
import { gateWork, type Gates } from "../gates.js";
import { ARCS_PER_MASK } from "./fan-masks.js";

/**
 * The look-ahead takes on subtrees with up to about this many leaves, within the reaches below. A larger one would too
 * often hold a path, and the tree then repeats the work.
 */
const MOST_LEAVES = 12_000;
const LEAST_REACH = 3;
const MOST_REACH = 5;
/** Gates lose their edge once many arcs of the average fan share a bit of its mask. */
const WIDEST_FOR_GATES = 1.125 * ARCS_PER_MASK;
/** They say too little if the pairs that they let through are followed for this many vertices at each try. */
const MOST_WALKED_PER_TRY = 24;
/** The first few tries prove nothing. */
const TRIES_IN_HAND = 100;
/** With more arcs of taken colours than this out of each vertex, an arc has too many stops to list. */
const MOST_TAKEN_ARCS = 0.85;

/** How many arcs out of a vertex have one of k colours, if colours are met in proportion to their arcs. */
function takenArcsPerVertex({ byColumn: { start }, size, network }: Gates, k: number): number {
  let pairs = 0;
  for (let column = 0; column < size; column++) {
    const arcs = start[column + 1] - start[column];
    pairs += arcs * (arcs - 1);
  }
  return (k * pairs) / network.arcCount / network.vertexCount;
}

/** The most colours that may be left after a child, for the look-ahead to search it. */
export function reachFor(gates: Gates, k: number): number {
  // The arcs that follow an average arc. Unlike the mean degree, this sees a dense core among many sparse vertices.
  const degree = gateWork(gates.network) / gates.network.arcCount;
  // With p taken arcs out of each vertex, a new colour leads to 1 + p + p² + ... = 1 / (1 - p) vertices.
  const branching = Math.max(2, degree) / Math.max(0, 1 - takenArcsPerVertex(gates, k));
  return Math.max(LEAST_REACH, Math.min(MOST_REACH, Math.floor(Math.log(MOST_LEAVES) / Math.log(branching))));
}

/** Tells when to stop finding the last two colours by gates, and to find them by stops. */
export function stopsAreDue(gates: Gates, k: number): (tries: number, walked: number) => boolean {
  if (takenArcsPerVertex(gates, k) > MOST_TAKEN_ARCS) return () => false;
  const isWide = gates.network.arcCount > WIDEST_FOR_GATES * gates.network.vertexCount;
  return (tries, walked) => isWide || walked > MOST_WALKED_PER_TRY * (tries + TRIES_IN_HAND);
}
