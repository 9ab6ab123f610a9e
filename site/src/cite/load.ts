// Fetches a page's citations when a box is first opened, and completes them with today's date and the site's address.
import { texLink } from "kcsp/course";
import { linkTo, urlOf } from "../shared/address.ts";
import { atThisSite } from "./here.ts";
import { withAccessDate, type CitationFile, type Style } from "./styles.ts";

const files = new Map<string, Promise<CitationFile>>();

async function fetchFile(name: string): Promise<CitationFile> {
  try {
    const response = await fetch(linkTo(`citations/${name}.json`));
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return await response.json();
  } catch (error) {
    files.delete(name); // The next request tries again.
    throw error;
  }
}

/** The citations of a box in one style. */
export async function citationsOf(box: HTMLElement, style: Style): Promise<string[]> {
  const { file: name = "", keys = "", address } = box.dataset;
  const file = files.get(name) ?? fetchFile(name);
  files.set(name, file);
  const { dates, citations } = await file;
  return keys.split(" ").map((key) => {
    const citation = withAccessDate(citations[key][style], dates[style], new Date());
    if (address === undefined) return citation;
    if (style !== "bibtex") return atThisSite(citation);
    // How LaTeX is given a link depends on the characters in it, so the whole link is written again.
    return citation.replace(texLink(urlOf(address)), () => texLink(atThisSite(urlOf(address))));
  });
}
