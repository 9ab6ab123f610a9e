// A notebook watches every run that its cells start, so that it can show progress and interrupt without the reader
// passing any option. The hook is global, because a kernel and its cells may load different copies of kcsp.
import type { Result, RunOptions } from "./types.js";

/** Follows one run. */
export interface Watcher {
  /** Stops the run, as the `signal` option does. */
  signal?: AbortSignal;
  /** Hears the result so far, as the `onProgress` option does. */
  onProgress?(soFar: Result): void;
  /** Hears the result before the caller does. It may throw, so that an interrupted cell goes no further. */
  onEnd?(result: Result): void;
}

const HOOK = Symbol.for("kcsp.watchRuns");
const hooks = globalThis as { [HOOK]?: () => Watcher | undefined };

/** For a program that runs cells: `start` is called as each run begins. Undefined ends the watching. */
export function watchRuns(start: (() => Watcher | undefined) | undefined): void {
  hooks[HOOK] = start;
}

export const newWatcher = (): Watcher | undefined => hooks[HOOK]?.();

/** The options with the watcher's signal and listener beside the caller's. */
export function watched(options: RunOptions, watcher: Watcher): RunOptions {
  const signals = [options.signal, watcher.signal].filter((signal) => signal !== undefined);
  return {
    ...options,
    signal: signals.length > 1 ? AbortSignal.any(signals) : signals[0],
    onProgress(soFar) {
      options.onProgress?.(soFar);
      watcher.onProgress?.(soFar);
    },
  };
}
