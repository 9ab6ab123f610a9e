import { linkTo } from "../shared/address.ts";
import type { Report } from "./types.ts";

export const firstSentence = (text: string): string => /^.*?[.?!](?=\s|$)/s.exec(text)?.[0] ?? text;

/** One paragraph: what the figures show, where they come from, and their licence. */
export async function captionOf(report: Report, alt: string, isBerlin: boolean): Promise<string> {
  const site = new URL(linkTo(""), location.href);
  const { description = firstSentence(alt), credit = `Own work, drawn with kcsp (${site}; MIT licence).` } = report;
  const data = isBerlin && !credit.includes("VBB") ? (await import("kcsp/berlin")).BERLIN_CREDIT : "";
  return `${description} ${credit} ${data}`.replace(/\s+/g, " ").trim();
}
