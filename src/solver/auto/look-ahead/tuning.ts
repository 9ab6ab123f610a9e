// How the look-ahead is fitted to a graph. These choices change its speed, and never the optimum.
import { gateWork, type Gates } from "../gates.js";
import { takenArcsPerVertex } from "../scarcity.js";
import { ARCS_PER_MASK } from "./fan-masks.js";

/**
 * The look-ahead takes on subtrees with up to about this many leaves, within the reaches below. A larger one would too
 * often hold a path, and the tree then repeats the work.
 */
const MOST_LEAVES = 12_000;
const LEAST_REACH = 3;
const MOST_REACH = 5;
/** Gates say too little if the pairs that they let through are followed for this many vertices at each try. */
const MOST_WALKED_PER_TRY = 24;
/** The first few tries prove nothing. */
const TRIES_IN_HAND = 100;
/** With more arcs of taken colours than this out of each vertex, an arc has too many stops to list. */
const MOST_TAKEN_ARCS = 0.85;

/** The arcs that follow an average arc. Unlike the mean degree, this sees a dense core among many sparse vertices. */
const degreeOf = ({ network }: Gates): number => gateWork(network) / network.arcCount;

/** The most colours that may be left after a child, for the look-ahead to search it. */
export function reachFor(gates: Gates, k: number): number {
  // With p taken arcs out of each vertex, a new colour leads to 1 + p + p² + ... = 1 / (1 - p) vertices.
  const branching = Math.max(2, degreeOf(gates)) / Math.max(0, 1 - takenArcsPerVertex(gates.network, k));
  return Math.max(LEAST_REACH, Math.min(MOST_REACH, Math.floor(Math.log(MOST_LEAVES) / Math.log(branching))));
}

/** The ways of searching that suit a graph. With "either" the look-ahead starts with gates. */
export function waysFor(gates: Gates, k: number): "gates" | "stops" | "either" {
  if (takenArcsPerVertex(gates.network, k) > MOST_TAKEN_ARCS) return "gates";
  // Gates lose their edge once the arcs of a fan have to share the bits of its mask.
  return degreeOf(gates) > ARCS_PER_MASK ? "stops" : "either";
}

/** Whether gates say too little, given the tries for the last two colours and the vertices walked after them. */
export const gatesFailed = (tries: number, walked: number): boolean =>
  walked > MOST_WALKED_PER_TRY * (tries + TRIES_IN_HAND);
