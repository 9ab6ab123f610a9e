// Names from values of JSON, and those values in messages.
import { InputError } from "../../support/errors.js";

type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function describe(value: unknown): string {
  return value === undefined ? "nothing" : JSON.stringify(value).replace(/^(.{57}).{4,}$/, "$1...");
}

export function refuse(place: () => string, message: string): never {
  throw new InputError(`${place()}: ${message}.`);
}

/** A vertex or colour as text, or "" if it is absent. Python's tuples arrive as lists. */
export function nameOf(value: unknown, place: () => string): string {
  if (typeof value === "string") return value;
  if (value === undefined || value === null) return "";
  if (Array.isArray(value) && value.flat().every((part) => typeof part !== "object")) return `(${value.join(", ")})`;
  if (typeof value === "object") refuse(place, `expected a name, but found ${describe(value)}`);
  if (Number.isInteger(value) && !Number.isSafeInteger(value))
    refuse(place, `${value} has too many digits for a number; put it in quotes`);
  return String(value);
}
