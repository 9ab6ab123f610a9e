// Decides, without building it, that a subtree of the colour search holds no path. Nearly all of a search tree lies
// in its last levels, so this is where the time goes. It keeps no labels, only the vertices that each end reaches.
// It searches by gates or by stops, whichever suits the graph.
import type { Front } from "../front.js";
import type { Gates } from "../gates.js";
import type { Palette } from "../palette.js";
import { ByGates } from "./by-gates/by-gates.js";
import { GateTrial } from "./by-gates/gate-trial.js";
import { ByStops } from "./by-stops/by-stops.js";
import { StopTrial } from "./by-stops/stop-trial.js";
import { gatesFailed, reachFor, waysFor } from "./tuning.js";

export class LookAhead {
  /** A child with at most this many colours left after it is searched here. */
  readonly reach: number;
  /** The number of children that it has ruled out. */
  pruned = 0;
  /** Gates may give way to stops, but never the reverse. */
  way: ByGates | ByStops;
  private readonly maySwitch: boolean;
  private earlierWork = 0;

  constructor(
    private readonly palette: Palette,
    private readonly gates: Gates,
    private readonly fronts: Front[],
  ) {
    const ways = waysFor(gates, palette.k);
    this.reach = reachFor(gates, palette.k);
    this.way = new (ways === "stops" ? ByStops : ByGates)(palette, gates, fronts, this.reach);
    this.maySwitch = ways === "either";
  }

  /** The most that its tables take. */
  static bytes(gates: Gates, k: number): number {
    const ways = waysFor(gates, k);
    return Math.max(ways === "stops" ? 0 : GateTrial.bytes(gates), ways === "gates" ? 0 : StopTrial.bytes(gates));
  }

  get work(): number {
    return this.earlierWork + this.way.work;
  }

  /** Call once per node, before `survives`. */
  prepare(near: Front, limit: number): void {
    this.way.prepare(near, limit);
  }

  turnToStops(): void {
    this.earlierWork = this.work;
    this.way = new ByStops(this.palette, this.gates, this.fronts, this.reach);
  }

  /**
   * False only if no optimal path that the node stands for, within its limit and its half, leaves the near front by
   * this colour. `shut` is what the colour leaves shut.
   */
  survives(colour: number, shut: number): boolean {
    if (this.maySwitch) this.reconsider();
    const { way, palette } = this;
    const { near, farFrontCount } = way.trial;
    if (farFrontCount < 0) return true;
    const { front } = near;
    const left = palette.k - palette.size - 1;
    for (let exit = front.lastExit[colour]; exit >= 0; exit = front.exitTwin[exit]) {
      if (way.tryArc(front.exitArc[exit], front.exitCost(exit), left, shut)) return true;
    }
    this.pruned++;
    return false;
  }

  private reconsider(): void {
    const { way } = this;
    if (!(way instanceof ByGates && gatesFailed(way.tries, way.trial.walked))) return;
    this.turnToStops();
    this.prepare(way.trial.near.front, way.trial.limit);
  }
}
