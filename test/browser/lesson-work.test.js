// A reader's work on a lesson is kept.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { solve } from "kcsp";
import { pathByEyeInstance } from "kcsp/exercises";
import { expect } from "vitest";
import { scratch } from "../support/cli.js";
import { hasJupyter, validate } from "../support/jupyter.js";
import { itemsOf, LESSONS } from "../support/lessons.js";
import { arrange, button, download, notice, outputOf, run, sourcesOf, type } from "./notebook.js";
import { downloaded, site, test, text, visit } from "./page.js";

const [LESSON] = LESSONS;
const NAME = LESSON.slug.slice(0, -1);
const ORIGINAL = LESSON.cells.map((cell) => cell.text);
const [FIRST, SECOND] = LESSON.cells.filter(
  (cell) => cell.cell_type === "code" && !cell.metadata.tags?.includes("hide-input"),
);
const folder = scratch();

const cellOf = (page, { id }) => page.locator(`[data-cell="${id}"]`);
const tool = (page, name) => button(page.locator(".notebook-tools"), name);

async function anotherTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return tab;
}

test("cells are added, edited, moved and deleted; it all downloads, and Reset is undone after a reload", async () => {
  const page = await visit(LESSON.slug);
  const [item] = itemsOf(LESSON);
  await arrange(cellOf(page, item), "Edit");
  await cellOf(page, item).getByRole("textbox").fill("My *words*: $a_1 < b_1$, for $5 or $6.");
  await page.keyboard.press("Shift+Enter");
  await text(cellOf(page, item).locator(".prose:visible")).toMatch(/^My words: .*, for \$5 or \$6\.\n$/);
  expect(await cellOf(page, item).locator(".prose:visible .katex").count()).toBe(1);

  await arrange(cellOf(page, FIRST), "+ Code");
  const mine = page.locator(".cell.added");
  await mine.getByRole("textbox").fill("console.log('mine');\n6 * 7");
  await text(await run(mine)).toBe("mine\n42");
  await arrange(mine, "Move up");
  await arrange(cellOf(page, LESSON.cells.at(-1)), "Delete");
  await page.keyboard.press("Control+z");
  await cellOf(page, LESSON.cells.at(-1)).waitFor();
  await button(notice(page, "acted"), "Redo delete").click();

  const expected = ORIGINAL.with(
    LESSON.cells.findIndex(({ id }) => id === item.id),
    "My *words*: $a_1 < b_1$, for $5 or $6.",
  )
    .slice(0, -1)
    .toSpliced(LESSON.cells.indexOf(FIRST), 0, "console.log('mine');\n6 * 7");
  await tool(page, "Reset the lesson").click();
  await page.reload();
  expect(sourcesOf(await download(page))).toEqual(ORIGINAL);
  await tool(page, "Undo reset").click();
  await text(outputOf(mine)).toBe("mine\n42");
  const file = await download(page);
  expect(sourcesOf(file)).toEqual(expected);
  expect(file.cells[LESSON.cells.indexOf(FIRST)].outputs).toMatchObject([
    { text: ["mine\n"] },
    { data: { "text/plain": ["42"] } },
  ]);
  writeFileSync(join(folder, "edited.ipynb"), JSON.stringify(file));
  if (hasJupyter) expect(validate([join(folder, "edited.ipynb")])).toEqual({ status: 0, stderr: "" });
});

test("Reset gives a cell its text and output back", async () => {
  const page = await visit(LESSON.slug);
  const cell = cellOf(page, SECOND);
  const original = await cell.innerText();
  await type(cell, "6 * 7");
  await text(await run(cell)).toBe("42");
  await button(cell, "Reset").click();
  await expect.poll(() => cell.innerText()).toBe(original);
});

