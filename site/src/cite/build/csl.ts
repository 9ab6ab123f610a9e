// Formats a reference in a CSL style, with Citation.js. Its citeproc is under the CPAL or AGPL: no page may import this.
import { plugins } from "@citation-js/core";
import "@citation-js/plugin-csl";
import { parseHTML } from "linkedom";
import { readCslFiles, type CslNode } from "./csl-files.ts";

const CSL_STYLES = {
  apa: { id: "apa", language: "en-US" },
  ieee: { id: "ieee", language: "en-US" },
  chicago: { id: "chicago-author-date", language: "en-US" },
  // The general ABNT file writes links in angle brackets and no year for a web page, as the standard of 2002 did.
  abnt: { id: "associacao-brasileira-de-normas-tecnicas-ufrgs", language: "pt-BR" },
};

export type CslStyle = keyof typeof CSL_STYLES;

const elementsIn = (node: CslNode): CslNode[] =>
  node.children.flatMap((child) => (typeof child === "string" ? [] : [child, ...elementsIn(child)]));

/**
 * The files for APA and Chicago print the access date of an undated work alone. Both manuals allow one for a page that
 * changes, so that condition becomes "if there is an access date".
 */
function showAccessDate(style: CslNode): void {
  for (const node of elementsIn(style)) {
    const asksIfUndated = node.attrs.match === "none" && node.attrs.variable?.startsWith("issued");
    if (asksIfUndated && elementsIn(node).some(({ attrs }) => attrs.variable === "accessed"))
      node.attrs = { variable: "accessed" };
  }
}

function registerStyles(): void {
  const files = readCslFiles();
  const { templates, locales } = plugins.config.get("@csl");
  for (const { id, language } of Object.values(CSL_STYLES)) {
    const style = files.style(id);
    showAccessDate(style);
    templates.add(id, style);
    locales.add(language, files.locale(language));
  }
}

registerStyles();

const { document } = parseHTML("<html></html>");

/** The entry in a list of references, as HTML, without the number that IEEE puts in front. */
export function formatCsl(item: Record<string, unknown>, style: CslStyle): string {
  const { id, language } = CSL_STYLES[style];
  const list = document.createElement("div");
  list.innerHTML = plugins.output.format("bibliography", [item], { template: id, lang: language, format: "html" });
  // Citeproc turns "²" into markup, which would be copied as a plain 2.
  for (const raised of list.querySelectorAll("sup")) raised.replaceWith(`^${raised.textContent}`);
  const entry = list.querySelector(".csl-right-inline") ?? list.querySelector(".csl-entry");
  if (!entry) throw new Error(`The style ${id} gave no entry for ${item.id}.`);
  return entry.innerHTML.trim();
}
