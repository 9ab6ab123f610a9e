import { parseHTML } from "linkedom";
import { expect } from "vitest";
import { RELEASED_ITEMS, releasedJson, releasedLines, releasedText } from "../support/released.js";
import { itemsOf, LESSONS } from "../support/lessons.js";
import { downloaded, site, test, text, visit } from "./page.js";

const STORAGE = releasedJson("local-storage.json");

async function visitWithStorage(path) {
  const page = await visit("bibliography/");
  await page.evaluate((entries) => {
    for (const [key, value] of entries) localStorage.setItem(key, JSON.stringify(value));
  }, Object.entries(STORAGE));
  await page.goto(site.url + path);
  return page;
}

async function expectReleasedGraph(page) {
  await text(page.locator("#answer")).toContain("s → t → a → c costs 9");
  await page.getByRole("button", { name: "Share", exact: true }).click();
  const exported = await downloaded(page, () => page.getByRole("button", { name: "JSON", exact: true }).click());
  expect(JSON.parse(exported)).toEqual(releasedJson("instance.json"));
}

test.each(releasedLines("routes.txt"))("/%s is served", async (route) => {
  const response = await fetch(site.url + route);
  expect(response.status).toBe(200);
  if (route.endsWith(".ipynb")) expect(await response.json()).toMatchObject({ nbformat: 4, cells: expect.any(Array) });
  else expect(await response.text()).toContain("<h1");
});

test.each([...new Set(RELEASED_ITEMS.map(({ path }) => path))])(
  "every anchor of /%s lands on its item",
  async (path) => {
    const { document } = parseHTML(await (await fetch(site.url + path)).text());
    for (const { id, label } of RELEASED_ITEMS.filter((item) => item.path === path))
      expect(document.getElementById(id)?.textContent, id).toContain(label);
  },
);

test("a link to an item that has moved goes on to it, and the item says what it was", async () => {
  const homeOf = ({ id }) => LESSONS.find((lesson) => itemsOf(lesson).some((item) => item.id === id)).slug;
  const moved = RELEASED_ITEMS.find((item) => homeOf(item) !== item.path);
  const page = await visit(`${moved.path}#${moved.id}`);
  await page.waitForURL(`${site.url}${homeOf(moved)}#${moved.id}`);
  await text(page.locator(`#${moved.id}`)).toContain(`In version 0.1 this was ${moved.label}.`);
});

test("a shared link opens whole", async () => expectReleasedGraph(await visit(releasedText("link.txt").trim())));

test("a saved graph opens whole", async () => expectReleasedGraph(await visitWithStorage("playground/")));

test("saved edits are shown, and are in the download", async () => {
  const page = await visitWithStorage("lessons/the-problem/");
  const sources = Object.values(STORAGE["kcsp:edits:lessons/the-problem"].cells);
  for (const line of sources.flatMap((source) => source.split("\n"))) await text(page.locator("main")).toContain(line);
  const file = await downloaded(page, () => page.getByRole("link", { name: "Download .ipynb" }).click());
  expect(JSON.parse(file).cells.map(({ source }) => source.join(""))).toEqual(expect.arrayContaining(sources));
});
