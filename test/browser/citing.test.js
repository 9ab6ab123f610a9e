import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BIBLIOGRAPHY, texLink } from "kcsp/course";
import { parseHTML } from "linkedom";
import { expect } from "vitest";
import { version } from "../../package.json";
import { itemsOf, LESSONS } from "../support/lessons.js";
import { downloaded, site, test, text, visit } from "./page.js";

const HEURISTIC = "lessons/the-heuristic/";
const built = (path) => readFileSync(join(site.folder, path), "utf8");
const button = (box, name) => box.getByRole("button", { name, exact: true });

/** In Brazil it is still the 5th of September. */
const IN_BRAZIL = {
  timezoneId: "America/Fortaleza",
  permissions: ["clipboard-read", "clipboard-write"],
  before: (page) => page.clock.setFixedTime(new Date("2027-09-06T01:00:00Z")),
};

async function opened(page, selector) {
  const box = page.locator(selector).first();
  await box.locator("summary").click();
  return box;
}

test("an example is cited in each style, with the version, the real link, the reader's date and the credit", async () => {
  const page = await visit(HEURISTIC, IN_BRAZIL);
  expect(page.requests.filter((url) => url.includes("/citations/"))).toEqual([]);
  const box = await opened(page, "#example-penalty .cite");
  const link = `${page.url()}#example-penalty`;
  const wanted = {
    APA: `Retrieved September 5, 2027, from ${link}`,
    IEEE: `Accessed: Sep. 05, 2027. [Online]. Available: ${link}`,
    Chicago: `Accessed September 5, 2027. ${link}`,
    ABNT: `Disponível em: ${link}. Acesso em: 5 set. 2027.`,
    BibTeX: `howpublished = {${texLink(link)}}`,
    RIS: `UR  - ${link}\nN1  - Version ${version}\nY2  - 2027/09/05`,
  };
  for (const [style, ending] of Object.entries(wanted)) {
    await button(box, style).click();
    await text(box.locator(".citation")).toContain(ending);
    await box.locator(".copy").click();
    const copied = expect.poll(() => page.evaluate(() => navigator.clipboard.readText()));
    for (const part of [ending, version, "Example 3.1"]) await copied.toContain(part);
  }
  await text(box).toContain("de Andrade, Castelo and Saraiva (2024)");
  await text(page.locator(".notebook-tools .cite")).toContain("Cerrone and Russo (2023)");
  expect(await page.locator("meta[name=citation_title]").getAttribute("content")).toBe("The heuristic");
});

test("the keyboard chooses a style, which holds on the bibliography page, where all the works download", async () => {
  const page = await visit("");
  await page.locator(".cite summary").press("Enter");
  await text(page.locator(".citation")).toContain("Retrieved");
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await text(page.locator(".citation")).toContain("@misc{kcsp,");

  await page.goto(`${site.url}bibliography/`);
  const work = await opened(page, "#karp1972 .cite");
  await text(work).toContain("@incollection{karp1972,");
  expect(await button(work, "BibTeX").getAttribute("aria-pressed")).toBe("true");
  const all = await opened(page, ".cite");
  const file = await downloaded(page, () => button(all, "Download .bib").click());
  expect(file.match(/(?<=^@\w+\{)\w+/gm)).toEqual(Object.keys(BIBLIOGRAPHY));
});

test("a copied citation keeps its italics", async () => {
  const page = await visit("bibliography/", IN_BRAZIL);
  const box = await opened(page, "#land1960 .cite");
  await button(box, "Copy").click();
  await text(box).toContain("Copied");
  const html = await page.evaluate(async () =>
    (await (await navigator.clipboard.read())[0].getType("text/html")).text(),
  );
  expect(html).toContain("<i>Econometrica</i>");
});

test("if the styles do not load, the box says so, keeps its citation, and tries again", async () => {
  const page = await visit(HEURISTIC);
  await page.route("**/citations/*", (route) => route.fulfill({ body: "Log in to this network" }), { times: 1 });
  const box = await opened(page, "#example-penalty .cite");
  await text(box.getByRole("status")).toContain("could not be loaded");
  await text(box.locator(".citation")).toContain(`${page.url()}#example-penalty`);
  await button(box, "IEEE").click();
  await text(box.locator(".citation")).toContain("[Online]");
  await text(box.getByRole("status")).toBe("");
});

test("on a phone a long link stays inside the box", async () => {
  const page = await visit("bibliography/", { viewport: { width: 375, height: 800 } });
  const box = await opened(page, "#castelo2024 .cite");
  await text(box).toContain("Retrieved");
  expect(await box.locator(".citation").evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
});

test("without JavaScript the box holds a whole citation", async () => {
  const box = await opened(await visit(HEURISTIC, { javaScriptEnabled: false }), "#example-penalty .cite");
  expect(await box.locator(".citation").innerText()).toMatch(
    /^The kcsp project\. \(\d{4}\)\. Example 3\.1: .+ \(version [\d.]+\)\. https:\S+#example-penalty$/,
  );
});

test.each(LESSONS)("every item of $name can be cited, and a figure by its caption", (lesson) => {
  const { document } = parseHTML(built(`${lesson.slug}index.html`));
  for (const { id, kind, number } of itemsOf(lesson)) {
    const { file, keys } = document.querySelector(`#${id} .cite`).dataset;
    const { apa } = JSON.parse(built(`citations/${file}.json`)).citations[keys];
    expect(apa).toContain(`${kind} ${number}${kind === "Figure" ? ": " : ""}`);
    expect(apa).not.toMatch(/[$\\]/);
  }
});

test("citeproc is in no script of the site", () => {
  const scripts = readdirSync(site.folder, { recursive: true }).filter((file) => /\.m?js$/.test(file));
  expect(scripts.length).toBeGreaterThan(0);
  expect(scripts.filter((file) => built(file).includes("PROCESSOR_VERSION"))).toEqual([]);
});
