// Works as BibTeX entries.
import { linkOf } from "./format.js";
import type { Publication } from "./publication.js";

const tex = (text: string): string =>
  text
    .replace(/[&%#_$]/g, "\\$&")
    .replaceAll("–", "--")
    .replaceAll("λ", "$\\lambda$");

const names = (list: string[] = []): string =>
  list.map((name) => (name.includes(",") ? name : `{${name}}`)).join(" and ");

/** A publication as a BibTeX entry with this key. */
export function bibtex(key: string, publication: Publication): string {
  const { type, authors, editors, year, title, venue, publisher, volume, issue, pages, note } = publication;
  const link = linkOf(publication);
  const fields = {
    author: names(authors),
    editor: names(editors),
    title: `{${tex(title)}}`,
    [type === "article" ? "journal" : "booktitle"]: venue && tex(venue),
    [type === "mastersthesis" ? "school" : "publisher"]: publisher && tex(publisher),
    volume,
    number: issue && tex(issue),
    pages: pages && tex(pages),
    year,
    note,
    url: link,
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? [`  ${name} = {${value}}`] : []));
  return `@${type}{${key},\n${lines.join(",\n")}\n}`;
}
