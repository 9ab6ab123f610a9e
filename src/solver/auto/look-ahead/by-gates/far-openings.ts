// For each entry of the far end's list, the gates that its fan opens with the colours taken. The far end changes
// little while the look-ahead works at the near one, so these are kept from one colour to the next.
import { IN_FAN } from "./fans.js";
import { MOST_VERTICES } from "../reached.js";
import type { GateTrial } from "./gate-trial.js";

/** The openings are kept until this many colours are left. The colours after that are looked up as they come. */
const LAST_KEPT = 3;

export class FarOpenings {
  /** The openings with every colour up to the trial's first. An entry that the second colour adds has that one too. */
  readonly latest: Int32Array;
  /** By the number of colours left, from `LAST_KEPT` on. */
  private readonly kept: Int32Array[];

  constructor(
    private readonly trial: GateTrial,
    reach: number,
  ) {
    this.kept = Array.from({ length: reach + 2 - LAST_KEPT }, () => new Int32Array(MOST_VERTICES));
    [this.latest] = this.kept;
  }

  /** Starts from the tree's node, whose children have `left` colours after their own. */
  start(left: number): void {
    const { far, columns, columnCount, farFrontCount } = this.trial;
    const opens = this.kept[placeFor(left) + 1];
    for (let i = 0; i < farFrontCount; i++) opens[i] = far.fans.opens(far.reached.vertex[i], columns, columnCount);
  }

  /** Adds a colour that has `left` after it, and says whether it leads on from the far end. */
  add(column: number, left: number): boolean {
    const { fans, reached } = this.trial.far;
    const before = this.kept[placeFor(left) + 1];
    const after = this.kept[placeFor(left)];
    let withColumn = 0;
    for (let i = 0; i < reached.count; i++) {
      const opens = fans.opensWithOne(reached.vertex[i], column);
      after[i] = before[i] | opens;
      withColumn |= opens;
    }
    return (withColumn & IN_FAN) !== 0;
  }

  /** Lists the vertices that the newest colour connects to the far end within a limit. False if they are too many. */
  extend(limit: number, left: number): boolean {
    const { far, columns, columnCount } = this.trial;
    const { fans, reached } = far;
    const kept = this.kept[placeFor(left)];
    for (let i = 0, before = reached.count; i < reached.count; i++) {
      const v = reached.vertex[i];
      const opens =
        i < before ? fans.opensWithOne(v, columns[columnCount - 1]) : (kept[i] = fans.opens(v, columns, columnCount));
      if ((opens & IN_FAN) !== 0 && !reached.extend(i, 0, limit)) return false;
    }
    return true;
  }
}

function placeFor(left: number): number {
  return Math.max(0, left - LAST_KEPT);
}
