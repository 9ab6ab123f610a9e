const FEEDBACK_MS = 2000;

/** Copies text, and with it any HTML, so that a word processor keeps the italics. */
async function write(text: string, html?: string): Promise<void> {
  if (!html || typeof ClipboardItem === "undefined") return navigator.clipboard.writeText(text);
  const blobs = Object.entries({ "text/plain": text, "text/html": html }).map(([type, content]) => [
    type,
    new Blob([content], { type }),
  ]);
  return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}

/** The text of a box's citations, with a blank line between each and the next. */
export const textIn = (citation: HTMLElement): string =>
  Array.from(citation.children, ({ textContent }) => textContent).join("\n\n");

/** Where the clipboard is refused, as on a site without HTTPS, the citation is selected for the reader to copy. */
export async function copyCitation(citation: HTMLElement, button: HTMLElement): Promise<void> {
  try {
    await write(textIn(citation), citation.querySelector("pre") ? undefined : citation.innerHTML);
    button.textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(citation);
    button.textContent = "Selected: now copy it";
  }
  setTimeout(() => (button.textContent = "Copy"), FEEDBACK_MS);
}
