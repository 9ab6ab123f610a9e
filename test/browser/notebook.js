// Using a notebook in the page, as a reader does.
import { expect } from "vitest";
import { downloaded, text, visit } from "./page.js";

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const notice = (page, name) => page.locator(`[data-notice=${name}]`);
export const outputOf = (cell) => cell.locator(".outputs");
export const stateOf = (cell) => expect.poll(() => cell.getAttribute("data-state"));

export const codeCell = (source, more) => ({
  cell_type: "code",
  metadata: {},
  source,
  outputs: [],
  execution_count: null,
  ...more,
});

export const notebookFile = (cells, metadata = {}) => ({ cells, metadata, nbformat: 4, nbformat_minor: 5 });

export const upload = (input, name, content) =>
  input.setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

export async function openFile(page, notebook, name = "test") {
  await upload(page.locator(".library input[type=file]"), `${name}.ipynb`, JSON.stringify(notebook));
  await text(page.locator(".library option:checked")).toBe(name);
}

/** The Notebook page, with a code cell for each source. */
export async function notebookWith(sources, options) {
  const page = await visit("notebook/", options);
  await openFile(page, notebookFile(sources.map((source) => codeCell(source))));
  return { page, cells: await page.locator(".cell").all() };
}

export async function type(cell, source) {
  await button(cell, "Edit").click();
  await cell.getByRole("textbox").fill(source);
}

export async function run(cell, state = "done") {
  await button(cell, "▶ Run").click();
  await stateOf(cell).toBe(state);
  return outputOf(cell);
}

/** Presses one of the buttons behind "Cell tools". */
export async function arrange(cell, name) {
  const more = button(cell, "Cell tools");
  await more.focus();
  if ((await more.getAttribute("aria-expanded")) === "false") await more.click();
  await button(cell, name).click();
}

export async function download(page) {
  return JSON.parse(await downloaded(page, () => page.getByText("Download .ipynb").click()));
}

export const sourcesOf = ({ cells }) => cells.map(({ source }) => [source].flat().join(""));
