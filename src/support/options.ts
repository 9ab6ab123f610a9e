import { quote } from "./errors.js";
import { suggest } from "./suggest.js";

/** A loop that repeats one mistake is told once, and a cell that is run again is told again. */
const QUIET_MS = 1000;
const lastSeen = new Map<string, number>();

/** Warns, unless the same warning was given a moment ago. */
export function warnOnce(message: string): void {
  const now = performance.now();
  if (now - (lastSeen.get(message) ?? -Infinity) > QUIET_MS) console.warn(message);
  lastSeen.set(message, now);
}

/** Warns of each option that `caller` does not have. It is no error, so that a slip does not stop a notebook. */
export function warnOfUnknownOptions(caller: string, options: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined || known.includes(name)) continue;
    warnOnce(`${caller} has no option ${quote(name)}, and ignores it.${suggest(name, known)}`);
  }
}
