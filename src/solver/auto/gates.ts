// A gate is a test that the colours of every s-t path pass, and that depends on two colours at a time.
//
// Give each vertex a level. For every i from 1 to the target's level, a path climbs from below i to i or above.
//   - The last arc to do so ends at the target, or is followed by an arc that stays at i or above.
//   - The first arc to do so starts at the source, or follows an arc that lies below i.
// Each statement is one gate, and the two colours of such a pair of arcs open it. A set of colours that
// leaves a gate shut holds no path. With a bit per gate, testing a set takes a few table look-ups.
import type { Network } from "../../graph/network.js";
import type { Problem } from "../../graph/problem.js";
import { popcount } from "../../support/bits.js";
import { groupBy, pickInts, type Groups } from "../../support/groups.js";
import { levelsOf } from "./levels.js";

const MOST_COLUMNS = 8192;
const MOST_LEVELS = 15;
const LAST_CLIMBS = 2 ** MOST_LEVELS - 1;
const FIRST_CLIMBS = LAST_CLIMBS << MOST_LEVELS;

/** The number of pairs of consecutive arcs, which is the work of finding the partners of every colour. */
export function gateWork({ vertexCount, inStart, outStart }: Network): number {
  let pairs = 0;
  for (let v = 0; v < vertexCount; v++) pairs += (inStart[v + 1] - inStart[v]) * (outStart[v + 1] - outStart[v]);
  return pairs;
}

/** For each vertex, the bits of both gates of every chosen level that it has reached. */
function gatesBehind(problem: Problem): Int32Array {
  const level = levelsOf(problem);
  const top = Math.max(1, level[problem.target]);
  const count = Math.min(top, MOST_LEVELS);
  return level.map((height) => {
    const reached = (1 << Math.floor((Math.min(Math.max(height, 0), top) * count) / top)) - 1;
    return reached | (reached << MOST_LEVELS);
  });
}

/** Building it takes linear time. What two colours open together is worked out only when it is asked for. */
export class Gates {
  /** A bit for each gate. */
  readonly all: number;
  /** Colour c has the column `c & mask`, out of `size`. Colours that share a column open more gates, which is safe. */
  readonly mask = MOST_COLUMNS - 1;
  readonly size: number;
  /** By column: the gates that it opens with no partner, and those that it helps to open with any. */
  readonly alone: Int32Array;
  readonly touch: Int32Array;
  /** The most gates that one column touches. */
  readonly widest: number;
  readonly network: Network;
  /** The arcs of each column. */
  readonly byColumn: Groups;
  private readonly column: Int32Array;
  /** By arc. Two consecutive arcs open the gates that are in both `asFirst` of the one and `asSecond` of the other. */
  private readonly asFirst: Int32Array;
  private readonly asSecond: Int32Array;
  /** `column` and `asFirst` again, in the order of the arcs that enter each vertex. */
  private readonly inColumn: Int32Array;
  private readonly inAsFirst: Int32Array;

  constructor(problem: Problem) {
    const { network, source, target } = problem;
    const { tail, head, colour, inArc, arcCount } = network;
    const behind = gatesBehind(problem);
    this.network = network;
    this.all = behind[target];
    this.size = Math.min(network.colourCount, MOST_COLUMNS);
    this.alone = new Int32Array(this.size);
    this.column = new Int32Array(arcCount);
    this.asFirst = new Int32Array(arcCount);
    this.asSecond = pickInts(behind, head);
    for (let arc = 0; arc < arcCount; arc++) {
      const [before, after] = [behind[tail[arc]], behind[head[arc]]];
      const atEnds = (tail[arc] === source ? FIRST_CLIMBS : 0) | (head[arc] === target ? LAST_CLIMBS : 0);
      this.column[arc] = colour[arc] & this.mask;
      this.asFirst[arc] = ~before & ((after & LAST_CLIMBS) | (~after & FIRST_CLIMBS));
      this.alone[this.column[arc]] |= after & ~before & atEnds;
    }
    this.byColumn = groupBy(this.column, this.size);
    this.inColumn = pickInts(this.column, inArc);
    this.inAsFirst = pickInts(this.asFirst, inArc);
    this.addOwnPairs();
    this.touch = this.touched();
    this.widest = this.touch.reduce((most, gates) => Math.max(most, popcount(gates)), 0);
  }

  /** The gates that an arc of one column opens with an arc of the other. */
  between(a: number, b: number): number {
    const { asFirst, asSecond } = this;
    const { tail, head } = this.network;
    const { start, items } = this.byColumn;
    let opened = 0;
    for (let i = start[a]; i < start[a + 1]; i++) {
      const one = items[i];
      const [u, v] = [tail[one], head[one]];
      for (let j = start[b], end = start[b + 1]; j < end; j++) {
        const other = items[j];
        if (tail[other] === v) opened |= asFirst[one] & asSecond[other];
        if (head[other] === u) opened |= asFirst[other] & asSecond[one];
      }
    }
    return opened;
  }

  /** Adds `between(partner, c)` to `table[offset + c]` for every column c. Returns the number of pairs of arcs seen. */
  addPartners(partner: number, table: Int32Array, offset: number): number {
    const { column, asFirst, asSecond, inColumn, inAsFirst } = this;
    const { tail, head, outStart, inStart } = this.network;
    const { start, items } = this.byColumn;
    let pairs = 0;
    for (let i = start[partner]; i < start[partner + 1]; i++) {
      const arc = items[i];
      const [first, second, u, v] = [asFirst[arc], asSecond[arc], tail[arc], head[arc]];
      const [outEnd, inEnd] = [outStart[v + 1], inStart[u + 1]];
      for (let next = outStart[v]; next < outEnd; next++) table[offset + column[next]] |= first & asSecond[next];
      for (let last = inStart[u]; last < inEnd; last++) table[offset + inColumn[last]] |= inAsFirst[last] & second;
      pairs += outEnd - outStart[v] + inEnd - inStart[u];
    }
    return pairs;
  }

  /** Adds to `alone` what two consecutive arcs of one column open. */
  private addOwnPairs(): void {
    const { asFirst, asSecond, alone } = this;
    const { tail, head, vertexCount } = this.network;
    const { start, items } = this.byColumn;
    const entering = new Int32Array(vertexCount);
    for (let c = 0; c < this.size; c++) {
      for (let i = start[c]; i < start[c + 1]; i++) entering[head[items[i]]] |= asFirst[items[i]];
      for (let i = start[c]; i < start[c + 1]; i++) alone[c] |= entering[tail[items[i]]] & asSecond[items[i]];
      for (let i = start[c]; i < start[c + 1]; i++) entering[head[items[i]]] = 0;
    }
  }

  private touched(): Int32Array {
    const { asFirst, asSecond, column } = this;
    const { tail, head, vertexCount, arcCount } = this.network;
    const [entering, leaving] = [new Int32Array(vertexCount), new Int32Array(vertexCount)];
    for (let arc = 0; arc < arcCount; arc++) {
      entering[head[arc]] |= asFirst[arc];
      leaving[tail[arc]] |= asSecond[arc];
    }
    const touch = this.alone.slice();
    for (let arc = 0; arc < arcCount; arc++)
      touch[column[arc]] |= (entering[tail[arc]] & asSecond[arc]) | (asFirst[arc] & leaving[head[arc]]);
    return touch;
  }
}

/** The union of the first `count` of these columns, in the row of a table that starts at `offset`. */
export function unionOf(table: Int32Array, offset: number, columns: Int32Array, count: number): number {
  let bits = 0;
  for (let i = 0; i < count; i++) bits |= table[offset + columns[i]];
  return bits;
}
