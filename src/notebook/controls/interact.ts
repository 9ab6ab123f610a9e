import { InputError, quote } from "../../support/errors.js";
import { hasDisplay, goesToHost } from "../display.js";
import { currentHost } from "../host.js";
import { MOST, type ControlData, type Setting } from "./data.js";
import { SECONDS, startDeadline } from "./deadline.js";
import { frameOf, type Step } from "./frame.js";
import type { Control } from "./inputs.js";
import { startJob, type Job } from "./job.js";
import { displayControls, startPacking } from "./output.js";
import type { Packer } from "./pack.js";
import { combinationsOf, nearestFirst, thinned } from "./plan.js";
import { record } from "./record.js";

/** The values of some controls, by name. */
export type ValuesOf<Controls> = { [Name in keyof Controls]: Controls[Name] extends Control<infer T> ? T : never };

type StepsAt = (settings: Setting[], giveUp?: Promise<never>) => Promise<Step[]>;

/** Adds the frames of settings other than the starting ones. Returns how many are stored, and what limited that. */
async function precompute(
  job: Job,
  controls: ControlData[],
  stepsAt: StepsAt,
  packer: Packer,
): Promise<{ count: number; limit?: string }> {
  const deadline = startDeadline(job);
  let count = 1;
  try {
    for (const settings of nearestFirst(controls).slice(1)) {
      job.interruption?.throwIfAborted();
      const frames = (await stepsAt(settings, deadline.giveUp)).map(frameOf);
      if (deadline.passed()) return { count, limit: `, all that ${SECONDS} seconds allowed` };
      if (packer.add(settings, frames) < frames.length) packer.drop(settings);
      else count++;
      if (packer.full) return { count, limit: ", all that there was room for" };
    }
    return { count };
  } finally {
    deadline.release();
  }
}

function controlsFrom(given: Record<string, Control<unknown>>): ControlData[] {
  const entries = Object.entries(given);
  if (entries.length > MOST.controls) throw new InputError(`interact takes at most ${MOST.controls} controls.`);
  return entries.map(([name, control]) => {
    if (typeof control?.valueAt !== "function")
      throw new InputError(`${quote(name)} is not a control. Make one with slider, choice, checkbox or textBox.`);
    return { ...control.data, label: control.data.label || name };
  });
}

/**
 * Shows controls, and under them whatever `draw` returns for their values: anything that `show` takes, a list of such
 * things, or a `stepper`. A text is the status line. In Jupyter, `draw` is called in advance for every combination.
 * @example
 * const five = fiveVertexExample();
 * await interact({ k: slider(1, 3, { value: 2 }) }, ({ k }) => solve({ ...five, k }));
 */
export function interact<Controls extends Record<string, Control<unknown>>>(
  controls: Controls,
  draw: (values: ValuesOf<Controls>) => unknown,
): Promise<void> {
  if (typeof controls !== "object" || !controls || typeof draw !== "function")
    throw new InputError("interact takes controls and a function, as in interact({ k: slider(1, 3) }, ({ k }) => …).");
  const all = controlsFrom(controls);
  const valuesAt = (settings: Setting[]): ValuesOf<Controls> =>
    Object.fromEntries(
      Object.entries(controls).map(([name, control], i) => [name, control.valueAt(settings[i])]),
    ) as ValuesOf<Controls>;

  return startJob(async (job) => {
    const stepsAt: StepsAt = (settings, giveUp) => record(job, () => draw(valuesAt(settings)), giveUp);
    const first = await stepsAt(all.map(({ start }) => start));
    const output = startPacking(all, first);
    const live = goesToHost()
      ? currentHost()?.live?.(async (settings) =>
          (await record({ awaited: true }, () => draw(valuesAt(settings)))).map(frameOf),
        )
      : undefined;
    if (live !== undefined || !hasDisplay()) return displayControls({ ...output, live });

    const kept = thinned(all);
    const { count, limit = "" } = await precompute(job, kept, stepsAt, output.packer);
    const total = combinationsOf(all);
    if (count < total)
      output.notes.push(
        `Of ${total.toLocaleString("en")} combinations, this output holds ${count}${limit}. ` +
          "To see others, narrow a range or change a starting value in the cell.",
      );
    displayControls({ ...output, controls: kept });
  });
}
