// A colour search with the join beside it. Only a guess speaks for the join, and colours that are not spread at random can
// make it very wrong. So the colour search has a head start and a share of the work after that, which bounds the delay.
import type { Run } from "../run.js";
import { RisingJoin } from "./rising-join.js";
import type { Search, Window } from "./window.js";

export const HEAD_START = 400_000;
/** After that, the join gets this many times its work. */
const JOIN_LEAD = 3;

export class Tandem implements Search {
  /** The search that had the last turn. */
  latest: Search;
  private readonly join: RisingJoin;

  constructor(
    private readonly colours: Search,
    window: Window,
    run: Run,
  ) {
    this.latest = colours;
    this.join = new RisingJoin(window, run);
  }

  get work(): number {
    return this.colours.work + this.join.work;
  }

  get bytes(): number {
    return this.colours.bytes + this.join.bytes;
  }

  advance(budget: number): boolean {
    const { colours, join } = this;
    this.latest = colours.work < HEAD_START + join.work / JOIN_LEAD ? colours : join;
    return this.latest.advance(budget);
  }
}
