// Finds the last two colours where gates say little. Take one of them, on an arc out of the near end. With the colours
// taken already it leads to a few vertices, its stops. The other colour must leave one of those stops, and must also
// enter the far end. So it is in two fans at once, which few colours are. If the first colour enters the far end
// too, it is followed from there as well, and the other must join the stops of the two ends.
import { lowestBit } from "../../../support/bits.js";
import type { Front } from "../front.js";
import type { Gates } from "../gates.js";
import { ALL_ARCS, ARCS_PER_MASK, bitOf, oneIfAny, wholeFan } from "./fan-masks.js";
import { IN_FAN } from "./fans.js";
import { Overlaps } from "./overlaps.js";
import { MOST_LISTED, Spread } from "./spread.js";
import type { Trial } from "./trial.js";

const FAN_WORK = 6;
const PAIR_WORK = 3;

interface End {
  readonly front: Front;
  readonly spread: Spread;
  readonly overlaps: Overlaps;
}

export class PairsByStops {
  /** How often no colour of a far fan had a sequel and was in the fan of a stop. */
  withoutOverlap = 0;
  /** How often a pair passed every test, and then led nowhere. */
  deadEnds = 0;
  private ownWork = 0;
  private near: End;
  private far: End;
  /** The cost of getting to the near vertex, and the gates that are shut there. */
  private cost = 0;
  private shut = 0;
  /** The stops that share colours with a far fan, each with the far arcs that have them. */
  private readonly stops = new Int32Array(MOST_LISTED + 1);
  private readonly farArcs = new Int32Array(MOST_LISTED + 1);

  constructor(private readonly trial: Trial) {
    [this.near, this.far] = [trial.near, trial.far].map(({ front }) => ({
      front,
      spread: new Spread(front, trial.palette),
      overlaps: new Overlaps(front, trial.gates),
    }));
  }

  static bytes({ network: { vertexCount } }: Gates): number {
    return 2 * (Spread.bytes(vertexCount) + Overlaps.bytes(vertexCount));
  }

  get work(): number {
    const { near, far } = this;
    return this.ownWork + near.spread.work + near.overlaps.work + far.spread.work + far.overlaps.work;
  }

  /**
   * Whether two colours complete a path from u to one of the `live` entries of the far end, or too many vertices are
   * in reach to tell. `beyond` are the shut gates that no arc out of u can open.
   */
  two(u: number, cost: number, shut: number, beyond: number, live: number): boolean {
    const { trial } = this;
    if (this.near.front !== trial.near.front) [this.near, this.far] = [this.far, this.near];
    const { front, spread } = this.near;
    const { fans, reached } = trial.far;
    this.cost = cost;
    this.shut = shut;
    spread.reset(trial.columns, trial.columnCount);
    if (!spread.add(u, wholeFan(front, u), trial.nearLimit - cost)) return true;
    const farLimit = trial.farLimit(u, cost);
    let shared = 0;
    for (; live !== 0; live &= live - 1) {
      const i = lowestBit(live);
      const v = reached.vertex[i];
      if ((fans.together(v, front, u) & IN_FAN) !== 0) shared |= fans.shared(v, u);
      if (this.completes(0, spread.count, v, fans.touching(v, beyond), farLimit - reached.cost[i])) return true;
    }
    return shared !== 0 && this.sameAtBothEnds(u, shared, farLimit);
  }

  /** Whether one of these arcs out of u completes a path on which its colour enters the far end too. */
  private sameAtBothEnds(u: number, arcs: number, farLimit: number): boolean {
    const { front, spread } = this.near;
    const { firstArc, count } = spread;
    for (let first = 0, end = 0; first < count; first = end) {
      while (end < count && firstArc[end] === firstArc[first]) end++;
      const isShared = (arcs & bitOf(firstArc[first] - front.start[u])) !== 0;
      if (isShared && this.followFromFarEnd(first, end, farLimit)) return true;
    }
    return false;
  }

