// Decides, without building it, that a subtree of the colour search holds no path. Nearly all of a search tree lies
// in its last levels, so this is where the time goes. It keeps no labels, only the vertices that each end reaches.
//
// The missing middle of a path leaves the near end by a new colour and enters the far end by one. With two colours
// left that names them both. The pair must open every gate still shut, and each of its two arcs needs a sequel: the
// last two levels need no search. The few pairs that pass are followed arc by arc, since they need not make a path.
import { lowestBit, popcount } from "../../support/bits.js";
import { ARCS_PER_MASK } from "./fan-masks.js";
import { Fans, IN_FAN } from "./fans.js";
import type { Front } from "./front.js";
import type { Gates } from "./gates.js";
import { PairTable } from "./pair-table.js";
import { FREE, TAKEN, type Palette } from "./palette.js";
import { Reached } from "./reached.js";

/** A child with at most this many colours left after it is searched here. */
export const REACH = 3;
const VISIT_WORK = 8;
/** This many arcs are tried sooner than their sequels are looked up. */
const FEW_ARCS = 2;
const ALL_ARCS = -1;

interface End {
  readonly front: Front;
  readonly fans: Fans;
  readonly reached: Reached;
}

export class LookAhead {
  /** The number of children that it has ruled out, and of last colours that opened every gate but made no path. */
  pruned = 0;
  unjoined = 0;
  /** How often the gates let arcs of a far fan through, and none of them had a sequel. */
  withoutSequel = 0;
  private visits = 0;
  private near: End;
  private far: End;
  /** What a path must weigh less than, and the same less the detour that the far front has made already. */
  private limit = 0;
  private nearLimit = 0;
  /** How many of the far end's vertices are its front's own, or -1 if they are too many. */
  private farFrontCount = 0;
  /** The columns of the palette's colours, then of those tried here. */
  private readonly columns: Int32Array;
  private columnCount = 0;
  /** Colour c opens `table[c]` with the palette, and `pairs.entries[firstRow + c]` with the first colour tried here. */
  private table: Int32Array;
  private firstRow = 0;
  /** The column of the second colour tried here. Until there is one the first stands in, which opens nothing more. */
  private second = 0;
  private readonly pairs: PairTable;

  constructor(
    private readonly palette: Palette,
    private readonly gates: Gates,
    fronts: Front[],
    vertexCount: number,
  ) {
    this.pairs = new PairTable(gates);
    [this.near, this.far] = fronts.map((front) => ({
      front,
      fans: new Fans(front, gates, vertexCount),
      reached: new Reached(front, palette, REACH + 1),
    }));
    this.columns = new Int32Array(palette.k + 1);
    this.table = gates.alone;
  }

  static bytes(gates: Gates, vertexCount: number): number {
    return PairTable.bytes(gates) + 2 * Fans.bytes(gates, vertexCount);
  }

  get work(): number {
    const { near, far } = this;
    const ofEnds = near.fans.work + far.fans.work + near.reached.work + far.reached.work;
    return VISIT_WORK * this.visits + this.pairs.work + ofEnds;
  }

  get dominated(): number {
    return this.near.reached.dominated + this.far.reached.dominated;
  }

  /** Call once per node, before `survives`. */
  prepare(near: Front, limit: number): void {
    const { palette } = this;
    if (this.near.front !== near) [this.near, this.far] = [this.far, this.near];
    this.limit = limit;
    this.nearLimit = limit - this.far.front.detour;
    this.table = palette.table(this.gates);
    this.near.reached.count = 0;
    this.farFrontCount = this.far.reached.startAtExits() ? this.far.reached.count : -1;
    this.columnCount = palette.size;
    for (let i = 0; i < palette.size; i++) this.columns[i] = palette.taken[i] & this.gates.mask;
  }

  /** False only if no optimal path leaves the near front by this colour. `shut` is what the colour leaves shut. */
  survives(colour: number, shut: number): boolean {
    const { front } = this.near;
    const left = this.palette.k - this.palette.size - 1;
    if (this.farFrontCount < 0) return true;
    this.second = colour & this.gates.mask;
    this.firstRow = this.pairs.passingRow(this.second);
    for (let exit = front.lastExit[colour]; exit >= 0; exit = front.exitTwin[exit]) {
      if (this.take(front.exitArc[exit], front.exitCost(exit), left, shut)) return true;
    }
    this.pruned++;
    return false;
  }

  /** Whether a path may go on through this arc of a free colour, with `left` more colours after it. */
  private take(arc: number, cost: number, left: number, shut: number): boolean {
    const { state } = this.palette;
    const { gates } = this;
    const { front } = this.near;
    const { reached } = this.far;
    const farCount = reached.count;
    const colour = front.colour[arc];
    const vertex = front.far[arc];
    state[colour] = TAKEN;
    this.columns[this.columnCount++] = colour & gates.mask;
    if (left === 2) this.second = colour & gates.mask;
    // With one colour left, only the gates and the near end are consulted.
    const farEndTooLarge = left > 1 && !this.extendFar(colour & gates.mask, vertex, cost);
    const found = farEndTooLarge || this.goOn(vertex, cost, left, shut);
    reached.count = farCount;
    this.columnCount--;
    state[colour] = FREE;
    return found;
  }

