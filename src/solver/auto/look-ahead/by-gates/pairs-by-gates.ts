// Finds the last colours where gates are strong. An arc out of the near end and an arc into the far end must between
// them open every gate still shut, and each needs a sequel. Few pairs pass, and only those are followed arc by arc.
import { lowestBit, popcount } from "../../../../support/bits.js";
import { FREE } from "../../palette.js";
import { ALL_ARCS, ARCS_PER_MASK } from "../fan-masks.js";
import type { GateTrial } from "./gate-trial.js";

/** Up to this many arcs, trying them is quicker than looking up their sequels. */
const FEW_ARCS = 2;

export class PairsByGates {
  /** How often the gates let arcs of a far fan through, and none of them had a sequel. */
  withoutSequel = 0;

  constructor(private readonly trial: GateTrial) {}

  /** Whether one colour out of u completes a path. */
  one(u: number, cost: number, shut: number): boolean {
    const { near, columns, columnCount } = this.trial;
    const touching = near.fans.touching(u, shut);
    const arcs = touching === 0 ? 0 : touching & near.sequels.paidFor(u, columns, columnCount);
    return arcs !== 0 && this.completes(u, cost, arcs, this.trial.pairs.row(columns[columnCount - 1]), shut);
  }

  /**
   * Whether a colour out of u, and another of v's fan that fits in the `room` left at the far end, complete a path.
   * `beyond` are the shut gates that no arc out of u can open.
   */
  two(u: number, cost: number, v: number, room: number, shut: number, beyond: number): boolean {
    const { trial } = this;
    const { near, far, pairs, second, gates } = trial;
    const touching = far.fans.touching(v, beyond);
    if (touching === 0) return false;
    const isFew = popcount(touching) <= FEW_ARCS;
    const nearPaid = isFew ? ALL_ARCS : near.sequels.paidFor(u, trial.columns, trial.columnCount);
    const farPaid = isFew ? ALL_ARCS : far.sequels.paidFor(v, trial.columns, trial.columnCount);
    const candidates = isFew ? touching : touching & (farPaid | far.sequels.paidByOther(v, near.sequels, u, nearPaid));
    if (candidates === 0) this.withoutSequel++;
    const { start, colour, weight, ahead, far: next } = far.front;
    for (let arcs = candidates; arcs !== 0; arcs &= arcs - 1) {
      for (let arc = start[v] + lowestBit(arcs); arc < start[v + 1]; arc += ARCS_PER_MASK) {
        if (weight[arc] + ahead[next[arc]] >= room) continue;
        const column = colour[arc] & gates.mask;
        // The second colour is looked up in the far colour's row: those few rows stay in the processor's cache.
        const row = pairs.row(column);
        const rest = shut & ~(trial.opens(column) | pairs.entries[row + second]);
        if ((rest & beyond & ~near.fans.opensWithOne(u, column)) !== 0) continue;
        const partners = near.fans.touching(u, rest) & (nearPaid | near.sequels.inColour(u, column));
        if (partners === 0 || trial.state[colour[arc]] !== FREE) continue;
        trial.push(colour[arc]);
        const found = this.completes(u, cost, partners, row, rest);
        trial.pop(colour[arc]);
        if (found) return true;
      }
    }
    return false;
  }

  /** Whether one of these arcs out of u opens the rest, given the colour of this row too, and leads to the far front. */
  private completes(u: number, cost: number, arcs: number, row: number, rest: number): boolean {
    const { trial } = this;
    const { front } = trial.near;
    const { start, colour } = front;
    const { mask } = trial.gates;
    const room = trial.nearLimit - cost;
    for (; arcs !== 0; arcs &= arcs - 1) {
      for (let arc = start[u] + lowestBit(arcs); arc < start[u + 1]; arc += ARCS_PER_MASK) {
        if (!trial.isOpenTo(front, arc, room)) continue;
        const column = colour[arc] & mask;
        const forSecond = rest & ~(trial.opens(column) | trial.pairs.entries[row + column]);
        if (forSecond !== 0 && !this.secondOpens(forSecond, u, column)) continue;
        if (trial.joins(arc, cost)) return true;
      }
    }
    return false;
  }

  /** Whether the second colour tried opens these gates with a colour of u's fan. The quick tests come first. */
  private secondOpens(wanted: number, u: number, column: number): boolean {
    const { second, gates, near, pairs } = this.trial;
    const atMost = gates.touch[second] & near.fans.opensWithOne(u, second);
    return (wanted & ~atMost) === 0 && pairs.openTogether(second, column, wanted);
  }
}
