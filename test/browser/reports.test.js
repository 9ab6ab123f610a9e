import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { readInstance } from "kcsp";
import { expect } from "vitest";
import { itemsOf, LESSONS } from "../support/lessons.js";
import { AWKWARD, AWKWARD_PATH } from "../support/names.js";
import { hasProgram, runIn } from "../support/programs.js";
import { notebookWith, run, type } from "./notebook.js";
import { downloaded, site, test, text, visit } from "./page.js";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const opener = (within, label) =>
  within.getByRole("button", { name: `Use in my report${label ? `: ${label}` : ""}`, exact: true });
const format = (page, name) => page.getByRole("dialog").getByRole("button", { name: new RegExp(`^${name}`) });
const saved = (page, name) => downloaded(page, () => format(page, name).first().click());
const captionIn = (page) => page.locator(".report-caption p");

function expectToCompile(tikz) {
  if (!hasProgram("pdflatex")) return;
  const { status, log } = runIn({ "a.tex": tikz }, ["pdflatex", "-halt-on-error", "-no-shell-escape", "a.tex"]);
  expect(status, log).toBe(0);
}

test("a figure saves in every format in two presses, light even from a dark page", async () => {
  const page = await visit(LESSONS[0].slug, {
    colorScheme: "dark",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await opener(page, "Example 1.1").click();

  const svg = await saved(page, "SVG");
  expect(svg).toMatch(/^<\?xml.*\n<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).toContain('font-family="Arial');
  expect(svg).not.toMatch(/currentColor|paint-order|metadata|style=|\dem"/);

  const [file] = await Promise.all([page.waitForEvent("download"), format(page, "PNG").click()]);
  expect(file.suggestedFilename()).toBe("kcsp-example-1-1.png");
  const png = readFileSync(await file.path());
  expect(png.readUInt32BE(16)).toBe(Math.round((Number(/ width="(\d+)"/.exec(svg)[1]) * 300) / 96));
  if (hasProgram("identify")) {
    const facts = ["identify", "-regard-warnings", "-units", "PixelsPerInch", "-format", "%x %[hex:p{1,1}]", "a.png"];
    expect(runIn({ "a.png": png }, facts).log).toMatch(/^(300|299\.9\d*) F+$/);
  }

  expectToCompile(await saved(page, "TikZ"));
  const { graph, source } = readInstance(await saved(page, "JSON"));
  expect([graph.edgeCount, source]).toEqual([5, "A"]);
  expect(readInstance(await saved(page, "CSV")).graph.edges()).toEqual(graph.edges());

  await page.getByRole("dialog").getByRole("button", { name: "Copy" }).click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    new RegExp(`From The kcsp project .* Example 1.1 \\(${site.url}lessons/the-problem/#.*Licence: CC BY-SA 4.0`),
  );
});

test("on a phone the box works by keyboard, passes axe, and saves the frame on view", async () => {
  const page = await visit(LESSONS[0].slug, { viewport: { width: 320, height: 640 } });
  const cell = page.locator(".cell").first();
  await cell.locator("input[type=range]:enabled:visible").press("Home");
  await opener(cell).press("Enter");
  await text(captionIn(page)).toMatch(/k: 1\.\) From The kcsp project .* Lesson 1/);
  await page.addScriptTag({ path: AXE });
  expect((await page.evaluate(() => self.axe.run("dialog"))).violations.map(({ id }) => id)).toEqual([]);
  expect(await page.getByRole("dialog").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await format(page, "JSON").focus();
  expect(readInstance(await downloaded(page, () => page.keyboard.press("Enter"))).k).toBe(1);
  await page.keyboard.press("Escape");
  await expect.poll(() => opener(cell).evaluate((button) => button === document.activeElement)).toBe(true);
});

test("an edited cell's figure is adapted from the lesson, and loses the lesson's caption", async () => {
  const page = await visit(LESSONS[0].slug);
  const cell = page.locator(await opener(page, "Figure 1.2").getAttribute("data-report"));
  await type(cell, 'import { digraph as arcs } from "kcsp";\narcs([["x", "y", 1, "red"]]);');
  await run(cell);
  await opener(page, "Figure 1.2").click();
  await text(captionIn(page)).toMatch(/^Directed graph with 2 vertices.* Adapted from The kcsp project/);
});

test("a reader's figures are their own, and awkward names stay text", async () => {
  const edges = AWKWARD_PATH.graph.edges();
  const { page, cells } = await notebookWith([
    `import { graph } from "kcsp"; import { row, show } from "kcsp/notebook"; import { Plot } from "kcsp/figures";
     show(row(graph(${JSON.stringify(edges)}), Plot.barX([{ name: "=1+1", n: 2 }], { x: "n", y: "name" }).plot()));`,
    `import { berlinNetwork } from "kcsp/berlin"; berlinNetwork();`,
  ]);
  expect(await opener(page).count()).toBe(0);
  await run(cells[0]);
  await opener(cells[0]).click();
  await text(captionIn(page)).toMatch(/Own work, drawn with kcsp [^ ]* MIT licence\)\.$/);
  expect([...readInstance(await saved(page, "JSON")).graph.vertices]).toEqual(AWKWARD);
  expect(await saved(page, "CSV")).not.toMatch(/(^|,)"?[=+@-]/m);
  expect(await downloaded(page, () => format(page, "CSV").last().click())).toBe("\ufeffname,n\n'=1+1,2\n");
  const parse = (svg) =>
    new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("parsererror, script, img").length;
  expect(await page.evaluate(parse, await saved(page, "SVG"))).toBe(0);
  expectToCompile(await saved(page, "TikZ"));
  await page.getByRole("button", { name: "Close" }).click();

  await run(cells[1]);
  await opener(cells[1]).click();
  await text(captionIn(page)).toMatch(/Own work.*VBB Verkehrsverbund/);
});

test.each(LESSONS)("$name offers every figure, under its number", async (lesson) => {
  const page = await visit(lesson.slug);
  const numbered = itemsOf(lesson).filter(({ kind }) => kind === "Figure" || kind === "Example");
  for (const { kind, number } of numbered) expect(await opener(page, `${kind} ${number}`).count(), number).toBe(1);
  const unoffered = await page.evaluate(() => {
    const buttons = [...document.querySelectorAll("button.report")].filter((button) => button.checkVisibility());
    const holders = buttons.map((button) => button.dataset.report || `#${button.closest(".cell").id}`);
    return [...document.querySelectorAll(".kcsp-figure")].filter((svg) => !holders.some((id) => svg.closest(id)))
      .length;
  });
  expect(unoffered).toBe(0);
});

test("the playground's figure is saved in two clicks, with its route and its data", async () => {
  const page = await visit("playground/#example=five-vertices");
  await text(page.locator("#answer")).toContain("A → C → D");
  await page.getByRole("button", { name: /^Report/ }).click();
  expect(await saved(page, "SVG")).toContain("In bold: A – C, blue; C – D, green");
  expect(readInstance(await saved(page, "JSON"))).toMatchObject({ source: "A", target: "D", k: 2 });
  expectToCompile(await saved(page, "TikZ"));
});
