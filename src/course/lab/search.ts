// The search behind every kind of counterexample: try seeded cases until one shows a fault, then simplify that case for
// as long as it shows the same kind of fault.
import { whole } from "../../graph/limits.js";
import { counted } from "../../support/counted.js";
import { seeded, type Random } from "../../support/seeded.js";

/** What every search for a counterexample takes. */
export interface SearchOptions {
  /** The same seed gives the same finding on every machine. Default 1. */
  seed?: number;
  /** How many cases to try. */
  tries?: number;
  /** A safety net, in seconds. Default 20. */
  timeLimit?: number;
  /** Prints nothing. Otherwise one line says whether anything was found. */
  quiet?: boolean;
}

export const SEARCH_OPTIONS = ["seed", "tries", "timeLimit", "quiet"];

export interface Fault {
  kind: string;
  /** What is wrong, in sentences. */
  message: string;
  /** What the reader's function threw. */
  error?: unknown;
}

/** The cases of one search, and their judge. */
export interface Subject<Case, Seen extends Fault> {
  /** The number of cases to try by default. It is asked before each, so it may depend on how the function behaves. */
  tries(): number;
  /** `progress` runs from 0 to 1 over the search. */
  draw(random: Random, progress: number): Case;
  /** "skipped" if the case does not apply. While shrinking, `hasty` allows an endless loop to be assumed sooner. */
  test(example: Case, hasty: boolean): Promise<Seen | "skipped" | undefined>;
  /** Strictly simpler cases, the boldest first. */
  simpler(example: Case): Iterable<Case>;
  /** The same case in tidier forms, the best first. A fault may depend on names or on order, so each is tested. */
  tidied(example: Case): Case[];
  size(example: Case): number;
}

export interface Found<Case, Seen> {
  example: Case;
  fault: Seen;
}

export interface Outcome<Finding> {
  finding: Finding | null;
  passed: number;
  /** Whether the clock ended the search before its tries were spent. */
  cutShort: boolean;
}

/** Shrinking can get stuck, so a finding above this size is compared with a few others. */
const SMALL = 4;
const MOST_FINDINGS = 6;
const MS_BETWEEN_BREATHS = 40;

/** Returns a function that lets timers and messages through now and then, and says whether there is time left. */
function clock(seconds: number): () => Promise<boolean> {
  const started = performance.now();
  let lastBreath = started;
  return async () => {
    if (performance.now() - lastBreath > MS_BETWEEN_BREATHS) {
      await new Promise((resume) => setTimeout(resume));
      lastBreath = performance.now();
    }
    return performance.now() - started < 1000 * seconds;
  };
}

async function shrink<Case, Seen extends Fault>(
  subject: Subject<Case, Seen>,
  first: Found<Case, Seen>,
  inTime: () => Promise<boolean>,
): Promise<Found<Case, Seen>> {
  const alike = async (example: Case, hasty: boolean): Promise<Found<Case, Seen> | undefined> => {
    const fault = await subject.test(example, hasty);
    return typeof fault === "object" && fault.kind === first.fault.kind ? { example, fault } : undefined;
  };
  const step = async (example: Case): Promise<Case | undefined> => {
    for (const candidate of subject.simpler(example)) {
      if (!(await inTime())) break;
      if (await alike(candidate, first.fault.kind === "endless")) return candidate;
    }
    return undefined;
  };
  let least = first.example;
  for (let next = await step(least); next; next = await step(least)) least = next;
  for (const form of [...subject.tidied(least), least]) {
    const found = await alike(form, false);
    if (found) return found;
  }
  return first;
}

export async function search<Case, Seen extends Fault>(
  subject: Subject<Case, Seen>,
  options: SearchOptions,
): Promise<Outcome<Found<Case, Seen>>> {
  const random = seeded(options.seed ?? 1);
  const asked = options.tries === undefined ? undefined : whole(options.tries, "tries", 1);
  const tries = (): number => asked ?? subject.tries();
  const inTime = clock(options.timeLimit ?? 20);
  let best: Found<Case, Seen> | null = null;
  let [passed, findings] = [0, 0];
  for (let tried = 0; tried < tries() && findings < MOST_FINDINGS; tried++) {
    if (tried > 0 && !(await inTime())) return { finding: best, passed, cutShort: true };
    const example = subject.draw(random, tried / tries());
    const fault = await subject.test(example, false);
    if (fault === undefined) passed++;
    if (typeof fault !== "object") continue;
    // Each further call would be as long a wait, so this one is not shrunk.
    if (fault.kind === "unanswered") return { finding: { example, fault }, passed, cutShort: false };
    findings++;
    const found = await shrink(subject, { example, fault }, inTime);
    if (!best || subject.size(found.example) < subject.size(best.example)) best = found;
    if (subject.size(best.example) <= SMALL || fault.kind === "endless") break;
  }
  return { finding: best, passed, cutShort: false };
}

/** What to say of a search that found nothing. */
export function noProof({ passed, cutShort }: Outcome<unknown>): string {
  const limit = cutShort ? " before the time ran out" : "";
  return `No counterexample: ${counted(passed, "small instance")} passed${limit}. That is evidence, but no proof.`;
}

/** The finding of a search, after saying whether there is one. Otherwise a finding that is not shown would look like a pass. */
export function announced<Finding>(outcome: Outcome<Finding>, { quiet }: SearchOptions): Finding | null {
  if (!quiet) console.log(outcome.finding ? "Found a counterexample." : noProof(outcome));
  return outcome.finding;
}
