import { InputError } from "../../support/errors.js";
import { MOST } from "./data.js";
import { SECONDS } from "./deadline.js";
import type { Step } from "./frame.js";
import type { Job } from "./job.js";
import { displayControls, startPacking } from "./output.js";
import { evenly } from "./plan.js";
import { record, recordSteps } from "./record.js";

type Draw<T> = (item: T, index: number) => unknown;

/** Each item is drawn as it arrives, so a generator may yield the same changing object every time. */
async function stepsOf<T>(job: Job, items: Iterable<T> | AsyncIterable<T>, draw: Draw<T>): Promise<Step[]> {
  const end = performance.now() + 1000 * SECONDS;
  const total = Array.isArray(items) ? items.length : undefined;
  const chosen = Array.isArray(items) ? evenly([...items.keys()], MOST.steps) : undefined;
  const steps: Step[] = [];
  let note = total && total > MOST.steps ? `These are ${MOST.steps} of ${total} steps, evenly spread.` : "";
  for await (const item of chosen?.map((index) => (items as T[])[index]) ?? items) {
    job.interruption?.throwIfAborted();
    if (steps.length >= MOST.steps || performance.now() > end) {
      note = `Only the first ${steps.length} steps are shown.`;
      break;
    }
    const index = chosen?.[steps.length] ?? steps.length;
    steps.push(...(await record(job, () => draw(item, index))));
  }
  if (steps.length === 0) return [[{ kind: "text", text: "There are no steps to show." }]];
  return steps.slice(0, MOST.steps).map((step) => (note ? [...step, { kind: "text", text: note }] : step));
}

/**
 * Shows frames one at a time, with Back, Forward, a slider and Play. A frame is anything that `show` takes, or a list
 * of such things; a text is the status line. If `draw` is given, it makes the frame for each item. Inside the function
 * of `interact`, the steps go under its controls.
 * @example
 * const five = fiveVertexExample();
 * await stepper([1, 2, 3], (k) => solve({ ...five, k }));
 */
export function stepper<T>(
  items: Iterable<T> | AsyncIterable<T>,
  draw: (item: T, index: number) => unknown = (item) => item,
): Promise<void> {
  const iterable = typeof items === "object" && items && (Symbol.iterator in items || Symbol.asyncIterator in items);
  if (!iterable || typeof draw !== "function")
    throw new InputError("stepper takes a list of frames, or a list of items and a function that draws one.");
  return recordSteps(
    (job) => stepsOf(job, items, draw),
    (steps) => displayControls(startPacking([], steps)),
  );
}