  /** The stops from `first` up to `end` are those of one arc. Its colour takes the far end to new vertices. */
  private followFromFarEnd(first: number, end: number, farLimit: number): boolean {
    const { trial } = this;
    const { vertex, firstArc, firstColour } = this.near.spread;
    const { front, spread } = this.far;
    const { reached } = trial.far;
    let mayNeedNoOther = false;
    for (let stop = first; stop < end; stop++) mayNeedNoOther ||= front.at[vertex[stop]] >= 0;
    if (mayNeedNoOther && trial.joins(firstArc[first], this.cost)) return true;
    for (let i = 0; i < reached.count; i++) {
      const arcs = spread.arcsOf(reached.vertex[i], firstColour[first]);
      if (arcs === 0) continue;
      const room = farLimit - reached.cost[i];
      spread.reset(trial.columns, trial.columnCount);
      if (!spread.add(reached.vertex[i], arcs, room)) return true;
      for (let j = 0; j < spread.count; j++) {
        const left = room - front.weight[spread.firstArc[j]];
        if (this.completes(first, end, spread.vertex[j], ALL_ARCS, left)) return true;
      }
    }
    return false;
  }

  /** Whether the colour of one of these arcs of v's fan, within the `room`, leads to it from one of these stops. */
  private completes(first: number, end: number, v: number, farArcs: number, room: number): boolean {
    const count = this.listOverlaps(first, end, v, farArcs);
    if (count === 0) {
      this.withoutOverlap++;
      return false;
    }
    const { trial, shut, stops } = this;
    const { pairs, table, firstRow, second } = trial;
    const { front } = this.far;
    const { start, colour } = front;
    const { firstColour } = this.near.spread;
    const { mask } = trial.gates;
    const pair = pairs.entries;
    const secondRow = pairs.cheapRow(second);
    this.ownWork += PAIR_WORK * count;
    for (let i = 0; i < count; i++) {
      const a = firstColour[stops[i]] & mask;
      const rest = shut & ~(table[a] | pair[firstRow + a] | pair[secondRow + a]);
      for (let arcs = this.farArcs[i]; arcs !== 0; arcs &= arcs - 1) {
        for (let arc = start[v] + lowestBit(arcs); arc < start[v + 1]; arc += ARCS_PER_MASK) {
          const b = colour[arc] & mask;
          if ((rest & ~(table[b] | pair[firstRow + b] | pair[secondRow + b] | pair[pairs.cheapRow(b) + a])) !== 0)
            continue;
          if (trial.isOpenTo(front, arc, room) && this.leaves(stops[i], colour[arc])) return true;
        }
      }
    }
    return false;
  }

  /** Lists the stops that share a colour with one of these arcs of v's fan that has a sequel. Returns their number. */
  private listOverlaps(first: number, end: number, v: number, wanted: number): number {
    const { trial, stops, farArcs } = this;
    const { sequels } = trial.far;
    const { overlaps } = this.far;
    const { vertex, firstColour } = this.near.spread;
    const { mask } = trial.gates;
    const paidFor = sequels.paidFor(v, trial.columns, trial.columnCount);
    const row = overlaps.row(v);
    let count = 0;
    for (let stop = first; stop < end; stop++) {
      const withSequel = paidFor | sequels.inColour(v, firstColour[stop] & mask);
      stops[count] = stop;
      count += oneIfAny((farArcs[count] = wanted & withSequel & overlaps.arcs[row + vertex[stop]]));
    }
    this.ownWork += FAN_WORK + end - first;
    return count;
  }

  /** Whether a path that leaves this stop by the last colour gets to the far front. */
  private leaves(stop: number, last: number): boolean {
    const { trial } = this;
    const { spread } = this.near;
    const from = spread.vertex[stop];
    const other = spread.firstColour[stop];
    const arcs = spread.arcsOf(from, last);
    if (arcs === 0 || last === other) return false;
    if (!spread.mayReach(this.far.front, from, arcs, other)) {
      this.deadEnds++;
      return false;
    }
    trial.push(last);
    const found = trial.joins(spread.firstArc[stop], this.cost);
    trial.pop(last);
    return found;
  }
}
