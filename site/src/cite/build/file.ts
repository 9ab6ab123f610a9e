// Every style of a page's citations, formatted when the site is built.
import { bibtex, type Publication } from "kcsp/course";
import { ACCESSED, type CitationFile, type Style } from "../styles.ts";
import { cslItem } from "./csl-item.ts";
import { formatCsl, type CslStyle } from "./csl.ts";
import { ris } from "./ris.ts";

/** A reference as HTML, with an access date if one is given as CSL writes dates. */
export const reference = (key: string, publication: Publication, style: CslStyle, accessed?: object): string =>
  formatCsl({ ...cslItem(key, publication, style), accessed }, style);

function inEveryStyle(key: string, publication: Publication): Record<Style, string> {
  // A journal or book stays as it is, so only a web page is cited with the day on which it was read.
  const accessed = publication.type === "misc" ? ACCESSED : undefined;
  const inStyle = (style: CslStyle): string =>
    reference(key, publication, style, accessed ? { literal: accessed } : undefined);
  return {
    apa: inStyle("apa"),
    ieee: inStyle("ieee"),
    chicago: inStyle("chicago"),
    abnt: inStyle("abnt"),
    bibtex: bibtex(key, publication, accessed),
    ris: ris(key, publication, accessed),
  };
}

const MONTHS = Array.from({ length: 12 }, (_, index) => index + 1);
const SAMPLE: Publication = { type: "misc", authors: ["A"], year: 2000, title: "T", url: "https://example.org/" };

/** Learns how a style writes dates, by asking it for the 3rd of each month of 1987. */
function datesIn(style: CslStyle): string[] {
  const [before, after] = reference("sample", SAMPLE, style, { literal: ACCESSED }).split(ACCESSED);
  return MONTHS.map((month) => {
    const dated = reference("sample", SAMPLE, style, { "date-parts": [[1987, month, 3]] });
    const date = dated.slice(before.length, dated.length - after.length);
    return date.replace("1987", "{y}").replace("03", "{dd}").replace("3", "{d}");
  });
}

const numericDates = (separator: string): string[] =>
  MONTHS.map((month) => ["{y}", String(month).padStart(2, "0"), "{dd}"].join(separator));

let dates: CitationFile["dates"] | undefined;

export function citationFile(publications: Record<string, Publication>): CitationFile {
  dates ??= {
    apa: datesIn("apa"),
    ieee: datesIn("ieee"),
    chicago: datesIn("chicago"),
    abnt: datesIn("abnt"),
    bibtex: numericDates("-"),
    ris: numericDates("/"),
  };
  const citations = Object.entries(publications).map(([key, publication]) => [key, inEveryStyle(key, publication)]);
  return { dates, citations: Object.fromEntries(citations) };
}
