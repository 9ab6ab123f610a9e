import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { CONTROLS_MIME } from "kcsp/controls";
import { parseHTML } from "linkedom";
import { expect } from "vitest";
import { itemsOf, LESSONS } from "../support/lessons.js";
import { hasProgram, runIn } from "../support/programs.js";
import { downloaded, site, test, text, visit } from "./page.js";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const PAGES = site
  ? readdirSync(site.folder, { recursive: true })
      .filter((file) => file.endsWith("index.html"))
      .map((file) => file.slice(0, -10))
  : [""];
const documentOf = (path) => parseHTML(readFileSync(join(site.folder, path, "index.html"), "utf8")).document;

test.each(
  PAGES.flatMap((path) => [
    [path, "light", 1300],
    [path, "dark", 375],
  ]),
)("/%s in %s at %i px has no serious axe violation and no sideways scroll", async (path, colorScheme, width) => {
  const page = await visit(path, { colorScheme, viewport: { width, height: 800 } });
  if (path === "playground/") await text(page.locator("#answer")).toContain("Optimal");
  await page.locator("main details").evaluateAll((all) => all.forEach((fold) => (fold.open = true)));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  await page.addScriptTag({ path: AXE });
  const { violations } = await page.evaluate(() => self.axe.run({ resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.slice(0, 3).map(({ html }) => html.slice(0, 150))}`)).toEqual(
    [],
  );
});

test("every internal link and anchor leads somewhere, under the base path", () => {
  const ids = new Map(PAGES.map((path) => [path, [...documentOf(path).querySelectorAll("[id]")].map(({ id }) => id)]));
  const broken = PAGES.flatMap((path) =>
    [...documentOf(path).querySelectorAll("a[href], link[href], [src]")].flatMap((element) => {
      const url = new URL(element.getAttribute("href") ?? element.getAttribute("src"), site.url + path);
      const [file, anchor] = [url.pathname.slice(site.base.length), decodeURIComponent(url.hash.slice(1))];
      const exists = url.pathname.startsWith(site.base) && existsSync(join(site.folder, file));
      const anchored = !anchor || anchor.startsWith("example=") || ids.get(file)?.includes(anchor);
      return url.hostname !== "localhost" || (exists && anchored) ? [] : [`${path}: ${url}`];
    }),
  );
  expect(broken).toEqual([]);
  expect(
    PAGES.flatMap((path) =>
      ids
        .get(path)
        .filter((id, i, all) => all.indexOf(id) !== i)
        .map((id) => `${path}#${id} twice`),
    ),
  ).toEqual([]);
});

test("a wrong address gets a page that leads back to the front", async () => {
  const response = await fetch(`${site.url}lessons/no-such-lesson/`);
  const { document } = parseHTML(await response.text());
  expect([response.status, document.querySelector("main p a").getAttribute("href")]).toEqual([404, site.base]);
});

test.each(LESSONS)("$name reads in full without JavaScript", async (lesson) => {
  const page = await visit(lesson.slug, { javaScriptEnabled: false });
  for (const { id } of itemsOf(lesson)) expect(await page.locator(`#${id}`).isVisible(), id).toBe(true);
  const figures = lesson.cells
    .flatMap(({ outputs = [] }) => outputs)
    .flatMap(({ data = {} }) => String(data[CONTROLS_MIME]?.still.html ?? data["image/svg+xml"]).match(/<svg /g) ?? []);
  expect(
    await page
      .locator(".outputs")
      .getByRole("img", { name: /\w+ \w+ \w+/ })
      .count(),
  ).toBe(figures.length);
  expect(await page.locator("main .katex").count()).toBeGreaterThan(3);
  const displayed = lesson.cells.flatMap(
    ({ cell_type, text }) => (cell_type === "markdown" && text.match(/^\$\$[^$]+\$\$$/gm)) || [],
  );
  expect(await page.locator(".prose .katex-display").count()).toBeGreaterThanOrEqual(displayed.length);
  expect(await page.locator(".katex-error, main button:visible").count()).toBe(0);
  expect(await page.locator(".cell .code pre").allTextContents()).toEqual(
    lesson.cells.filter((cell) => cell.cell_type === "code").map((cell) => cell.text),
  );
});

test.each(LESSONS)(
  "$name loads under 100 KB of gzipped script, and nothing shifts when its first controls are used",
  async ({ slug }) => {
    const page = await visit(slug);
    await page.waitForLoadState("networkidle");
    const files = page.requests
      .filter((url) => /\.(js|wasm)$/.test(url))
      .map((url) => readFileSync(join(site.folder, url.slice(site.url.length))));
    const inline = await page.locator("script:not([src])").allTextContents();
    expect([...files, ...inline].reduce((sum, script) => sum + gzipSync(script).length, 0)).toBeLessThan(100_000);

    const controls = page.locator("[data-controls]").first();
    await controls.scrollIntoViewIfNeeded();
    const field = controls.locator(":is(input, select):enabled:visible").first();
    await field.focus();
    const height = () => controls.evaluate((box) => box.offsetHeight);
    const before = await height();
    for (const key of ["End", "Home"]) {
      await field.press(key);
      expect(await height(), key).toBe(before);
    }
  },
);

test.each(["", "lessons/a-real-network/"])("nothing shifts when the demo of /%s starts", async (path) => {
  const page = await visit(path);
  await page.waitForLoadState("networkidle");
  const demo = page.locator(".try .demo");
  const boxes = () =>
    demo.locator(":scope, .view").evaluateAll((all) => all.map((box) => [box.offsetTop, box.offsetHeight]));
  const before = await boxes();
  await demo.locator("[name]").first().dispatchEvent("input");
  await expect.poll(() => demo.getAttribute("aria-busy")).toBe("false");
  expect(await boxes()).toEqual(before);
});

test("search finds a lesson, and its notebook downloads unchanged", async () => {
  const page = await visit("");
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator(".pagefind-ui__search-input").fill("dominance");
  await page.locator(".pagefind-ui__result-link", { hasText: "Exact search" }).first().click();
  const file = await downloaded(page, () => page.getByRole("link", { name: "Download .ipynb" }).click());
  expect(file).toBe(readFileSync(LESSONS.find(({ name }) => name.includes("exact-search")).file, "utf8"));
});

test("a lesson prints with its text and figures, and without its controls", async ({ skip }) => {
  skip(!hasProgram("pdftotext"));
  const page = await visit("lessons/the-problem/", { colorScheme: "dark" });
  const { log } = runIn({ "lesson.pdf": await page.pdf() }, ["pdftotext", "lesson.pdf", "-"]);
  for (const wanted of ["Definition 1.1", "chance of failure", "Exercise 1.4"]) expect(log).toContain(wanted);
  expect(log).not.toMatch(/Run all cells|Cite|On this page/);
});
