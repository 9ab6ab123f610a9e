// Makes a lesson's pre-rendered cells into a notebook.
import { download, find } from "../shared/dom.ts";
import { Sheet } from "./sheet.ts";
import { mountToolbar } from "./toolbar.ts";
import type { Draft } from "./work/drafts.ts";
import { notebookOf, notebookText, parseNotebook } from "./work/ipynb.ts";
import { SavedCells } from "./work/work.ts";

function draftOf({ dataset, classList }: HTMLElement): Draft {
  return {
    id: dataset.cell ?? "",
    type: classList.contains("cell") ? "code" : "markdown",
    source: dataset.source ?? "",
  };
}

export function mountLesson(root: HTMLElement): void {
  const { notebook: name = "", released = "{}" } = root.dataset;
  const container = find(root, ".cells");
  const link = find<HTMLAnchorElement>(root, ".notebook-tools > a[download]");
  const work = new SavedCells(
    name,
    [...container.querySelectorAll<HTMLElement>(":scope > [data-cell]")].map(draftOf),
    JSON.parse(released),
  );
  const sheet = new Sheet({ name, work, container, canRun: true, signal: new AbortController().signal });

  async function save(): Promise<void> {
    // Without a connection, the download lacks only the lesson's own outputs and metadata.
    const original = await fetch(link.href)
      .then(async (response) => parseNotebook(await response.text()))
      .catch(() => notebookOf([]));
    download(link.download, notebookText(original, work.cells, await sheet.results.standings()));
  }

  mountToolbar(root, sheet, save);
  // An untouched lesson is the file itself.
  link.addEventListener("click", (event) => {
    if (work.isChanged || sheet.codeViews.some(({ box }) => box.outputs)) event.preventDefault();
    else event.stopPropagation();
  });
}
