// The Notebook page: it shows one of the reader's notebooks, and starts, opens, names and deletes them.
import { closest, copyOfTemplate, download, find, messageOf } from "../../shared/dom.ts";
import { Sheet } from "../sheet.ts";
import { mountToolbar } from "../toolbar.ts";
import {
  draftsOf,
  foreignLanguageOf,
  notebookOf,
  notebookText,
  parseNotebook,
  type NotebookFile,
} from "../work/ipynb.ts";
import { SavedCells } from "../work/work.ts";
import { addNotebook, erase, freeName, names, notebooks, relist, workName, type Listed } from "./library.ts";

const FIRST_CELL = 'import { graph, solve } from "kcsp";\nimport { show } from "kcsp/notebook";\n';

export function mountLibrary(library: HTMLElement, root: HTMLElement): void {
  const choice = find<HTMLSelectElement>(library, "select");
  const nameField = find<HTMLInputElement>(library, "input[type=text]");
  const fileField = find<HTMLInputElement>(library, "input[type=file]");
  const [status, note, bin] = [".library-status", ".language-note", ".bin"].map((selector) => find(library, selector));
  const container = find(root, ".cells");
  let current: { id: string; text(): Promise<string>; closing: AbortController };
  let queue = Promise.resolve();

  /** One thing at a time, since each replaces the notebook that the next acts on. */
  function perform(task: () => Promise<unknown>): void {
    queue = queue.then(async () => {
      status.textContent = "";
      await task().catch((error) => (status.textContent = messageOf(error)));
      await list();
    });
  }

  function binRow([id, { name }]: [string, Listed]): HTMLElement {
    const row = copyOfTemplate("deleted-notebook");
    find(row, "span").textContent = `Deleted “${name}”.`;
    find(row, ".restore").onclick = () => perform(() => show(id));
    find(row, ".erase").onclick = () => confirm(`Erase “${name}”? This cannot be undone.`) && perform(() => erase(id));
    return row;
  }

  async function list(): Promise<void> {
    const all = [...(await names.all())].sort(([, a], [, b]) => a.name.localeCompare(b.name, "en", { numeric: true }));
    const listed = all.filter(([id, { deleted }]) => !deleted || id === current.id);
    choice.replaceChildren(...listed.map(([id, { name }]) => new Option(name, id, false, id === current.id)));
    bin.replaceChildren(...all.filter((entry) => !listed.includes(entry)).map(binRow));
    if (document.activeElement !== nameField) nameField.value = choice.selectedOptions[0]?.text ?? "";
  }

  /** False if this browser has no such notebook. */
  async function show(id: string): Promise<boolean> {
    const file = await notebooks.get(id);
    if (!file) return false;
    await relist(id, { shown: Date.now(), deleted: false });
    current?.closing.abort();
    container.replaceChildren();
    const [name, closing, language] = [workName(id), new AbortController(), foreignLanguageOf(file)];
    const work = new SavedCells(name, draftsOf(file));
    const sheet = new Sheet({ name, work, container, opened: file.cells, canRun: !language, signal: closing.signal });
    const text = async (): Promise<string> => notebookText(file, work.cells, await sheet.results.standings());
    current = { id, text, closing };
    mountToolbar(root, sheet, async () => download(`${nameField.value}.ipynb`, await text()));
    note.textContent = language
      ? `This notebook is for a ${language} kernel. You can read, edit and download it here, but only TypeScript runs.`
      : "";
    history.replaceState(null, "", `?id=${id}`);
    return true;
  }

  const start = async (name: string, file: NotebookFile): Promise<boolean> => show((await addNotebook(name, file)).id);
  const startBlank = (): Promise<boolean> => start("Untitled", notebookOf([{ type: "code", source: FIRST_CELL }]));

  async function showLatest(): Promise<void> {
    const latestFirst = [...(await names.all())].sort(([, a], [, b]) => b.shown - a.shown);
    for (const [id, { deleted }] of latestFirst) if (!deleted && (await show(id))) return;
    await startBlank();
  }

  async function open(file: File): Promise<void> {
    try {
      await start(file.name.replace(/\.ipynb$/i, ""), parseNotebook(await file.text()));
    } catch (error) {
      throw new Error(`${file.name} could not be opened. ${messageOf(error)}`);
    }
  }

  async function showAsked(id: string | null): Promise<void> {
    if (id && (await show(id))) return;
    await showLatest();
    if (id) throw new Error("That notebook is not in this browser. To pass one on, download it and send the file.");
  }

  const actions: Record<string, () => Promise<unknown>> = {
    new: startBlank,
    duplicate: async () => start(`${nameField.value} copy`, parseNotebook(await current.text())),
    delete: () => relist(current.id, { deleted: true }).then(showLatest),
  };
  library.addEventListener("click", (event) => {
    const action = closest(event, "[data-action]")?.dataset.action ?? "";
    if (action === "open") fileField.click();
    else if (action) perform(actions[action]);
  });
  choice.addEventListener("change", () => {
    const id = choice.value;
    perform(() => showAsked(id));
  });
  // The name is saved as it is typed, so closing the tab loses none of it.
  nameField.addEventListener("input", () => {
    const name = nameField.value;
    perform(async () => relist(current.id, { name: await freeName(name, current.id) }));
  });
  nameField.addEventListener("blur", () => (queue = queue.then(list)));
  fileField.addEventListener("change", () => {
    for (const file of [...(fileField.files ?? [])]) perform(() => open(file));
    fileField.value = "";
  });
  addEventListener("focus", () => (queue = queue.then(list)));
  perform(() => showAsked(new URLSearchParams(location.search).get("id")));
}
