// Finds the last two colours without gates. Take one of them, on an arc out of the near end. With the colours taken
// already it leads to a few vertices, its stops. The other colour must leave one of those stops, and must also enter
// the far end. So it is in two fans at once, which few colours are. If the first colour enters the far end too, it is
// followed from there as well, and the other must join the stops of the two ends.
import { lowestBit } from "../../../../support/bits.js";
import { ALL_ARCS, ARCS_PER_MASK, bitOf, oneIfAny, wholeFan } from "../fan-masks.js";
import { MOST_VERTICES } from "../reached.js";
import { MOST_PROBES } from "./probes.js";
import { MOST_LISTED } from "./spread.js";
import type { StopTrial } from "./stop-trial.js";

const FAN_WORK = 6;
const PAIR_WORK = 3;

export class PairsByStops {
  /** How often no colour of a far fan had a sequel and was in the fan of a stop. */
  withoutOverlap = 0;
  /** How often a pair passed every test, and then led nowhere. */
  deadEnds = 0;
  work = 0;
  /** The first of the near end's entries whose stops are listed, and where the stops of each one end in that list. */
  private firstEntry = 0;
  private readonly stopsEnd = new Int32Array(MOST_VERTICES);
  /** The stops that share colours with a far fan, each with the far arcs that have them. */
  private readonly stops = new Int32Array(MOST_LISTED + 1);
  private readonly farArcs = new Int32Array(MOST_LISTED + 1);
  private readonly stopOfProbe = new Int32Array(MOST_PROBES);

  constructor(private readonly trial: StopTrial) {}

  /** Whether one colour completes a path from an entry of the near end, from `first` on. */
  one(first: number): boolean {
    const { trial } = this;
    const { front, reached } = trial.near;
    for (let i = first; i < reached.count; i++) {
      const u = reached.vertex[i];
      const cost = reached.cost[i];
      for (let arcs = this.sharedArcs(u); arcs !== 0; arcs &= arcs - 1) {
        for (let arc = front.start[u] + lowestBit(arcs); arc < front.start[u + 1]; arc += ARCS_PER_MASK)
          if (trial.isOpenTo(front, arc, trial.nearLimit - cost) && trial.joins(arc, cost)) return true;
      }
    }
    return false;
  }

  /** The same for two colours, with this limit for the far end. True also if too many vertices are in reach to tell. */
  two(first: number, farLimit: number): boolean {
    const { trial, stopsEnd } = this;
    const { front, spread, probes, reached } = trial.near;
    const far = trial.far.reached;
    this.firstEntry = first;
    probes.count = spread.count = 0;
    for (let i = first; i < reached.count; i++) {
      const u = reached.vertex[i];
      if (!spread.add(u, wholeFan(front, u), trial.nearLimit - reached.cost[i])) return true;
      stopsEnd[i - first] = spread.count;
    }
    if (spread.count === 0) return false;
    for (let i = 0; i < far.count; i++)
      if (this.completes(0, spread.count, far.vertex[i], farLimit - far.cost[i])) return true;
    for (let i = first, stop = 0; i < reached.count; stop = stopsEnd[i++ - first])
      if (this.sameAtBothEnds(reached.vertex[i], stop, stopsEnd[i - first], farLimit)) return true;
    return this.runProbes();
  }

  /** Whether the colour of the first arc towards this stop completes a path, with those taken. */
  private joinsBy(stop: number): boolean {
    const { reached, spread } = this.trial.near;
    let entry = 0;
    while (this.stopsEnd[entry] <= stop) entry++;
    return this.trial.joins(spread.firstArc[stop], reached.cost[this.firstEntry + entry]);
  }

  /** The arcs out of u whose colour may enter the far end too. */
  private sharedArcs(u: number): number {
    const { near, far } = this.trial;
    const { start, colour } = far.front;
    let shared = 0;
    for (let i = 0; i < far.reached.count; i++) {
      const v = far.reached.vertex[i];
      for (let arcs = far.overlaps.arcs[far.overlaps.row(v) + u]; arcs !== 0; arcs &= arcs - 1) {
        for (let arc = start[v] + lowestBit(arcs); arc < start[v + 1]; arc += ARCS_PER_MASK)
          shared |= near.arcs.of(u, colour[arc]);
      }
    }
    return shared;
  }

