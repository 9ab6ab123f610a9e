// Works as RIS records, for reference managers. Citation.js's own writer breaks a long link across lines.
import type { Publication } from "kcsp/course";

const TYPES: Record<Publication["type"], string> = {
  article: "JOUR",
  book: "BOOK",
  incollection: "CHAP",
  inproceedings: "CPAPER",
  mastersthesis: "THES",
  misc: "ELEC",
};

export function ris(key: string, publication: Publication, accessed?: string): string {
  const { type, authors, editors = [], year, title, venue, version, pages } = publication;
  const [firstPage, lastPage] = pages?.split("–") ?? [];
  const fields: [string, string | number | undefined][] = [
    ["TY", TYPES[type]],
    ["ID", key],
    ...authors.map((name): [string, string] => ["AU", name]),
    // In the record of a whole book, A2 is the editor of its series.
    ...editors.map((name): [string, string] => [type === "book" ? "A3" : "A2", name]),
    ["TI", title],
    ["T2", venue],
    ["PY", year],
    ["PB", publication.publisher],
    ["ET", publication.edition ?? version],
    ["VL", publication.volume],
    ["IS", publication.issue],
    ["SP", firstPage],
    ["EP", lastPage],
    ["DO", publication.doi],
    ["UR", publication.url],
    ["N1", version ? `Version ${version}` : publication.note],
    ["Y2", accessed],
  ];
  return [...fields.flatMap(([tag, value]) => (value ? [`${tag}  - ${value}`] : [])), "ER  - "].join("\n");
}
