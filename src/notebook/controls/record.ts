// Runs a reader's function for one view. What it returns goes into the view, and so does what it passes to `show`
// or `stepper`, which is how a stepper can stand inside `interact`.
import { newWatcher } from "../../solver/watcher.js";
import { currentHost } from "../host.js";
import { htmlOf, INLINE } from "../markup.js";
import { viewsOf, type View } from "../view.js";
import { MOST, type Frame } from "./data.js";

/** What is on view at one time. */
export type Step = View[];

/** One call of `interact` or `stepper`. */
export interface Job {
  /** Whether the cell waits for it. If not, a `show` meanwhile may well be the cell's, and is left alone. */
  awaited: boolean;
  /** Aborted when the cell is interrupted. It is the signal that the host gives to the cell's solves. */
  interruption?: AbortSignal;
}

interface Recording {
  job: Job;
  parts: (View | Promise<Step[]>)[];
  /** Whether the function is still in the part before its first `await`. */
  starting: boolean;
  open: boolean;
  outer?: Recording;
}

let latest: Recording | undefined;

/** An interrupt can end a function with no `finally` running, so a recording may be dead without being closed. */
function current(): Recording | undefined {
  while (latest && (!latest.open || latest.job.interruption?.aborted)) latest = latest.outer;
  return latest;
}

/** Puts a view in the frame that is being recorded. Returns false if there is none. */
export function recordView(view: View): boolean {
  const recording = current();
  if (!recording || !(recording.job.awaited || recording.starting)) return false;
  recording.parts.push(view);
  return true;
}

/** Makes steps for the frame that is being recorded. Returns undefined if there is none. */
export function recordSteps(make: (job: Job) => Promise<Step[]>): Promise<void> | undefined {
  const recording = current();
  if (!recording) return undefined;
  const steps = Promise.resolve().then(() => make(recording.job));
  recording.parts.push(steps);
  const ignore = (): void => undefined; // `record` reports a failure.
  return steps.then(ignore, ignore);
}

/** The steps of all the parts together: a single view stands in every step, and a shorter stepper stays at its end. */
function combined(parts: (View | Step[])[]): Step[] {
  const count = Math.max(1, ...parts.map((part) => (Array.isArray(part) ? part.length : 1)));
  return Array.from({ length: count }, (_, i) =>
    parts.flatMap((part) => (Array.isArray(part) ? (part[i] ?? part.at(-1) ?? []) : [part])),
  );
}

/** The steps that a function shows. If it throws, its message is shown instead. `giveUp` stops the wait for it. */
export async function record(job: Job, draw: () => unknown, giveUp?: Promise<never>): Promise<Step[]> {
  const recording: Recording = { job, parts: [], starting: true, open: true, outer: current() };
  const finish = async (): Promise<Step[]> => {
    const drawing = draw();
    recording.starting = false;
    const drawn = await drawing;
    const returned = Array.isArray(drawn) ? await Promise.all(drawn) : drawn;
    return combined([...(await Promise.all(recording.parts)), ...viewsOf(returned)]);
  };
  latest = recording;
  try {
    return await Promise.race([finish(), ...(giveUp ? [giveUp] : [])]);
  } catch (error) {
    const { name, message } = Object(error) as Partial<Error>;
    if (job.interruption?.aborted || /Interrupt/.test(name ?? "")) throw error;
    return [[{ kind: "text", text: `${name && name !== "InputError" ? name : "Error"}: ${message ?? error}` }]];
  } finally {
    recording.open = false;
  }
}

/** Starts some work for the running cell. The promise notices whether anyone waits for it. */
export function startJob(work: (job: Job) => Promise<void>): Promise<void> {
  const job: Job = { awaited: false, interruption: newWatcher()?.signal };
  const done = Promise.resolve().then(() => work(job));
  currentHost()?.waitFor?.(done);
  const noticing = done.then();
  const then: typeof done.then = (...callbacks) => {
    job.awaited = true;
    return Promise.prototype.then.apply(noticing, callbacks) as never;
  };
  // `await` skips `then` unless the promise seems to be of some other kind.
  return Object.defineProperties(noticing, { constructor: { value: undefined }, then: { value: then } });
}

/** A step's pictures, and its status line: its texts, after the caption of a figure that stands alone. */
export function splitStatus(step: Step): { view: View; status: string } {
  const views = step.filter(({ kind }) => kind !== "text");
  const lines = step.flatMap((view) => (view.kind === "text" ? [view.text] : []));
  const [only] = views;
  if (views.length === 1 && only.kind === "figure" && only.caption) {
    lines.unshift(only.caption);
    views[0] = { ...only, caption: undefined };
  }
  return { view: { kind: "column", views }, status: lines.filter(Boolean).join("\n") };
}

export function frameOf(step: Step): Frame {
  const { view, status } = splitStatus(step);
  const html = htmlOf(view, INLINE);
  return html.length + status.length > MOST.frameLength
    ? { html: "", status: "This view is too large to show." }
    : { html, status };
}
