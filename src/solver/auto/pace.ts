// How fast the windows widen. Small steps repeat work, and a large one may overshoot the optimum, which weakens every
// rule that depends on the slack. So each window aims at a few times the work of the one before.

/** The factor by which the work should grow from one window to the next. */
const WORK_GROWTH = 3;
/** But a window should be worth setting up: it aims at no less than this many times that work. */
const SEARCH_TO_SETUP = 10;
/** The work is taken to grow as a power of the slack, and as at least this one. */
const LEAST_POWER = 5;
/** The slack grows by a factor between these. Below the middle one, windows count as dear. */
const LEAST_GROWTH = 1.05;
const CAUTIOUS_GROWTH = 1.24;
const MOST_GROWTH = 2;
/** Work that grows by less than this factor has nearly stopped depending on the slack. */
const LEAST_STEEP_GROWTH = 1.3;

export class Pace {
  /** Whether the slack still held the last window's work down. */
  isSteep = true;
  private growth = MOST_GROWTH;
  private last?: { slack: number; work: number };

  /** `slack` is that of the next window. */
  constructor(public slack: number) {}

  /** Whether a step is small because windows have become dear. */
  get isCautious(): boolean {
    return this.growth < CAUTIOUS_GROWTH;
  }

  /** The next window may be stretched to this slack, half a step further, if that makes it the last. */
  get stretchedSlack(): number {
    return this.slack * Math.sqrt(Math.min(this.growth, CAUTIOUS_GROWTH));
  }

  /** Learns from a window that has been searched. The next must pass `leastSlack` to hold anything new. */
  record(slack: number, work: number, setupWork: number, leastSlack: number): void {
    const { last } = this;
    const measured = last && slack > last.slack ? Math.log(work / last.work) / Math.log(slack / last.slack) : 0;
    const aim = Math.max(WORK_GROWTH, (SEARCH_TO_SETUP * setupWork + 1) / work);
    this.growth = Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, aim ** (1 / Math.max(LEAST_POWER, measured))));
    this.isSteep = work > LEAST_STEEP_GROWTH * (last?.work ?? setupWork);
    // Less work than the setting up says little about the power.
    this.last = work > setupWork ? { slack, work } : undefined;
    this.slack = this.growth * Math.max(slack, leastSlack);
  }
}