test("on a touch screen, a tap on a text shows its tools", async () => {
  const page = await visit(LESSON.slug, { hasTouch: true, isMobile: true, viewport: { width: 375, height: 700 } });
  const cell = page.locator(".text-cell").first();
  expect(await cell.locator(".tools").evaluate((tools) => getComputedStyle(tools).opacity)).toBe("0");
  await cell.tap({ position: { x: 2, y: 2 } });
  await button(cell, "Cell tools").tap();
  await button(cell, "+ Text").tap();
  await page.locator(".added").getByRole("textbox").waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test("two tabs keep each other's edits, and a tab may close right after typing", async () => {
  const page = await visit(LESSON.slug);
  const tab = await anotherTab(page);
  await type(cellOf(page, FIRST), "// first tab");
  await text(cellOf(tab, FIRST)).toContain("// first tab");
  await type(cellOf(tab, FIRST), "// second tab");
  await text(tab.locator(".added")).toContain("// first tab");
  await type(cellOf(tab, SECOND), "// last words");
  await tab.close();
  await page.reload();
  expect(sourcesOf(await download(page))).toEqual(
    expect.arrayContaining(["// first tab", "// second tab", "// last words"]),
  );
});

/** Runs in the page. Starlight's own keys are spared, because its scripts do not expect a refusal. */
function breakStorage(how) {
  for (const method of how === "full" ? ["setItem"] : ["setItem", "getItem"]) {
    const working = Storage.prototype[method];
    Storage.prototype[method] = function (key, value) {
      if (key.startsWith("kcsp")) throw new DOMException(how);
      return working.call(this, key, value);
    };
  }
  const [owner, method] = how === "full" ? [IDBObjectStore, "put"] : [IDBFactory, "open"];
  owner.prototype[method] = () => {
    throw new DOMException(how);
  };
}

test.each(["full", "blocked"])("when storage is %s, the page says so and offers the download", async (how) => {
  const page = await visit(LESSON.slug, { before: (blank) => blank.addInitScript(breakStorage, how) });
  await type(cellOf(page, FIRST), "6 * 7");
  await text(await run(cellOf(page, FIRST))).toBe("42");
  await text(notice(page, "trouble")).toContain("full or blocked");
  expect(await downloaded(page, () => button(notice(page, "trouble"), "Download").click())).toContain("6 * 7");
});

test("work from a later version is left as it is", async () => {
  const key = `kcsp:work:${NAME}`;
  const page = await visit(LESSON.slug);
  await page.evaluate((name) => localStorage.setItem(name, '{"version":99}'), key);
  await page.reload();
  await type(cellOf(page, FIRST), "// new");
  await text(notice(page, "trouble")).toContain("A later version");
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe('{"version":99}');
});

test("a version 1 edit of a cell that has gone comes back as the reader's", async () => {
  const page = await visit(LESSON.slug);
  await page.evaluate(
    (key) => localStorage.setItem(key, '{"version":1,"cells":{"gone":"// orphan"}}'),
    `kcsp:edits:${NAME}`,
  );
  await page.reload();
  await text(page.locator(".added")).toMatch(/Your earlier edit[^]*\/\/ orphan/);
  expect(sourcesOf(await download(page)).filter((source) => source !== "// orphan")).toEqual(ORIGINAL);
});

test("solved exercises, in a cell or a demo, survive a reload and show across the course", async () => {
  const lesson = LESSONS.find(({ cells }) => cells.some((cell) => cell.text.includes('check("largest-k"')));
  const page = await visit(lesson.slug);
  const cell = cellOf(
    page,
    lesson.cells.findLast((each) => each.text.includes('check("largest-k"')),
  );
  await text(await run(cell)).toContain("✗ Not yet.");
  expect(await page.locator(".progress").count()).toBe(0);
  await type(cell, 'import { check } from "kcsp/notebook";\nawait check("largest-k", 7);');
  await text(await run(cell)).toContain("✓ Correct.");
  await page.reload();
  await text(outputOf(cell)).toContain("✓ Correct.");
  await text(page.locator(".item > .progress")).toBe("✓ Solved");
  await text(page.locator(".notebook-tools .progress")).toMatch(/^1 of \d+ exercises solved$/);

  const withDemo = LESSONS.find(({ cells }) => cells.some(({ metadata }) => metadata.kcsp?.demo === "path-by-eye"));
  await page.goto(site.url + withDemo.slug);
  await page
    .locator("[data-demo=path-by-eye]")
    .getByLabel("Your path")
    .fill((await solve(pathByEyeInstance())).path.join(" "));
  await text(page.locator(".item:has([data-demo=path-by-eye]) > .progress")).toBe("✓ Solved");
  await text(page.locator("nav [aria-current=page] .progress")).toMatch(/[12]\/\d+$/);
  await page.goto(site.url);
  await text(page.locator(".cards .progress").first()).toContain("exercises solved");
});
