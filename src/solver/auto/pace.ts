// How fast the windows widen. Small steps repeat work, and a large one may overshoot the optimum, which weakens every
// rule that depends on the slack. So each window aims at a few times the work of the one before.

/** The factor by which the work should grow from one window to the next. */
const WORK_GROWTH = 3;
/** The slack grows fast while setting a window up is most of its work. After that it grows within these bounds. */
const FAST_GROWTH = 2;
const MOST_GROWTH = 1.25;
const LEAST_GROWTH = 1.05;
/** Searching is most of a window's work once it costs this many times the setting up. */
const SEARCH_TO_SETUP = 3;

export class Pace {
  private growth = FAST_GROWTH;
  private last?: { slack: number; work: number };

  /** `slack` is that of the next window. */
  constructor(public slack: number) {}

  /** Whether a step is small because windows have become dear. */
  get isCautious(): boolean {
    return this.growth < MOST_GROWTH;
  }

  /** The next window may be stretched to this slack, half a step further, if that makes it the last. */
  get stretchedSlack(): number {
    return this.slack * Math.sqrt(Math.min(this.growth, MOST_GROWTH));
  }

  /** Learns from a window that has been searched. The next must pass `leastSlack` to hold anything new. */
  record(slack: number, work: number, setupWork: number, leastSlack: number): void {
    const { last } = this;
    const isDear = work >= SEARCH_TO_SETUP * setupWork;
    this.growth = isDear ? MOST_GROWTH : FAST_GROWTH;
    if (isDear && last && slack > last.slack && work > last.work) {
      // The work is taken to grow as a power of the slack.
      const power = Math.log(work / last.work) / Math.log(slack / last.slack);
      this.growth = Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, WORK_GROWTH ** (1 / power)));
    }
    this.last = isDear ? { slack, work } : undefined;
    this.slack = this.growth * Math.max(slack, leastSlack);
  }
}
