// A publication as the data that CSL styles read.
import { linkOf, type Publication } from "kcsp/course";
import type { CslStyle } from "./csl.ts";

const TYPES: Record<Publication["type"], string> = {
  article: "article-journal",
  book: "book",
  incollection: "chapter",
  inproceedings: "paper-conference",
  mastersthesis: "thesis",
  misc: "webpage",
};

function typeOf({ type, version, venue }: Publication, style: CslStyle): string {
  // The tutorial is cited as a book on the web, and its parts as chapters.
  if (version) return venue ? "chapter" : "book";
  // ABNT's form for a paper needs the meeting's name, number and city, so the proceedings are cited as a book.
  return style === "abnt" && type === "inproceedings" ? "chapter" : TYPES[type];
}

const keepingCase = (text: string): string => `<span class="nocase">${text}</span>`;

function nameOf(name: string): Record<string, string> {
  const [family, given] = name.split(", ");
  return given ? { family, given } : { literal: name };
}

export function cslItem(key: string, publication: Publication, style: CslStyle): Record<string, unknown> {
  const { type, authors, editors, year, title, venue, publisher, edition, volume, issue, pages, version } = publication;
  // Most styles print a version for software alone, so it joins the title of the whole work.
  const versioned = (whole: string): string => (version ? `${whole} (version ${version})` : whole);
  // A style that capitalises titles must not turn k into K, nor touch a caption, which may hold any mathematics.
  const cased = (text: string): string => (type === "misc" ? keepingCase(text) : text.replace(/\bk\b/g, keepingCase));
  const degree = style === "abnt" ? "Dissertação (Mestrado)" : "Master’s thesis";
  const fields = {
    id: key,
    type: typeOf(publication, style),
    author: authors.length > 0 ? authors.map(nameOf) : undefined,
    editor: editors?.map(nameOf),
    issued: { "date-parts": [[year]] },
    title: cased(venue ? title : versioned(title)),
    "container-title": venue && cased(versioned(venue)),
    genre: type === "mastersthesis" ? degree : undefined,
    publisher,
    edition,
    volume,
    issue,
    page: pages?.replace("–", "-"),
    DOI: publication.doi,
    URL: linkOf(publication),
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
