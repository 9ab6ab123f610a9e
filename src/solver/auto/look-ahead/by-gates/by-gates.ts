// The look-ahead where gates are strong.
//
// The missing middle of a path leaves a vertex u of the near end by a new colour, and enters a vertex v of the far end
// by one. If the two colours differ, the gates can often rule out u and v as a pair, without looking at their arcs. A
// set of far vertices that are still possible is called `live`, and has a bit for each entry of the far end's list.
import { lowestBit } from "../../../../support/bits.js";
import type { Front } from "../../front.js";
import type { Gates } from "../../gates.js";
import { FREE, type Palette } from "../../palette.js";
import { ARCS_PER_MASK, bitOf } from "../fan-masks.js";
import { VISIT_WORK } from "../trial.js";
import { IN_FAN } from "./fans.js";
import { FarOpenings } from "./far-openings.js";
import { GateTrial } from "./gate-trial.js";
import { PairsByGates } from "./pairs-by-gates.js";
import { ThirdColour } from "./third-colour.js";

export class ByGates {
  readonly trial: GateTrial;
  readonly third: ThirdColour;
  readonly pairs: PairsByGates;
  /** How often it has looked for the last two colours. */
  tries = 0;
  private readonly farOpenings: FarOpenings;
  private visits = 0;

  constructor(palette: Palette, gates: Gates, fronts: Front[], reach: number) {
    this.trial = new GateTrial(palette, gates, fronts, reach);
    this.farOpenings = new FarOpenings(this.trial, reach);
    this.third = new ThirdColour(this.trial);
    this.pairs = new PairsByGates(this.trial);
  }

  get work(): number {
    return VISIT_WORK * this.visits + this.trial.work + this.third.work;
  }

  prepare(near: Front, limit: number): void {
    const { palette } = this.trial;
    this.trial.begin(near, limit);
    this.trial.table = palette.table();
    this.farOpenings.start(palette.k - palette.size - 1);
  }

  /** Brings the tables up to date for the arc's colour, and takes it. Colours after the first do without this. */
  tryArc(arc: number, cost: number, left: number, shut: number): boolean {
    const { trial } = this;
    const { palette, gates, table } = trial;
    const colour = trial.near.front.colour[arc];
    const atFarEndToo = this.farOpenings.add(colour & gates.mask, left) && left > 1;
    if (left <= 3) {
      trial.second = colour & gates.mask;
      trial.firstRow = trial.pairs.passingRow(trial.second);
      return this.take(arc, cost, left, shut, (1 << trial.far.reached.count) - 1, atFarEndToo);
    }
    palette.push(colour);
    trial.table = palette.table();
    const found = this.take(arc, cost, left, shut, 0, atFarEndToo);
    palette.pop();
    trial.table = table;
    return found;
  }

  /** Whether a path may go on through this arc of a free colour, with `left` more colours after it. */
  private take(arc: number, cost: number, left: number, shut: number, live: number, atFarEndToo: boolean): boolean {
    const { trial } = this;
    const { front } = trial.near;
    const { reached } = trial.far;
    const farCount = reached.count;
    const colour = front.colour[arc];
    const vertex = front.far[arc];
    trial.push(colour);
    if (left === 2) trial.second = colour & trial.gates.mask;
    const farEndTooLarge = atFarEndToo && !this.farOpenings.extend(trial.farLimit(vertex, cost), left);
    const newEntries = (1 << reached.count) - (1 << farCount);
    const found = farEndTooLarge || this.goOn(vertex, cost, left, shut, live | newEntries);
    reached.count = farCount;
    trial.pop(colour);
    return found;
  }

  /** Tries every vertex that the colours taken reach from this one within the limit. */
  private goOn(vertex: number, cost: number, left: number, shut: number, live: number): boolean {
    const { trial } = this;
    const { front, fans, reached } = trial.near;
    const { ahead } = front;
    const first = reached.count;
    reached.push(vertex, cost);
    let found = false;
    for (let i = first; !found && i < reached.count; i++) {
      const u = reached.vertex[i];
      this.visits++;
      front.arriveAt(u);
      const opens = fans.opens(u, trial.columns, trial.columnCount);
      const beyond = shut & ~opens;
      if (shut === 0 && trial.meetsAt(u)) found = true;
      else if ((opens & IN_FAN) !== 0 && !reached.extend(i, first, trial.nearLimit)) found = true;
      else if (left === 1) found = beyond === 0 && this.pairs.one(u, reached.cost[i], shut);
      else if (left === 2) found = this.twoMore(u, reached.cost[i], shut, beyond, live);
      else if (left === 3) found = this.threeMore(u, reached.cost[i], shut, beyond);
      else found = this.manyMore(u, reached.cost[i], shut, left);
    }
    reached.count = first;
    front.ahead = ahead;
    return found;
  }

