// Which settings to compute in advance, when there may be too many for all of them.
import { keyOf, type ControlData, type Setting } from "./data.js";

export const MOST_COMBINATIONS = 400;
/** A slider is not thinned below this many stops. */
const FEWEST_STOPS = 5;

/** At most `most` items, evenly spread, the first and last among them. */
export function evenly<T>(items: readonly T[], most: number): T[] {
  if (items.length <= most) return [...items];
  return Array.from({ length: most }, (_, i) => items[Math.round((i * (items.length - 1)) / (most - 1))]);
}

function settingsOf(control: ControlData): Setting[] {
  if (control.kind === "slider") return control.values;
  if (control.kind === "choice") return control.labels.map((_, index) => index);
  return control.kind === "checkbox" ? [0, 1] : [control.start];
}

export const combinationsOf = (controls: ControlData[]): number =>
  controls.reduce((product, control) => product * settingsOf(control).length, 1);

/** The controls, with the longest slider losing every other stop until the combinations are few enough. */
export function thinned(controls: ControlData[]): ControlData[] {
  const copies = controls.map((control) => ({ ...control }));
  const sliders = copies.filter((control) => control.kind === "slider");
  while (combinationsOf(copies) > MOST_COMBINATIONS) {
    const [longest] = sliders.sort((a, b) => b.values.length - a.values.length);
    if (!longest || longest.values.length <= FEWEST_STOPS) break;
    const { values, start } = longest;
    longest.values = values.filter((value, i) => i % 2 === 0 || i === values.length - 1 || value === start);
  }
  return copies;
}

/** The settings to compute, nearest to the starting ones first, so that stopping early leaves a useful set. */
export function nearestFirst(controls: ControlData[]): Setting[][] {
  const ranges = controls.map(settingsOf);
  const queue = [controls.map(({ start }) => start)];
  const seen = new Set(queue.map(keyOf));
  for (const settings of queue) {
    if (queue.length >= MOST_COMBINATIONS) break;
    ranges.forEach((range, i) => {
      const at = range.indexOf(settings[i]);
      for (const neighbour of [range[at - 1], range[at + 1]].filter((setting) => setting !== undefined)) {
        const next = settings.with(i, neighbour);
        if (!seen.has(keyOf(next))) queue.push(next);
        seen.add(keyOf(next));
      }
    });
  }
  return queue.slice(0, MOST_COMBINATIONS);
}
