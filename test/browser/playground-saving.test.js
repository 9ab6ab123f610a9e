import { deflateSync } from "node:zlib";
import { gridInstance, solve, writeInstance } from "kcsp";
import { expect } from "vitest";
import { site, test, text } from "./page.js";
import { open, playgroundIn } from "./playground.js";

const SETTINGS = {
  source: "a",
  target: "b",
  k: "1",
  method: "brute-force",
  timeLimit: "5",
  penalties: "2",
  inequalities: "18",
};
const RELEASED = JSON.stringify({
  version: 1,
  settings: SETTINGS,
  instance: {
    format: "kcsp",
    version: 1,
    directed: true,
    colours: ["x"],
    vertices: [
      { id: "a", x: 0, y: 0 },
      { id: "b", x: 1, y: 0 },
    ],
    edges: [["a", "b", 4, "x"]],
  },
});

async function expectReleased({ page, answer }) {
  await text(answer).toContain("a → b costs 4");
  for (const [name, value] of Object.entries(SETTINGS))
    expect(await page.locator(`[data-setting=${name}]`).first().inputValue(), name).toBe(value);
}

test("two tabs that change one graph each keep their version", async () => {
  const first = await open();
  const tab = await first.page.context().newPage();
  await tab.goto(`${site.url}playground/`);
  const second = await playgroundIn(tab);
  await first.k.fill("3");
  await second.k.fill("1");
  await text(second.notice).toContain("saved as “A small network (copy)”");
  for (const [{ page, answer }, cost] of [
    [first, 10],
    [second, 19],
  ]) {
    await page.reload();
    await text(answer).toContain(`costs ${cost} `);
  }
  expect((await first.savedNames()).sort()).toEqual(["A small network", "A small network (copy)"]);
});

test("the reader's graph outlasts two lesson examples in a row, and an example followed by a reload", async () => {
  const { page, answer, name, keys, choose, savedNames } = await open();
  await choose("New graph");
  await keys("n", "e", "n", "42");
  await name.fill("<b>Mine</b>");
  await keys("Enter");
  for (const [example, cost] of [
    ["penalty", 7],
    ["split", 8],
    ["penalty", 7],
  ]) {
    await page.goto("about:blank");
    await page.goto(`${site.url}playground/#example=${example}`);
    await text(answer).toContain(`costs ${cost} `);
  }
  await choose("Five vertices");
  await text(answer).toContain("costs 10");
  await page.reload();
  await text(answer).toContain("costs 10");
  expect(await savedNames()).toEqual([
    "Five vertices",
    "Half of each route",
    "Two routes and a penalty",
    "<b>Mine</b>",
    "A small network",
  ]);
  await choose("Delete <b>Mine</b>");
  await choose("Restore <b>Mine</b>");
  await choose("<b>Mine</b>");
  await text(answer).toContain("s → a costs 42");
});

test("a large file is kept too, with its settings", async () => {
  const { page, answer, load, k } = await open();
  const grid = gridInstance({ rows: 30 });
  await load("grid.txt", writeInstance(grid, "layered"));
  await text(page.locator("#hint")).toContain("900 vertices");
  await k.fill("500");
  await page.reload();
  await text(answer).toContain(`costs ${(await solve({ ...grid, k: 500 })).cost} `);
  expect(await k.inputValue()).toBe("500");
});

/** Makes these methods of storage throw, for the playground's keys alone. */
function breakStorage(methods) {
  for (const method of methods) {
    const original = Storage.prototype[method];
    Storage.prototype[method] = function (key, value) {
      if (key.startsWith("kcsp:playground")) throw new DOMException("Refused");
      return original.call(this, key, value);
    };
  }
}

test.each([
  ["full", ["setItem"]],
  ["blocked", ["setItem", "getItem", "removeItem"]],
])("with storage %s, the reader is told, and the graphs last for the visit", async (_, methods) => {
  const before = (page) => page.addInitScript(breakStorage, methods);
  const { page, answer, k, choose } = await open("", { before });
  await k.fill("1");
  await text(page.locator("#unsaved")).toContain("will not save your graph");
  await choose("Five vertices");
  await text(answer).toContain("costs 10");
  await choose("A small network");
  await text(answer).toContain("costs 19");
});

test("the saved graph of 0.1 opens whole, joins the list once, and keeps its key", async () => {
  const playground = await open();
  const { page, k, savedNames } = playground;
  await page.evaluate((saved) => localStorage.setItem("kcsp:playground", saved), RELEASED);
  await page.reload();
  await expectReleased(playground);
  await k.fill("7");
  await page.reload();
  await expect.poll(() => k.inputValue()).toBe("7");
  expect(await savedNames()).toEqual(["My graph", "A small network"]);
  expect(await page.evaluate(() => localStorage.getItem("kcsp:playground"))).toBe(RELEASED);
});

test("a version 1 link opens whole; a damaged one says so and keeps the reader's work", async () => {
  const hash = `#v1.${deflateSync(RELEASED).toString("base64url")}`;
  const playground = await open(hash);
  const { page, notice } = playground;
  await expectReleased(playground);
  const flipped = hash.slice(0, 60) + (hash[60] === "A" ? "B" : "A") + hash.slice(61);
  for (const [bad, message] of [
    [hash.slice(0, -9), "damaged"],
    ["#v3.abc", "needs a newer kcsp"],
    [flipped, "damaged"],
    ["#example=nothing", "no example called"],
  ]) {
    await page.goto("about:blank");
    await page.goto(`${site.url}playground/${bad}`);
    await playgroundIn(page);
    await text(notice).toContain(message);
    await expectReleased(playground);
  }
});
