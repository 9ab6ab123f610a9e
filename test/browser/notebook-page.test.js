// The Notebook page: named notebooks, and .ipynb files.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "vitest";
import { scratch } from "../support/cli.js";
import { hasJupyter, validate } from "../support/jupyter.js";
import { LESSONS } from "../support/lessons.js";
import {
  arrange,
  button,
  codeCell,
  download,
  notebookFile,
  openFile,
  outputOf,
  run,
  type,
  upload,
} from "./notebook.js";
import { site, test, text, visit } from "./page.js";

const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const folder = scratch();
const listed = (page) => expect.poll(() => page.locator(".library option").allTextContents());

test("notebooks are started, named, duplicated, deleted and restored", async () => {
  const page = await visit("notebook/");
  const cell = page.locator(".cell");
  await type(cell, "6 * 7");
  await run(cell);
  await page.getByLabel("Name").fill("<b>Lab</b>");
  await button(page, "Duplicate").click();
  await listed(page).toEqual(["<b>Lab</b>", "<b>Lab</b> copy"]);
  await text(outputOf(cell)).toBe("42");
  await type(cell, "// the copy");
  await button(page, "Delete notebook").click();
  await listed(page).toEqual(["<b>Lab</b>"]);
  await page.reload();
  await text(cell).toContain("6 * 7");
  await button(page, "Restore").click();
  await text(cell).toContain("// the copy");
  await button(page, "New").click();
  await listed(page).toEqual(["<b>Lab</b>", "<b>Lab</b> copy", "Untitled"]);
  await page.getByRole("combobox", { name: "Notebook" }).selectOption("<b>Lab</b>");
  await text(outputOf(cell)).toBe("42");
  const file = join(folder, "lab.ipynb");
  writeFileSync(file, JSON.stringify(await download(page)));
  if (hasJupyter) expect(validate([file])).toEqual({ status: 0, stderr: "" });

  await button(page, "Delete notebook").click();
  page.once("dialog", (dialog) => dialog.accept());
  await button(page, "Erase for good").click();
  await text(page.locator(".bin")).toBe("");
  await listed(page).toEqual(["<b>Lab</b> copy", "Untitled"]);
});

test("another kernel's notebook opens with a note, and survives a round trip", async () => {
  const error = { output_type: "error", ename: "E", evalue: "v", traceback: ["\u001b[0;31mOops\u001b[0m"] };
  const result = {
    output_type: "execute_result",
    execution_count: 3,
    metadata: { a: 1 },
    data: { "application/json": { b: [1] } },
  };
  const notebook = notebookFile(
    [
      { cell_type: "raw", id: "__proto__", metadata: { format: "text/x-rst" }, source: ["*raw*"] },
      {
        cell_type: "markdown",
        id: "m",
        metadata: {},
        source: ["![dot](attachment:a.png)"],
        attachments: { "a.png": { "image/png": PNG } },
      },
      codeCell(["print(1)"], { id: "c", metadata: { unknown: [1] }, execution_count: 3, outputs: [result, error] }),
    ],
    { kernelspec: { name: "python3", display_name: "Python 3", language: "python" }, unknown: { kept: true } },
  );
  const page = await visit("notebook/");
  await openFile(page, notebook);
  await text(page.locator(".language-note")).toContain("for a python kernel");
  await text(page.locator(".cells")).toMatch(/\*raw\*[^]*"b"[^]*\}Oops\s*Use in my report\s*$/);
  await expect.poll(() => page.getByAltText("dot").evaluate((image) => image.naturalWidth)).toBe(1);
  expect(await button(page, "▶ Run").isDisabled()).toBe(true);
  await arrange(page.locator(".cell"), "Move up");
  await page.reload();
  await page.locator(".cell").waitFor();
  expect(await download(page)).toEqual({ ...notebook, cells: [0, 2, 1].map((i) => notebook.cells[i]) });
});

test("a lesson's file opens and saves unchanged", async () => {
  const notebook = JSON.parse(readFileSync(LESSONS[3].file, "utf8"));
  const page = await visit("notebook/");
  await openFile(page, notebook);
  await page.locator(".katex-display").first().waitFor();
  expect(await page.locator(".katex-error").count()).toBe(0);
  expect(await download(page)).toEqual(notebook);
});

test("a bad file gets a clear error, and changes nothing", async () => {
  const page = await visit("notebook/");
  for (const [content, message] of [
    ["a,b", "It is not JSON"],
    ["null", "not a Jupyter notebook"],
    ['{"nbformat":3}', "notebook format 3"],
    [JSON.stringify(notebookFile([codeCell(""), codeCell(7)])), "Its cell 2 has no source text"],
    [JSON.stringify(notebookFile([codeCell("", { outputs: [{}] })])), "Its cell 1 has a damaged output"],
  ]) {
    await upload(page.locator(".library input[type=file]"), "bad.ipynb", content);
    await text(page.locator(".library-status")).toMatch(new RegExp(`^bad.ipynb could not be opened.*${message}`));
  }
  await listed(page).toEqual(["Untitled"]);
});

test("an opened notebook runs nothing and loads nothing, from its text, its outputs or its controls", async () => {
  const address = `${site?.url}never-load.png`;
  const html = `<b>kept</b><img src="${address}" onerror="self.ran = 1"><video poster="${address}"></video>
<svg onload="self.ran = 1"><script>self.ran = 1</script><image href="${address}"/><rect width="9" height="9" fill="url(${address}#a)" mask="u\\72l(${address})"/></svg>
<a href="javascript:self.ran = 1">link</a><iframe src="${address}"></iframe><style>body { display: none }</style>
<span data-tool="run-all" style="background: url(${address})">run</span>`;
  const controls = { version: 1, controls: [], still: { html, status: "" }, steps: 1, frames: "" };
  const forms = [{ "text/html": html }, { "text/markdown": html }, { "application/vnd.kcsp.controls+json": controls }];
  const outputs = forms.map((data) => ({ output_type: "display_data", metadata: {}, data }));
  const page = await visit("notebook/");
  const markdown = { cell_type: "markdown", metadata: {}, source: `![far](${address})\n\n${html}` };
  await openFile(page, notebookFile([markdown, codeCell("1", { outputs })]));
  await expect.poll(() => page.locator(".cells b").count()).toBe(4);
  for (const lure of await page
    .locator(".cells")
    .getByText(/^(link|run)$/)
    .all())
    await lure.click();
  expect(await page.locator(".cells").innerHTML()).not.toMatch(
    /<script|javascript:|onerror|onload|iframe|<style|never-load/,
  );
  expect(await page.evaluate(() => self.ran)).toBeUndefined();
  expect([page.workers(), page.requests.filter((url) => url.includes("never-load"))]).toEqual([[], []]);
});

test.each(["light", "dark"])("a notebook in use has no serious axe violation in %s", async (colorScheme) => {
  const page = await visit("notebook/", { colorScheme });
  await type(page.locator(".cell"), "oops");
  await run(page.locator(".cell"), "failed");
  await arrange(page.locator(".cell"), "+ Text");
  await page.getByText("Data files", { exact: true }).click();
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  const { violations } = await page.evaluate(() => self.axe.run({ resultTypes: ["violations"] }));
  expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
});
