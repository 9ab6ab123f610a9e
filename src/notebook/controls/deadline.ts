// Bounds the time spent on frames that nobody has asked to see yet.
import { watchRuns, type Watcher } from "../../solver/watcher.js";
import type { Job } from "./job.js";

/** The time that one call may spend on its frames. */
export const SECONDS = 20;

export interface Deadline {
  passed(): boolean;
  /** Rejects when the time is up. */
  giveUp: Promise<never>;
  /** Call it when the work is over. */
  release(): void;
}

type Start = (() => Watcher | undefined) | undefined;
const installed = (): Start => (globalThis as Record<symbol, Start>)[Symbol.for("kcsp.watchRuns")];

/** Starts the clock. When the time is up, a `solve` that the job has started is stopped too. */
export function startDeadline(job: Job): Deadline {
  const end = performance.now() + 1000 * SECONDS;
  const timeUp = new AbortController();
  const timer = setTimeout(() => timeUp.abort(), 1000 * SECONDS);
  const giveUp = new Promise<never>((_, reject) =>
    timeUp.signal.addEventListener("abort", () => reject(new Error("This took too long."))),
  );
  giveUp.catch(() => undefined);
  const outer = installed();
  const start: Start = () => {
    const watcher = outer?.();
    if (!job.awaited) return watcher; // The run may be the cell's.
    return {
      signal: watcher?.signal ? AbortSignal.any([watcher.signal, timeUp.signal]) : timeUp.signal,
      onProgress: (soFar) => watcher?.onProgress?.(soFar),
      onEnd(result) {
        watcher?.onEnd?.(result);
        timeUp.signal.throwIfAborted(); // The function goes no further, since its frame is not wanted.
      },
    };
  };
  function release(): void {
    clearTimeout(timer);
    job.interruption?.removeEventListener("abort", release);
    if (installed() === start) watchRuns(outer);
  }
  watchRuns(start);
  job.interruption?.addEventListener("abort", release);
  return { passed: () => timeUp.signal.aborted || performance.now() > end, giveUp, release };
}
