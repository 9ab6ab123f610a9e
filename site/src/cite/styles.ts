// What the build and the page agree on: the styles, and the file of citations that one writes and the other reads.

export const STYLE_NAMES = {
  apa: "APA",
  ieee: "IEEE",
  chicago: "Chicago",
  abnt: "ABNT",
  bibtex: "BibTeX",
  ris: "RIS",
};

export type Style = keyof typeof STYLE_NAMES;

/** The styles that are read by programs, each with the extension of its files. The others are HTML, for people. */
export const EXTENSIONS: Partial<Record<Style, string>> = { bibtex: "bib", ris: "ris" };

/** The style that a page holds before any script runs. */
export const DEFAULT_STYLE = "apa" satisfies Style;

/** Stands in a citation where the day on which it is read belongs. */
export const ACCESSED = "@accessed@";

/** The citations of one page. */
export interface CitationFile {
  /** How each style writes a date in each of the twelve months, with {d} or {dd} for the day and {y} for the year. */
  dates: Record<Style, string[]>;
  /** By citation key. */
  citations: Record<string, Record<Style, string>>;
}

/** Fills in the date, as it is in the reader's time zone. */
export function withAccessDate(citation: string, months: string[], date: Date): string {
  const day = String(date.getDate());
  const written = months[date.getMonth()]
    .replace("{d}", day)
    .replace("{dd}", day.padStart(2, "0"))
    .replace("{y}", String(date.getFullYear()));
  return citation.replaceAll(ACCESSED, written);
}
