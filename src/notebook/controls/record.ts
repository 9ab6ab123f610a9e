// Runs a reader's function for one view. What it returns goes into the view, and so does what it passes to `show`
// or `stepper`, which is how a stepper can stand inside `interact`.
import { viewsOf, type View } from "../view.js";
import type { Step } from "./frame.js";
import { SILENT, startJob, type Job } from "./job.js";

interface Recording {
  job: Job;
  parts: (View | Promise<Step[]>)[];
  /** Whether the function is still in the part before its first `await`. */
  starting: boolean;
  /** Resolves when the recording is over. */
  closed: Promise<void>;
}

const open = new Set<Recording>();

/** Steps whose caller is not known, by the value that `stepper` gave it. A function claims them by returning that. */
const unclaimed = new WeakMap<object, Step[]>();

/** An interrupt can end a function with no `finally` running, so it closes a recording too. */
function openRecordings(): Recording[] {
  for (const recording of open) if (recording.job.interruption?.aborted) open.delete(recording);
  return [...open];
}

/** The recording of the code that is running, if that is certain. Without `await`, a cell runs on beside its jobs. */
function callersRecording(): Recording | undefined {
  const recordings = openRecordings();
  const latest = recordings.at(-1);
  const alone = latest?.job.awaited && recordings.every(({ job }) => job === latest.job);
  return alone || latest?.starting ? latest : undefined;
}

/** Puts a view in the frame that is being recorded. Returns false if there is none. */
export function recordView(view: View): boolean {
  const recording = callersRecording();
  recording?.parts.push(view);
  return recording !== undefined;
}

/** Makes steps for the frame that is being recorded. If they belong to none, they go to `display`. */
export function recordSteps(make: (job: Job) => Promise<Step[]>, display: (steps: Step[]) => void): Promise<void> {
  const recording = callersRecording();
  if (recording) {
    const steps = Promise.resolve(recording.job).then(make);
    recording.parts.push(steps);
    const ignore = (): void => undefined; // `record` reports a failure.
    return steps.then(ignore, ignore);
  }
  const others = openRecordings().map(({ closed }) => closed);
  if (others.length === 0) return startJob(async (job) => display(await make(job)));

  const receipt = { ...SILENT };
  const made = startJob(async (job) => void unclaimed.set(receipt, await make(job)));
  void startJob(async () => {
    await Promise.allSettled([made, ...others]);
    const steps = unclaimed.get(receipt);
    if (steps) display(steps);
  });
  return made.then(() => receipt as never);
}

/** What a function returned, as views and steps. */
async function partsOf(drawn: unknown): Promise<(View | Step[])[]> {
  const items: object[] = Array.isArray(drawn) ? await Promise.all(drawn) : [drawn];
  const claimed = items.map((item) => unclaimed.get(item)).filter((steps) => steps !== undefined);
  const rest = items.filter((item) => !unclaimed.delete(item));
  return [...claimed, ...viewsOf(Array.isArray(drawn) ? rest : rest[0])];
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
  let close = (): void => undefined;
  const recording: Recording = { job, parts: [], starting: true, closed: new Promise((resolve) => (close = resolve)) };
  const finish = async (): Promise<Step[]> => {
    const drawing = draw();
    recording.starting = false;
    const returned = await partsOf(await drawing);
    return combined([...(await Promise.all(recording.parts)), ...returned]);
  };
  open.add(recording);
  try {
    return await Promise.race([finish(), ...(giveUp ? [giveUp] : [])]);
  } catch (error) {
    const { name, message } = Object(error) as Partial<Error>;
    if (job.interruption?.aborted || /Interrupt/.test(name ?? "")) throw error;
    return [[{ kind: "text", text: `${name && name !== "InputError" ? name : "Error"}: ${message ?? error}` }]];
  } finally {
    open.delete(recording);
    close();
  }
}
