// How large a colour search will be, and which of its aids are worth building. These choices never change the optimum.
import type { Problem } from "../../graph/problem.js";
import { gateWork } from "./gates.js";
import { levelsOf } from "./levels.js";
import { takenArcsPerVertex } from "./scarcity.js";

/** Gates are built only for a tree that may take more than this work for each arc. */
const LEAST_WORK_PER_ARC = 2;
const MOST_GATE_WORK = 5_000_000;
/** More colours than this open every gate long before the last of them is taken. */
const MOST_K_FOR_GATES = 30;
/** So do colours that put more arcs than this out of each vertex. */
const MOST_TAKEN_ARCS_FOR_GATES = 2;
/** And so does a k that passes the number of levels by more than this. */
const MOST_SPARE_COLOURS_FOR_GATES = 1;
const MOST_TABLE_BYTES = 2 ** 27;
/** Larger tables wait until the tree has done as much work as making the rest of them will take. */
const TABLE_BYTES_AT_ONCE = 2 ** 25;
const TABLE_BYTES_PER_WORK = 64;

/** A rough count of the work of searching the whole tree, with no help from costs. */
export function estimatedWork({ network: { arcCount, vertexCount, colourCount }, k }: Problem): number {
  const degree = Math.max(2, arcCount / vertexCount);
  if (k * degree < colourCount) return 3 * degree ** (k - 1) + arcCount;
  // When colours are scarce the tree has a node per set, and its fronts are large.
  let sets = 1;
  for (let i = 0; i < Math.min(k, colourCount / 2); i++) sets *= (colourCount - i) / (i + 1);
  return sets * arcCount;
}

export function gatesPay(problem: Problem): boolean {
  const { network, k } = problem;
  const isLargeTree = estimatedWork(problem) > LEAST_WORK_PER_ARC * network.arcCount;
  if (k > MOST_K_FOR_GATES || !isLargeTree || gateWork(network) >= MOST_GATE_WORK) return false;
  if (k - levelsOf(problem)[problem.target] > MOST_SPARE_COLOURS_FOR_GATES) return false;
  return takenArcsPerVertex(network, k) <= MOST_TAKEN_ARCS_FOR_GATES;
}

/** The work after which a tree builds a look-ahead whose tables take this many bytes. */
export function lookAheadDueAt(tableBytes: number, memoryBytes: number): number {
  if (tableBytes >= Math.min(memoryBytes / 2, MOST_TABLE_BYTES)) return Infinity;
  return (tableBytes - TABLE_BYTES_AT_ONCE) / TABLE_BYTES_PER_WORK;
}
