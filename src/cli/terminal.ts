import { progressOf } from "../kernel/progress-line.js";
import type { Controls, Result } from "../solver/types.js";

/** A name from a file must not be able to send escape codes to the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, "\ufffd");

export const say = (text: string): void => console.log(printable(text));
export const warn = (text: string): void => console.error(printable(text));

const CLEAR_LINE = "\r\x1b[K";
const QUIET_SECONDS = 0.2;

function showProgress(soFar: Result): void {
  if (soFar.stats.seconds < QUIET_SECONDS) return;
  process.stderr.write(CLEAR_LINE + `${progressOf(soFar)} · Ctrl-C stops`.slice(0, (process.stderr.columns || 80) - 1));
}

/** Runs a solve with a progress line on a terminal. The first Ctrl-C aborts it, and a second ends the program. */
export async function interruptibly<T>(work: (controls: Controls) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let first: number | undefined;
  const interrupt = (): void => {
    // npm and npx pass a terminal's Ctrl-C on, so one key press can arrive twice.
    if (performance.now() - (first ??= performance.now()) > 500) process.exit(130);
    controller.abort();
  };
  process.on("SIGINT", interrupt);
  try {
    return await work({ signal: controller.signal, onProgress: process.stderr.isTTY ? showProgress : undefined });
  } finally {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }
}
