// Works as the lessons name and list them.
import { InputError, quote } from "../../support/errors.js";
import { BIBLIOGRAPHY } from "./bibliography.js";
import type { Publication } from "./publication.js";

/** The bibliography's entry for a citation key. */
export function publicationOf(key: string): Publication {
  if (Object.hasOwn(BIBLIOGRAPHY, key)) return BIBLIOGRAPHY[key];
  throw new InputError(`The bibliography has no entry ${quote(key)}.`);
}

/** Where a publication is found: at its DOI if it has one, or else at its URL. */
export const linkOf = ({ doi, url }: Publication): string | undefined => (doi ? `https://doi.org/${doi}` : url);

const joined = (names: string[]): string =>
  names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names[0];

const MOST_NAMES = 4;

/** Such as "Cerrone and Russo (2023)", or "Cygan et al. (2015)" for more than four people. */
export function shortName({ authors, editors = [], year }: Publication): string {
  const families = (authors.length > 0 ? authors : editors).map((name) => name.split(",")[0]);
  return `${families.length > MOST_NAMES ? `${families[0]} et al.` : joined(families)} (${year})`;
}

/** "Bermond, Jean-Claude" as "Bermond, J.-C." */
function withInitials(name: string): string {
  const [family, given] = name.split(", ");
  return given ? `${family}, ${given.replace(/(\p{Lu})\p{Ll}+/gu, "$1.")}` : name;
}

const people = (names: string[]): string => joined(names.map(withInitials));
const editedBy = (names: string[]): string => `${people(names)} (${names.length > 1 ? "eds" : "ed."})`;

/** The journal with its volume, or the book with its editors, and then the pages. */
function placeOf({ type, editors, venue, volume, issue, pages }: Publication): string {
  const parts =
    type === "article"
      ? [`${venue} ${volume}${issue ? `(${issue})` : ""}`, pages]
      : [venue && `In ${editors ? `${editedBy(editors)}, ` : ""}${venue}`, volume && `volume ${volume}`, pages];
  return parts.filter(Boolean).join(", ");
}

/** A publication as one line of a list of references. */
export function plainText(publication: Publication): string {
  const { type, authors, editors = [], year, title, edition, publisher, version, note } = publication;
  const sentences = [
    `${authors.length > 0 ? people(authors) : editedBy(editors)} (${year})`,
    edition ? `${title}, edition ${edition}` : title,
    placeOf(publication),
    type === "mastersthesis" ? `Master's thesis, ${publisher}` : publisher,
    version && `Version ${version}`,
    note,
  ];
  return [...sentences.map((sentence) => sentence && `${sentence}.`), linkOf(publication)].filter(Boolean).join(" ");
}

/** The closing cell of a lesson that cites these works. */
export function referencesCell(keys: string[]): string {
  const items = [...keys].sort().map((key) => `- ${plainText(publicationOf(key)).replace(/https:\S+$/, "<$&>")}`);
  const licence =
    "This lesson is by the kcsp project, under [CC BY-SA 4.0](https://creativecommons.org/licenses/by-sa/4.0/). " +
    "The tutorial follows an article by Emanuel Castelo (2024), published under the same licence.";
  return `## References\n\n${items.join("\n")}\n\n${licence}`;
}
