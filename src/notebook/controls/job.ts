import { newWatcher } from "../../solver/watcher.js";
import { currentHost } from "../host.js";

/** One call of `interact` or `stepper`. */
export interface Job {
  /** Whether the cell waits for it. If not, a `show` meanwhile may well be the cell's, and is left alone. */
  awaited: boolean;
  /** Aborted when the cell is interrupted. It is the signal that the host gives to the cell's solves. */
  interruption?: AbortSignal;
}

/** Makes a value show as nothing, should it stand on a cell's last line. */
export const SILENT = { [Symbol.for("kcsp.show")]: () => ({ bundle: { "text/plain": "" } }) };

/** Starts some work for the running cell. The promise notices whether anyone waits for it. */
export function startJob(work: (job: Job) => Promise<void>): Promise<void> {
  const job: Job = { awaited: false, interruption: newWatcher()?.signal };
  const done = Promise.resolve().then(() => work(job));
  currentHost()?.waitFor?.(done);
  const noticing = Object.assign(done.then(), SILENT);
  const then: typeof done.then = (...callbacks) => {
    job.awaited = true;
    return Promise.prototype.then.apply(noticing, callbacks) as never;
  };
  // `await` skips `then` unless the promise seems to be of some other kind.
  return Object.defineProperties(noticing, { constructor: { value: undefined }, then: { value: then } });
}
