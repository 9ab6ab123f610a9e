// How the tutorial and its parts are cited. This runs when the site is built.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { publicationOf, shortName, type Publication } from "kcsp/course";
import type { Item } from "../lesson/blocks.ts";
import { urlOf } from "../shared/address.ts";
import type { Lesson } from "../shared/contents.ts";
import { descriptionOf } from "./build/description.ts";

const PROJECT = dirname(createRequire(import.meta.url).resolve("kcsp/package.json"));
const read = (name: string): string => readFileSync(join(PROJECT, name), "utf8");

const VERSION: string = JSON.parse(read("package.json")).version;
const YEAR = Number(/^date-released: "?(\d{4})/m.exec(read("CITATION.cff"))?.[1]);
const AUTHOR = "The kcsp project";
const LICENCE = "CC BY-SA 4.0 (https://creativecommons.org/licenses/by-sa/4.0/)";

export interface Cited {
  /** Plain text. */
  title: string;
  /** From the site's root. */
  address: string;
  /** Bibliography keys of those who first published the result. */
  credit: string[];
}

/** The file of citations that holds the published works, and the tutorial as a whole. */
export const WORKS_FILE = "bibliography";

/** The name of the file of citations for an address. Each lesson has one. */
export const fileOf = (address: string): string => /^lessons\/([^/]+)/.exec(address)?.[1] ?? WORKS_FILE;

/** The tutorial as a whole. */
export const TUTORIAL: Cited = {
  title: "kcsp: the k-colour shortest path problem",
  address: "",
  credit: ["castelo2024"],
};

export function citedLesson({ number, title, slug, notebook }: Lesson): Cited {
  const credit = new Set([...TUTORIAL.credit, ...notebook.cells.flatMap((cell) => cell.metadata.kcsp?.credit ?? [])]);
  return { title: `Lesson ${number}: ${title}`, address: `${slug}/`, credit: [...credit] };
}

export function citedItem({ slug }: Lesson, item: Item): Cited {
  const { id, metadata } = item.cell;
  const title = [item.label, descriptionOf(item)].filter(Boolean).join(": ");
  return { title, address: `${slug}/#${id}`, credit: metadata.kcsp?.credit ?? [] };
}

export function citationOf({ title, address }: Cited): [key: string, publication: Publication] {
  const key = ["kcsp", ...address.replace("lessons/", "").split(/[/#]+/)].filter(Boolean).join(":");
  const venue = address ? TUTORIAL.title : undefined;
  return [key, { type: "misc", authors: [AUTHOR], year: YEAR, title, venue, version: VERSION, url: urlOf(address) }];
}

/** A source's note gives its licence, which may ask for the credit. */
function creditTo(key: string): string {
  const publication = publicationOf(key);
  return [shortName(publication), publication.note && `[${publication.note}]`].filter(Boolean).join(" ");
}

const asSentence = (text: string): string => (/[.?!]$/.test(text) ? text : `${text}.`);

/**
 * The line to put under a numbered figure or example in a report: its caption, source and licence, as plain text. In
 * the page, pass it through `atThisSite`.
 */
export function captionLine(lesson: Lesson, item: Item): string {
  const { address, credit } = citedItem(lesson, item);
  const sentences = [
    descriptionOf(item),
    `From ${AUTHOR} (${YEAR}), ${TUTORIAL.title}, version ${VERSION}, ${item.label} (${urlOf(address)})`,
    credit.length > 0 ? `Based on ${credit.map(creditTo).join("; ")}` : "",
    `Licence: ${LICENCE}`,
  ];
  return sentences.filter(Boolean).map(asSentence).join(" ");
}

/** The tags that reference managers and Google Scholar read. */
export function citationTags(title: string, address: string): { tag: "meta"; attrs: Record<string, string> }[] {
  const tags = {
    citation_title: title,
    citation_author: AUTHOR,
    citation_publication_date: String(YEAR),
    citation_inbook_title: TUTORIAL.title,
    citation_public_url: urlOf(address),
    citation_language: "en",
  };
  return Object.entries(tags).map(([name, content]) => ({ tag: "meta", attrs: { name, content } }));
}