  /** Whether an arc out of u, whose stops are these, completes a path on which its colour enters the far end too. */
  private sameAtBothEnds(u: number, firstStop: number, endStop: number, farLimit: number): boolean {
    const { front, spread } = this.trial.near;
    const { firstArc } = spread;
    const shared = this.sharedArcs(u);
    for (let first = firstStop, end = first; shared !== 0 && first < endStop; first = end) {
      while (end < endStop && firstArc[end] === firstArc[first]) end++;
      const isShared = (shared & bitOf(firstArc[first] - front.start[u])) !== 0;
      if (isShared && this.followFromFarEnd(first, end, farLimit)) return true;
    }
    return false;
  }

  /** The stops from `first` up to `end` are those of one arc. Its colour takes the far end to new vertices. */
  private followFromFarEnd(first: number, end: number, farLimit: number): boolean {
    const { trial } = this;
    const { vertex, firstColour } = trial.near.spread;
    const { front, spread, reached } = trial.far;
    let mayNeedNoOther = false;
    for (let stop = first; stop < end; stop++) mayNeedNoOther ||= front.at[vertex[stop]] >= 0;
    if (mayNeedNoOther && this.joinsBy(first)) return true;
    for (let i = 0; i < reached.count; i++) {
      const arcs = trial.far.arcs.of(reached.vertex[i], firstColour[first]);
      if (arcs === 0) continue;
      const room = farLimit - reached.cost[i];
      spread.count = 0;
      if (!spread.add(reached.vertex[i], arcs, room)) return true;
      for (let j = 0; j < spread.count; j++) {
        if (this.completes(first, end, spread.vertex[j], room - front.weight[spread.firstArc[j]])) return true;
      }
    }
    return false;
  }

  /** Whether the colour of an arc of v's fan, within the `room`, leads to it from one of these stops. */
  private completes(first: number, end: number, v: number, room: number): boolean {
    const count = this.listOverlaps(first, end, v);
    if (count === 0) {
      this.withoutOverlap++;
      return false;
    }
    const { trial, stops } = this;
    const { front } = trial.far;
    const { start, colour } = front;
    const { probes, spread } = trial.near;
    this.work += PAIR_WORK * count;
    const { farArcs } = this;
    // Each turn takes one arc from an entry, and moves on if that was its last.
    for (let i = 0; i < count; i += 1 - oneIfAny((farArcs[i] &= farArcs[i] - 1))) {
      const stop = stops[i];
      for (let arc = start[v] + lowestBit(farArcs[i]), end = start[v + 1]; arc < end; arc += ARCS_PER_MASK) {
        if (!trial.shutGates.openTo(spread.firstColour[stop], colour[arc]) || !trial.isOpenTo(front, arc, room))
          continue;
        this.stopOfProbe[probes.count] = stop;
        probes.add(spread.vertex[stop], spread.firstColour[stop], colour[arc]);
        if (probes.count === MOST_PROBES && this.runProbes()) return true;
      }
    }
    return false;
  }

  /** Lists the stops that share a colour with an arc of v's fan that has a sequel. Returns their number. */
  private listOverlaps(first: number, end: number, v: number): number {
    const { trial, stops, farArcs } = this;
    const { sequels, overlaps } = trial.far;
    const { vertex, firstColour } = trial.near.spread;
    const { mask } = trial.gates;
    const paidFor = sequels.repay(v, end - first) ? sequels.paidFor(v, trial.columns, trial.columnCount) : ALL_ARCS;
    const row = overlaps.row(v);
    let count = 0;
    for (let stop = first; stop < end; stop++) {
      const withSequel = paidFor | sequels.inColour(v, firstColour[stop] & mask);
      stops[count] = stop;
      count += oneIfAny((farArcs[count] = withSequel & overlaps.arcs[row + vertex[stop]]));
    }
    this.work += FAN_WORK + end - first;
    return count;
  }

  /** Whether the two colours of one of the waiting probes complete a path. */
  private runProbes(): boolean {
    const { trial } = this;
    const { probes } = trial.near;
    const { count } = probes;
    if (count === 0) return false;
    const through = probes.run();
    if (through === 0) this.deadEnds++;
    for (let probe = 0; through !== 0 && probe < count; probe++) {
      if (((through >> probe) & 1) === 0) continue;
      trial.push(probes.lastColour[probe]);
      const found = this.joinsBy(this.stopOfProbe[probe]);
      trial.pop(probes.lastColour[probe]);
      if (found) return true;
    }
    return false;
  }
}