  /** The limit for the far end, once the near end has come to this vertex at this cost. */
  private farLimit(vertex: number, cost: number): number {
    return this.limit - (cost - this.near.front.behind[vertex]);
  }

  /** Adds the vertices that the newest colour connects to the far end. False if they are too many. */
  private extendFar(column: number, nearVertex: number, nearCost: number): boolean {
    const { fans, reached } = this.far;
    for (let i = 0, before = reached.count; i < reached.count; i++) {
      fans.prepare(reached.vertex[i]);
      if (i < before && !fans.has(reached.vertex[i], column)) continue;
      if (!reached.extend(i, 0, this.farLimit(nearVertex, nearCost))) return false;
    }
    return true;
  }

  /** Tries every vertex that the colours taken reach from this one within the limit. */
  private goOn(vertex: number, cost: number, left: number, shut: number): boolean {
    const { front, fans, reached } = this.near;
    const { ahead } = front;
    const first = reached.count;
    reached.push(vertex, cost);
    let found = false;
    for (let i = first; !found && i < reached.count; i++) {
      const u = reached.vertex[i];
      this.visits++;
      front.arriveAt(u);
      found = shut === 0 && this.far.reached.holds(u, this.farFrontCount);
      if (found) break;
      if (left === 0) {
        found = !reached.extend(i, first, this.nearLimit);
        continue;
      }
      fans.prepare(u);
      const opens = fans.opens(u, this.columns, this.columnCount);
      if ((opens & IN_FAN) !== 0 && !reached.extend(i, first, this.nearLimit)) found = true;
      else if (left === 1) found = this.oneMore(u, reached.cost[i], shut, shut & ~opens);
      else if (left === 2) found = this.twoMore(u, reached.cost[i], shut, shut & ~opens);
      else found = this.threeMore(u, reached.cost[i], shut);
    }
    reached.count = first;
    front.ahead = ahead;
    return found;
  }

  /** Whether one colour out of u completes a path. `beyond` are the shut gates that no arc out of u can open. */
  private oneMore(u: number, cost: number, shut: number, beyond: number): boolean {
    if (beyond !== 0) return false;
    const arcs = this.near.fans.sequels.paidFor(u, this.columns, this.columnCount);
    return this.completes(u, arcs, cost, this.pairs.row(this.columns[this.columnCount - 1]), shut);
  }

  /** Whether the colour in this column leads on from a vertex of the far end. */
  private farHas(column: number): boolean {
    const { fans, reached } = this.far;
    for (let i = 0; i < reached.count; i++) if (fans.has(reached.vertex[i], column)) return true;
    return false;
  }

  /** Tries each free colour out of u that is cheap enough, which leaves two. */
  private threeMore(u: number, cost: number, shut: number): boolean {
    const { start, colour, weight, ahead, far: next } = this.near.front;
    const { table, firstRow, nearLimit, columns, columnCount } = this;
    const { fans } = this.near;
    const { leadsBack } = this.near.front;
    const { state } = this.palette;
    const { mask } = this.gates;
    const pair = this.pairs.entries;
    for (let arc = start[u], end = start[u + 1]; arc < end; arc++) {
      const onward = cost + weight[arc];
      if (state[colour[arc]] !== FREE || onward + ahead[next[arc]] >= nearLimit) continue;
      const c = colour[arc] & mask;
      const rest = shut & ~(table[c] | pair[firstRow + c]);
      const w = next[arc];
      columns[columnCount] = c;
      const opens = fans.opens(w, columns, columnCount + 1);
      // Mostly the new colour takes neither end further, and then there is only w to try.
      if ((opens & IN_FAN) !== 0 || rest === 0 || leadsBack[w] === 1 || this.farHas(c)) {
        if (this.take(arc, onward, 2, rest)) return true;
        continue;
      }
      this.visits++;
      state[colour[arc]] = TAKEN;
      this.columnCount++;
      this.second = c;
      const found = this.twoMore(w, onward, rest, rest & ~opens);
      this.columnCount--;
      state[colour[arc]] = FREE;
      if (found) return true;
    }
    return false;
  }

  /** Whether a colour out of u and a colour into the far end complete a path. `beyond` are out of the first's reach. */
  private twoMore(u: number, cost: number, shut: number, beyond: number): boolean {
    const { front, reached } = this.far;
    const farLimit = this.farLimit(u, cost);
    for (let i = 0; i < reached.count; i++) {
      const v = reached.vertex[i];
      const room = farLimit - reached.cost[i];
      if (front.ahead[v] >= room) continue;
      if (this.oneAtEachEnd(u, cost, v, room, shut, beyond) || this.sameAtBothEnds(u, cost, v, shut)) return true;
    }
    return false;
  }

