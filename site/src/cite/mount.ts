// Gives a Cite box its controls when it is opened. One choice of style holds for every box and every page.
import { download, find } from "../shared/dom.ts";
import { Stored } from "../shared/storage.ts";
import { copyCitation, textIn } from "./copy.ts";
import { atThisSite } from "./here.ts";
import { citationsOf } from "./load.ts";
import { DEFAULT_STYLE, EXTENSIONS, STYLE_NAMES, type Style } from "./styles.ts";

const STYLES = Object.keys(STYLE_NAMES) as Style[];

const stored = new Stored<Style>("kcsp:citation-style", ({ version, style }) =>
  version === 1 ? STYLES.find((known) => known === style) : undefined,
);
let chosen = stored.read() ?? DEFAULT_STYLE;

const CONTROLS = `<div class="cite-controls">
  <div role="group" aria-label="Citation style">
    ${STYLES.map((style) => `<button type="button" value="${style}">${STYLE_NAMES[style]}</button>`).join("")}
  </div>
  <button type="button" class="download" hidden></button>
  <button type="button" class="copy" aria-live="polite">Copy</button>
  <p role="status"></p>
</div>`;

function choose(style: Style): void {
  chosen = style;
  stored.write({ version: 1, style });
  document.querySelectorAll<HTMLElement>(".cite[open]").forEach(show);
}

function addControls(box: HTMLElement): void {
  const citation = find(box, ".citation");
  if (box.dataset.address !== undefined) citation.innerHTML = atThisSite(citation.innerHTML);
  citation.insertAdjacentHTML("beforebegin", CONTROLS);
  for (const style of STYLES) find(box, `[value=${style}]`).addEventListener("click", () => choose(style));
  const copy = find(box, ".copy");
  copy.addEventListener("click", () => copyCitation(citation, copy));
  find(box, ".download").addEventListener("click", () => {
    const keys = box.dataset.keys ?? "";
    const name = keys.includes(" ") ? "kcsp-bibliography" : keys.replaceAll(":", "-");
    download(`${name}.${EXTENSIONS[chosen]}`, `${textIn(citation)}\n`);
  });
}

function render(box: HTMLElement, style: Style, citations: string[]): void {
  const extension = EXTENSIONS[style];
  const entries = citations.map((citation) =>
    extension
      ? Object.assign(document.createElement("pre"), { textContent: citation })
      : Object.assign(document.createElement("p"), { innerHTML: citation, lang: style === "abnt" ? "pt-BR" : "en" }),
  );
  find(box, ".citation").replaceChildren(...entries);
  Object.assign(find(box, ".download"), { hidden: !extension, textContent: `Download .${extension}` });
  for (const each of STYLES) find(box, `[value=${each}]`).setAttribute("aria-pressed", String(each === style));
}

async function show(box: HTMLElement): Promise<void> {
  if (!box.querySelector(".cite-controls")) addControls(box);
  const status = find(box, "[role=status]");
  const style = chosen;
  try {
    render(box, style, await citationsOf(box, style));
    status.textContent = "";
  } catch {
    status.textContent = `The citation could not be loaded in ${STYLE_NAMES[style]}. Check your connection and try again.`;
  }
}

export function watchCitations(): void {
  for (const box of document.querySelectorAll<HTMLDetailsElement>("details.cite")) {
    if (box.open) void show(box);
    box.addEventListener("toggle", () => box.open && show(box));
  }
}
