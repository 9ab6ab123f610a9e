// Works as BibTeX entries, for the classic styles, natbib's and biblatex's alike.
import type { Publication } from "./publication.js";
import { tex, texLink } from "./tex.js";

/** Braces keep an organisation's name from being read as a person's. */
const names = (list: string[] = []): string =>
  list.map((name) => (name.includes(",") ? tex(name) : `{${tex(name)}}`)).join(" and ");

const ORDINALS = ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth"];

type Fields = Record<string, string | undefined>;

function fieldsInPrint(publication: Publication): Fields {
  const {
    type,
    venue = "",
    publisher = "",
    edition,
    volume,
    issue = "",
    pages = "",
    note = "",
    doi,
    url,
  } = publication;
  return {
    [type === "article" ? "journal" : "booktitle"]: tex(venue),
    [type === "mastersthesis" ? "school" : "publisher"]: tex(publisher),
    edition: edition ? (ORDINALS[edition - 1] ?? `${edition}th`) : undefined,
    volume,
    number: tex(issue),
    pages: tex(pages),
    note: tex(note),
    doi,
    url,
  };
}

/** The classic styles ignore `url` and the others print it, so the link goes in `howpublished` alone. */
function fieldsOnTheWeb({ venue, version, note, url }: Publication, accessed?: string): Fields {
  const sentences = [venue && `In ${venue}`, version && `Version ${version}`, note, accessed && `Accessed ${accessed}`];
  return { howpublished: url && texLink(url), note: tex(sentences.filter(Boolean).join(". ")) };
}

/** A publication as a BibTeX entry with this key. A web page may be given the date on which it was read. */
export function bibtex(key: string, publication: Publication, accessed?: string): string {
  const { type, authors, editors, year, title } = publication;
  const fields: Fields = {
    author: names(authors),
    editor: names(editors),
    title: `{${tex(title)}}`,
    year: String(year),
    ...(type === "misc" ? fieldsOnTheWeb(publication, accessed) : fieldsInPrint(publication)),
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? [`  ${name} = {${value}}`] : []));
  const advice = fields.howpublished ? "% Needs \\usepackage{url} or \\usepackage{hyperref}.\n" : "";
  return `${advice}@${type}{${key},\n${lines.join(",\n")}\n}`;
}