  /** Tries each colour of v's fan that fits in the `room` left at the far end, with another colour out of u. */
  private oneAtEachEnd(u: number, cost: number, v: number, room: number, shut: number, beyond: number): boolean {
    const { start, colour, weight, ahead, far: next } = this.far.front;
    const { state } = this.palette;
    const { mask } = this.gates;
    const { table, firstRow, second, pairs } = this;
    const pair = pairs.entries;
    const touching = this.far.fans.touching(v, beyond);
    if (touching === 0) return false;
    const { sequels } = this.near.fans;
    const isFew = popcount(touching) <= FEW_ARCS;
    const paidFor = isFew ? ALL_ARCS : sequels.paidFor(u, this.columns, this.columnCount);
    const candidates = isFew ? touching : touching & this.withSequelAtFarEnd(u, paidFor, v);
    if (candidates === 0) this.withoutSequel++;
    for (let arcs = candidates; arcs !== 0; arcs &= arcs - 1) {
      for (let arc = start[v] + lowestBit(arcs); arc < start[v + 1]; arc += ARCS_PER_MASK) {
        if (weight[arc] + ahead[next[arc]] >= room) continue;
        const last = colour[arc];
        const column = last & mask;
        // This is `opens(column)`, read from the far colour's own row: those few rows stay in the processor's cache.
        const row = pairs.row(column);
        const rest = shut & ~(table[column] | pair[firstRow + column] | pair[row + second]);
        if ((rest & beyond & ~this.near.fans.opensWithOne(u, column)) !== 0 || state[last] !== FREE) continue;
        state[last] = TAKEN;
        const found = this.completes(u, paidFor | sequels.inColour(u, column), cost, row, rest);
        state[last] = FREE;
        if (found) return true;
      }
    }
    return false;
  }

  /** The arcs of v's fan that can have a sequel, while an arc of u's has one too. `paidFor` are those of u's that do. */
  private withSequelAtFarEnd(u: number, paidFor: number, v: number): number {
    const near = this.near.fans.sequels;
    const far = this.far.fans.sequels;
    return (
      far.paidFor(v, this.columns, this.columnCount) | far.inColourOf(v, near, u, paidFor) | far.mutual(v, near, u)
    );
  }

  /** Tries each colour that is in the fans of both u and v, which leaves the last one to be found further on. */
  private sameAtBothEnds(u: number, cost: number, v: number, shut: number): boolean {
    const { front } = this.near;
    for (let arcs = this.far.fans.shared(v, front, u); arcs !== 0; arcs &= arcs - 1) {
      const { start, colour, weight, ahead, far: next } = front;
      for (let arc = start[u] + lowestBit(arcs); arc < start[u + 1]; arc += ARCS_PER_MASK) {
        const onward = cost + weight[arc];
        if (onward + ahead[next[arc]] >= this.nearLimit || this.palette.state[colour[arc]] !== FREE) continue;
        const column = colour[arc] & this.gates.mask;
        const opens = this.opens(column) | this.pairs.entries[this.pairs.row(column) + this.second];
        const rest = shut & ~opens;
        const { fans } = this.near;
        this.columns[this.columnCount] = column;
        const further = fans.opens(next[arc], this.columns, this.columnCount + 1);
        if ((further & IN_FAN) === 0 && (rest & ~further) !== 0) continue;
        if (this.take(arc, onward, 1, rest)) return true;
      }
    }
    return false;
  }

  /** Whether one of these arcs out of u opens the rest, given the colour of this row too, and leads to the far front. */
  private completes(u: number, candidates: number, cost: number, row: number, rest: number): boolean {
    const { start, colour, weight, ahead, far: next } = this.near.front;
    const { state } = this.palette;
    const { mask } = this.gates;
    const pair = this.pairs.entries;
    for (let arcs = candidates & this.near.fans.touching(u, rest); arcs !== 0; arcs &= arcs - 1) {
      for (let arc = start[u] + lowestBit(arcs); arc < start[u + 1]; arc += ARCS_PER_MASK) {
        const onward = cost + weight[arc];
        const c = colour[arc];
        if (onward + ahead[next[arc]] >= this.nearLimit || state[c] !== FREE) continue;
        const forSecond = rest & ~this.opens(c & mask) & ~pair[row + (c & mask)];
        if (forSecond !== 0 && !this.secondOpens(forSecond, u, c & mask)) continue;
        state[c] = TAKEN;
        const found = this.goOn(next[arc], onward, 0, 0);
        state[c] = FREE;
        if (found) return true;
        this.unjoined++;
      }
    }
    return false;
  }

  /** Whether the second colour tried here opens these gates with a colour of u's fan. The quick tests come first. */
  private secondOpens(wanted: number, u: number, column: number): boolean {
    const { second } = this;
    const atMost = this.gates.touch[second] & this.near.fans.opensWithOne(u, second);
    return (wanted & ~atMost) === 0 && this.pairs.openTogether(second, column, wanted);
  }

  /** The gates that the colour in this column opens, with the palette or with the first colour tried here. */
  private opens(column: number): number {
    const pair = this.pairs.entries;
    return this.table[column] | pair[this.firstRow + column];
  }
}
