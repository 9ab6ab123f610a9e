// How the tutorial and its parts are cited. The build runs in site/.
import { readFileSync } from "node:fs";
import type { Publication } from "kcsp/course";
import { urlOf } from "../shared/address.ts";

const VERSION: string = JSON.parse(readFileSync("../package.json", "utf8")).version;
const YEAR = Number(/^date-released: "?(\d{4})/m.exec(readFileSync("../CITATION.cff", "utf8"))?.[1]);
const AUTHOR = "The kcsp project";

export interface Cited {
  title: string;
  /** From the site's root. */
  address: string;
  /** Bibliography keys of those who first published the result. */
  credit: string[];
  /** The title of the lesson that an item belongs to. */
  within?: string;
}

/** The tutorial as a whole. */
export const TUTORIAL: Cited = {
  title: "kcsp: the k-colour shortest path problem",
  address: "",
  credit: ["castelo2024"],
};

export function citationOf({ title, address, within }: Cited): { key: string; publication: Publication } {
  const venue = `${within ? `${within}. ` : ""}${address ? `In ${TUTORIAL.title}, version` : "Version"} ${VERSION}`;
  return {
    key: ["kcsp", ...address.replace("lessons/", "").split(/[/#]+/)].filter(Boolean).join(":"),
    publication: { type: "misc", authors: [AUTHOR], year: YEAR, title, venue, url: urlOf(address) },
  };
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
