// Everything that one cell sets going: its solves, its timers, and its code that waits on promises.
import type { Watcher } from "../../solver/watcher.js";
import type { SharedState } from "../threads.js";
import type { Outlet } from "./outlet.js";
import { Progress } from "./progress.js";

export class Interrupted extends Error {
  override name = "Interrupted";

  constructor() {
    super("The cell was stopped. The variables that it had set are kept.");
  }
}

export class Activity {
  readonly progress: Progress;
  /** For each timer that may still fire, a function that cancels it. */
  readonly timers = new Map<unknown, () => void>();
  /** The line of the cell's top-level code that was last reached. */
  line = 0;
  /** Holds the stack of the code that had to be stopped by force, if any had. */
  forced?: Interrupted;
  private readonly controller = new AbortController();

  constructor(
    private readonly outlet: Outlet,
    private readonly state: SharedState,
  ) {
    this.progress = new Progress(outlet);
  }

  get stopped(): boolean {
    return this.controller.signal.aborted;
  }

  stop(): void {
    this.outlet.muted = true;
    this.controller.abort();
    for (const cancel of this.timers.values()) cancel();
    this.timers.clear();
  }

  /** Notices an interrupt, in code that may never let the message about it through. */
  poll(): void {
    if (this.state.pending && !this.stopped) this.stop();
  }

  watcher(): Watcher {
    this.poll();
    return {
      signal: this.controller.signal,
      onProgress: (soFar) => this.progress.report(soFar),
      onEnd: (result) => {
        if (!this.stopped) return this.progress.end(result);
        this.progress.cutShort(result);
        throw new Interrupted();
      },
    };
  }
}
