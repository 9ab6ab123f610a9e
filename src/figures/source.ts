// What a figure was drawn from travels inside its SVG, as `<metadata>`, and so survives storage, frames and sanitising.
import { strFromU8, strToU8, unzlibSync, zlibSync } from "fflate";
import { InputError } from "../support/errors.js";
import { NOT_XML } from "../support/markup.js";

/** A graph's figure has the first two, and a chart the third. */
export type SourceKind = "graph" | "view" | "rows";

/** In characters of JSON, except for `stored`. Short parts stay plain, because frames are compressed together. */
const MOST = { plain: 2000, stored: 60_000, unpacked: 1_000_000 };
const PART = /<g><metadata class="kcsp-(graph|view|rows)">([^<]*)<\/metadata><\/g>/g;
const SOURCE = Symbol.for("kcsp.source");

const asEscapes = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The markup that holds one part, or "" if it is too large. Each has a group to itself, which frames can then share. */
export function sourceMarkup(kind: SourceKind, value: object): string {
  // With these escaped, neither XML nor HTML changes the text when it reads or writes it.
  const json = JSON.stringify(value)
    .replace(/[<>&$\u007f-\u00a0]/g, asEscapes)
    .replace(NOT_XML, asEscapes);
  const bytes = strToU8(json);
  if (bytes.length > MOST.unpacked) return "";
  const text = json.length <= MOST.plain ? json : btoa(strFromU8(zlibSync(bytes, { level: 9, mem: 8 }), true));
  return text.length > MOST.stored ? "" : `<g><metadata class="kcsp-${kind}">${text}</metadata></g>`;
}

/** Keeps the markup with a plot until it is made into a figure. */
export function attachSource(plot: Element, markup: string): void {
  Object.assign(plot, { [SOURCE]: markup });
}

export const attachedSource = (plot: Element): string => (plot as { [SOURCE]?: string })[SOURCE] ?? "";

export const withoutSource = (svg: string): string => svg.replace(PART, "");

export const damagedSource = (): InputError =>
  new InputError("The data inside this figure is damaged. Run its cell to draw it again.");

/** One part of a figure's source, unchecked, or undefined if the figure has none. */
export function sourceIn(svg: string, kind: SourceKind): Record<string, unknown> | undefined {
  const text = [...svg.matchAll(PART)].find((match) => match[1] === kind)?.[2];
  if (text === undefined) return undefined;
  if (text.length > MOST.stored) throw damagedSource();
  try {
    if (text.startsWith("{")) return JSON.parse(text);
    const bytes = unzlibSync(strToU8(atob(text), true), { out: new Uint8Array(MOST.unpacked) });
    return { ...JSON.parse(strFromU8(bytes)) };
  } catch {
    throw damagedSource();
  }
}