  /** With more than three colours left, nothing is ruled out but what is too dear. */
  private manyMore(u: number, cost: number, shut: number, left: number): boolean {
    const { trial } = this;
    const { front } = trial.near;
    for (let arc = front.start[u], end = front.start[u + 1]; arc < end; arc++) {
      if (!trial.isOpenTo(front, arc, trial.nearLimit - cost)) continue;
      const rest = shut & ~trial.table[front.colour[arc] & trial.gates.mask];
      if (this.tryArc(arc, cost + front.weight[arc], left - 1, rest)) return true;
    }
    return false;
  }

  /** With three colours left. `beyond` are the shut gates that no arc out of u can open. */
  private threeMore(u: number, cost: number, shut: number, beyond: number): boolean {
    const { near, far } = this.trial;
    const { fans, reached } = far;
    const { latest } = this.farOpenings;
    let live = 0;
    let shared = 0;
    for (let i = 0; i < reached.count; i++) {
      const v = reached.vertex[i];
      const together = fans.together(v, near.front, u);
      if ((together & IN_FAN) !== 0) shared |= fans.shared(v, u);
      if (this.third.mayOpen(beyond & ~(latest[i] | together), u, v)) live |= 1 << i;
    }
    return (live | shared) !== 0 && this.eachColour(u, cost, shut, live, shared);
  }

  /** Tries the colours out of u, which leaves two. Those of the `shared` arcs make far vertices of their own live. */
  private eachColour(u: number, cost: number, shut: number, live: number, shared: number): boolean {
    const { trial } = this;
    const { near, columns, columnCount, nearLimit, state } = trial;
    const { start, colour, weight, ahead, leadsBack, far: next } = near.front;
    const { mask } = trial.gates;
    for (let arc = start[u], end = start[u + 1]; arc < end; arc++) {
      const isShared = (shared & bitOf(arc - start[u])) !== 0;
      if (live === 0 && !isShared) continue;
      const onward = cost + weight[arc];
      const w = next[arc];
      if (state[colour[arc]] !== FREE || onward + ahead[w] >= nearLimit) continue;
      const c = (columns[columnCount] = colour[arc] & mask);
      const rest = shut & ~trial.opens(c);
      const opens = near.fans.opens(w, columns, columnCount + 1);
      // Mostly the new colour takes neither end further, and then there is only w to try.
      if ((opens & IN_FAN) !== 0 || rest === 0 || leadsBack[w] === 1 || isShared) {
        if (this.take(arc, onward, 2, rest, live, isShared)) return true;
        continue;
      }
      this.visits++;
      trial.push(colour[arc]);
      trial.second = c;
      const found = this.twoMore(w, onward, rest, rest & ~opens, live);
      trial.pop(colour[arc]);
      if (found) return true;
    }
    return false;
  }

  /** Whether a colour out of u and a colour into a live vertex of the far end complete a path. */
  private twoMore(u: number, cost: number, shut: number, beyond: number, live: number): boolean {
    this.tries++;
    const { trial } = this;
    const { front, reached, fans } = trial.far;
    const { latest } = this.farOpenings;
    for (; live !== 0; live &= live - 1) {
      const i = lowestBit(live);
      const v = reached.vertex[i];
      const together = fans.together(v, trial.near.front, u);
      const mayDiffer = (beyond & ~(latest[i] | together | fans.opensWithOne(v, trial.second))) === 0;
      if (!mayDiffer && (together & IN_FAN) === 0) continue;
      const room = trial.farLimit(u, cost) - reached.cost[i];
      if (front.ahead[v] >= room) continue;
      if (mayDiffer && this.pairs.two(u, cost, v, room, shut, beyond)) return true;
      if ((together & IN_FAN) !== 0 && this.sameAtBothEnds(u, cost, v, shut)) return true;
    }
    return false;
  }

  /** Tries each colour that is in the fans of both u and v, which leaves the last one to be found further on. */
  private sameAtBothEnds(u: number, cost: number, v: number, shut: number): boolean {
    const { trial } = this;
    const { front, fans } = trial.near;
    const { columns, columnCount, pairs } = trial;
    const { start, colour, weight, far: next } = front;
    for (let arcs = trial.far.fans.shared(v, u); arcs !== 0; arcs &= arcs - 1) {
      for (let arc = start[u] + lowestBit(arcs); arc < start[u + 1]; arc += ARCS_PER_MASK) {
        if (!trial.isOpenTo(front, arc, trial.nearLimit - cost)) continue;
        const column = (columns[columnCount] = colour[arc] & trial.gates.mask);
        const rest = shut & ~(trial.opens(column) | pairs.entries[pairs.row(column) + trial.second]);
        const further = fans.opens(next[arc], columns, columnCount + 1);
        if ((further & IN_FAN) === 0 && (rest & ~further) !== 0) continue;
        // With one colour left, only the gates and the near end are consulted.
        if (this.take(arc, cost + weight[arc], 1, rest, 0, false)) return true;
      }
    }
    return false;
  }
}
