// A gate is a test that the colours of every s-t path pass, and that depends on two colours at a time.
//
// Give each vertex a level. For every i from 1 to the target's level, a path climbs from below i to i or above.
//   - The last arc to do so ends at the target, or is followed by an arc that stays at i or above.
//   - The first arc to do so starts at the source, or follows an arc that lies below i.
// Each statement is one gate, and the two colours of such a pair of arcs open it. A set of colours that
// leaves a gate shut holds no path. With a bit per gate, testing a set takes a few table look-ups.
import { popcount } from "../../support/bits.js";
import { groupBy } from "../../support/groups.js";
import { levelsOf } from "./levels.js";
import type { Window } from "./window.js";

export interface Gates {
  /** A bit for each gate. */
  readonly all: number;
  /** Colour c has row and column `c & mask`. Colours that share a row open more gates, which is safe. */
  readonly mask: number;
  readonly size: number;
  /** `pair[a * size + b]`: the gates that colours a and b open together. Symmetric. */
  readonly pair: Int32Array;
  /** The same table without its zeros, which are most of it. Row a runs from `start[a]` to `start[a + 1]`. */
  readonly partners: { readonly start: Int32Array; readonly column: Uint16Array; readonly gates: Int32Array };
  /** The gates that a colour helps to open, with any partner. */
  readonly touch: Int32Array;
  /** The most gates that one colour touches. */
  readonly widest: number;
}

export const NO_GATES: Gates = {
  all: 0,
  mask: 0,
  size: 1,
  pair: new Int32Array(1),
  partners: { start: new Int32Array(2), column: new Uint16Array(0), gates: new Int32Array(0) },
  touch: new Int32Array(1),
  widest: 0,
};

const MOST_ROWS = 2048;
const BYTES_PER_PAIR = 10;
const MOST_LEVELS = 15;
const LAST_CLIMBS = 2 ** MOST_LEVELS - 1;
const FIRST_CLIMBS = LAST_CLIMBS << MOST_LEVELS;

/** The number of pairs of consecutive arcs, which is the work of building the gates. */
export function gateWork({ problem: { network } }: Window): number {
  const { vertexCount, inStart, outStart } = network;
  let pairs = 0;
  for (let v = 0; v < vertexCount; v++) pairs += (inStart[v + 1] - inStart[v]) * (outStart[v + 1] - outStart[v]);
  return pairs;
}

/** For each vertex, the bits of both gates of every chosen level that it has reached. */
function gatesBehind(window: Window): Int32Array {
  const level = levelsOf(window.problem);
  const top = Math.max(1, level[window.problem.target]);
  const count = Math.min(top, MOST_LEVELS);
  return level.map((height) => {
    const reached = (1 << Math.floor((Math.min(Math.max(height, 0), top) * count) / top)) - 1;
    return reached | (reached << MOST_LEVELS);
  });
}

/**
 * Two consecutive arcs u → v → w open the gates that are in both `asFirst` of the one and `asSecond` of the other, if
 * a path in the window can take them: if `upTo` of the one and `onFrom` of the other add up to less than the limit.
 */
function pairFacts({ problem: { network }, fromSource, toTarget }: Window, behind: Int32Array) {
  const { tail, head, weight } = network;
  const kindsAt = (v: number): number => (behind[v] & LAST_CLIMBS) | (~behind[v] & FIRST_CLIMBS);
  return {
    asFirst: tail.map((u, arc) => ~behind[u] & kindsAt(head[arc])),
    asSecond: head.map((w) => behind[w]),
    upTo: weight.map((arcWeight, arc) => fromSource.distance[tail[arc]] + arcWeight),
    onFrom: weight.map((arcWeight, arc) => arcWeight + toTarget.distance[head[arc]]),
  };
}

/** The gates that an arc opens by itself, because it starts or ends the path. */
function opensAlone({ problem, fromSource, toTarget, limit }: Window, behind: Int32Array, arc: number): number {
  const [u, v] = [problem.network.tail[arc], problem.network.head[arc]];
  if (fromSource.distance[u] + problem.network.weight[arc] + toTarget.distance[v] >= limit) return 0;
  const kinds = (u === problem.source ? FIRST_CLIMBS : 0) | (v === problem.target ? LAST_CLIMBS : 0);
  return behind[v] & ~behind[u] & kinds;
}

/** The tables take at most `bytes`. They are filled one row at a time, which keeps the writes close together. */
export function gatesOf(window: Window, bytes: number): Gates {
  const { network, target } = window.problem;
  const { tail, head, colour, outStart, inStart, inArc } = network;
  let mask = MOST_ROWS - 1;
  while (mask > 0 && BYTES_PER_PAIR * Math.min(network.colourCount, mask + 1) ** 2 > bytes) mask >>= 1;
  const size = Math.min(network.colourCount, mask + 1);
  const pair = new Int32Array(size * size);
  const touch = new Int32Array(size);
  const room = Math.min(size * size, 2 * gateWork(window) + size);
  const partners = { start: new Int32Array(size + 1), column: new Uint16Array(room), gates: new Int32Array(room) };
  const behind = gatesBehind(window);
  const { asFirst, asSecond, upTo, onFrom } = pairFacts(window, behind);
  const { limit } = window;
  const columnOf = colour.map((c) => c & mask);
  const rows = groupBy(columnOf, size);
  // A row is gathered in a small array, and only its entries that are not zero go to the large table.
  const gathered = new Int32Array(size);
  let count = 0;

  function open(column: number, gates: number): void {
    if (gates === 0) return;
    if (gathered[column] === 0) partners.column[count++] = column;
    gathered[column] |= gates;
  }

  function gatherPairsWith(arc: number): void {
    const [u, v] = [tail[arc], head[arc]];
    for (let next = outStart[v], end = outStart[v + 1]; next < end; next++)
      if (head[next] !== u && upTo[arc] + onFrom[next] < limit) open(columnOf[next], asFirst[arc] & asSecond[next]);
    for (let j = inStart[u], end = inStart[u + 1]; j < end; j++) {
      const last = inArc[j];
      if (tail[last] !== v && upTo[last] + onFrom[arc] < limit) open(columnOf[last], asFirst[last] & asSecond[arc]);
    }
  }

  function keepRow(row: number): void {
    for (let i = partners.start[row]; i < count; i++) {
      const column = partners.column[i];
      const gates = gathered[column];
      pair[row * size + column] = gates;
      partners.gates[i] = gates;
      touch[row] |= gates;
      gathered[column] = 0;
    }
    partners.start[row + 1] = count;
  }

  for (let row = 0; row < size; row++) {
    for (let i = rows.start[row]; i < rows.start[row + 1]; i++) {
      open(row, opensAlone(window, behind, rows.items[i]));
      gatherPairsWith(rows.items[i]);
    }
    keepRow(row);
  }
  const widest = touch.reduce((most, gates) => Math.max(most, popcount(gates)), 0);
  return { all: behind[target], mask, size, pair, partners, touch, widest };
}

/** The union of the first `count` of these columns, in the row of a table that starts at `offset`. */
export function unionOf(table: Int32Array, offset: number, columns: Int32Array, count: number): number {
  let bits = 0;
  for (let i = 0; i < count; i++) bits |= table[offset + columns[i]];
  return bits;
}

/** Adds one row of the pair table to the row that starts at `offset` in another table. */
export function addRow({ partners: { start, column, gates } }: Gates, row: number, to: Int32Array, offset = 0): void {
  for (let i = start[row], end = start[row + 1]; i < end; i++) to[offset + column[i]] |= gates[i];
}
