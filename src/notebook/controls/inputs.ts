// The controls that a cell can ask for.
import { InputError, quote } from "../../support/errors.js";
import { warnOfUnknownOptions } from "../../support/options.js";
import { MOST, type ControlData, type Setting } from "./data.js";
import { evenly } from "./plan.js";

/** One control for `interact`, whose values have the type T. */
export interface Control<T> {
  /** How it is stored. Its label is empty if none was given. */
  data: ControlData;
  /** The value at one of its settings. */
  valueAt(setting: Setting): T;
}

/** What every control takes. */
export interface ControlOptions<T> {
  /** The value to start at. */
  value?: T;
  /** The words beside it. By default, its name in the call of `interact`. */
  label?: string;
}

/** Rounds away the error of repeated decimal steps: 0.30000000000000004 is 0.3. */
const tidy = (value: number): number => Number(value.toPrecision(14));

function stops(min: number, max: number, { step, value = min }: { step?: number; value?: number }): number[] {
  if (![min, max].every(Number.isFinite) || min > max)
    throw new InputError(`slider takes its least value and then its greatest, not ${quote(min)} and ${quote(max)}.`);
  if (min === max) return [min];
  step ??= [min, max, value].every(Number.isInteger) ? 1 : 10 ** Math.floor(Math.log10((max - min) / 10));
  if (!Number.isFinite(step) || step <= 0) throw new InputError(`A slider's step is above 0, not ${quote(step)}.`);
  const count = Math.floor(tidy((max - min) / step));
  const length = Math.min(count + 1, MOST.options - 1);
  const stepsTo = (i: number): number => Math.round((i * count) / Math.max(1, length - 1));
  return Array.from({ length }, (_, i) => tidy(tidy(stepsTo(i) * step) + min));
}

/**
 * A slider from `min` to `max`. The step is 1 if those and the starting value are whole numbers.
 * @example slider(0, 4, { value: 2, label: "Colours allowed, k" })
 */
export function slider(min: number, max: number, options?: ControlOptions<number> & { step?: number }): Control<number>;
/** A slider that stops at each of these numbers. */
export function slider(values: readonly number[], options?: ControlOptions<number>): Control<number>;
export function slider(
  first: number | readonly number[],
  second?: number | ControlOptions<number>,
  third?: ControlOptions<number> & { step?: number },
): Control<number> {
  const listed = Array.isArray(first);
  const options = (listed ? (second as ControlOptions<number>) : third) ?? {};
  warnOfUnknownOptions("slider", options, ["value", "label", "step"]);
  const all: number[] = listed ? first : stops(first as number, second as number, options);
  const start = options.value ?? all[0];
  const wrong = [...all, start].findIndex((value) => !Number.isFinite(value));
  if (wrong >= 0) throw new InputError(`A slider's values are finite numbers, not ${quote([...all, start][wrong])}.`);
  const values = [...new Set([...evenly(all, MOST.options - 1), start])].sort((a, b) => a - b);
  return { data: { kind: "slider", label: String(options.label ?? ""), start, values }, valueAt: Number };
}

function nameOf(value: unknown, index: number): string {
  if (Object(value) !== value || Array.isArray(value)) return String(value);
  const { label, name } = value as { label?: unknown; name?: unknown };
  return String(label || name || `Option ${index + 1}`);
}

/**
 * A menu of values. To label them, give an object whose keys are the labels.
 * @example choice({ "kcsp's search": "auto", "The flow model": "milp" }, { label: "Method" })
 */
export function choice<const T extends string>(
  choices: readonly T[] | Record<string, T>,
  options?: ControlOptions<T>,
): Control<T>;
/** A menu of values of any type. To label them, give an object whose keys are the labels. */
export function choice<T>(choices: readonly T[] | Record<string, T>, options?: ControlOptions<T>): Control<T>;
export function choice<T>(choices: readonly T[] | Record<string, T>, options: ControlOptions<T> = {}): Control<T> {
  warnOfUnknownOptions("choice", options, ["value", "label"]);
  const values: T[] = typeof choices === "object" ? Object.values(choices ?? {}) : [];
  if (values.length === 0 || values.length > MOST.options)
    throw new InputError(`choice takes a list of 1 to ${MOST.options} values, as in choice(["auto", "milp"]).`);
  const labels = Array.isArray(choices) ? values.map(nameOf) : Object.keys(choices);
  const start = options.value === undefined ? 0 : values.indexOf(options.value);
  if (start < 0) console.warn(`${quote(options.value)} is not one of the choices, so the menu starts at the first.`);
  return {
    data: { kind: "choice", label: String(options.label ?? ""), start: Math.max(0, start), labels },
    valueAt: (setting) => values[Number(setting)],
  };
}

/**
 * A box to tick, whose value is true or false.
 * @example checkbox("Show the path", { value: true })
 */
export function checkbox(label = "", options: { value?: boolean } = {}): Control<boolean> {
  if (typeof label !== "string") throw new InputError('checkbox takes a label first, as in checkbox("Show the path").');
  warnOfUnknownOptions("checkbox", options, ["value"]);
  return { data: { kind: "checkbox", label, start: options.value ? 1 : 0 }, valueAt: Boolean };
}

/**
 * A box to type in. Where frames are computed in advance, as in Jupyter, it only shows its value.
 * @example textBox("Rudow", { label: "From", suggestions: ["Rudow", "Pankow"] })
 */
export function textBox(value = "", options: { label?: string; suggestions?: Iterable<string> } = {}): Control<string> {
  warnOfUnknownOptions("textBox", options, ["label", "suggestions"]);
  const suggestions = Array.from(options.suggestions ?? [], String).slice(0, MOST.options);
  return {
    data: { kind: "text", label: String(options.label ?? ""), start: String(value), suggestions },
    valueAt: String,
  };
}
