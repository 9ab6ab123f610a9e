// With three colours left, one leaves the near end, another enters the far end, and the third may lie anywhere. (The
// caller tries separately a colour that does both.) Suppose, generously, that the first two open all that any colours
// of their fans could. The third must help to open all the rest, and where layers are narrow there is mostly no such
// colour in the whole graph.
import { lowestBit, popcount } from "../../../../support/bits.js";
import { range } from "../../../../support/groups.js";
import { ARCS_PER_MASK } from "../fan-masks.js";
import { Touching } from "./touching.js";
import type { GateTrial } from "./gate-trial.js";

/** Some colour nearly always opens this many gates, and one more for each so many colours that there are. */
const EASY_GATES = 2;
const COLUMNS_PER_EASY_GATE = 128;

export class ThirdColour {
  /** How often there was no such colour. */
  missing = 0;
  work = 0;
  /** Row r holds the 32 columns from 32 r on. */
  private rows: Touching | undefined = undefined;
  private readonly easyGates: number;

  constructor(private readonly trial: GateTrial) {
    this.easyGates = EASY_GATES + Math.round(trial.gates.size / COLUMNS_PER_EASY_GATE);
  }

  /** False only if no colour opens all these gates, with the colours taken and those of the fans of u and v. */
  mayOpen(wanted: number, u: number, v: number): boolean {
    return popcount(wanted) <= this.easyGates || this.someOpens(wanted, u, v);
  }

  private someOpens(wanted: number, u: number, v: number): boolean {
    const { trial } = this;
    const { size } = trial.gates;
    const rows = (this.rows ??= this.tabulate());
    for (let row = 0; row * ARCS_PER_MASK < size; row++) {
      this.work++;
      for (let places = rows.all(row, wanted); places !== 0; places &= places - 1) {
        const c = row * ARCS_PER_MASK + lowestBit(places);
        const opened = trial.opens(c) | trial.near.fans.opensWithOne(u, c) | trial.far.fans.opensWithOne(v, c);
        if ((wanted & ~opened) === 0) return true;
      }
    }
    this.missing++;
    return false;
  }

  private tabulate(): Touching {
    const { gates } = this.trial;
    const columns = range(gates.size);
    const rows = new Touching(gates, Math.ceil(gates.size / ARCS_PER_MASK));
    for (let first = 0; first < gates.size; first += ARCS_PER_MASK)
      rows.fill(first / ARCS_PER_MASK, columns, first, Math.min(gates.size, first + ARCS_PER_MASK));
    return rows;
  }
}
