import { FORMAT_TABLE, fiveVertexExample, gridInstance, readInstance, solve, writeInstance } from "kcsp";
import { expect } from "vitest";
import { sheetRow, workbook } from "../support/files.js";
import { AWKWARD, AWKWARD_PATH } from "../support/names.js";
import { test, text } from "./page.js";
import { inked, open } from "./playground.js";

test("files open in every format; a bad one keeps the work", async () => {
  const { answer, notice, load } = await open();
  for (const [format, k, cost] of [
    ["graphml", 2, 10],
    ["layered", 3, 8],
    ["json", 2, 10],
  ]) {
    await load("five", writeInstance({ ...fiveVertexExample(), k }, format));
    await text(answer).toContain(`costs ${cost} `);
  }
  await load("bad.json", "{ nothing");
  await text(notice).toMatch(/Could not open bad\.json\..*Your graph is unchanged/);
  await text(answer).toContain("costs 10");
});

test("a dropped table is previewed, and read as its dropdowns say", async () => {
  const { page, press, answer, notice, instance, load } = await open();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Start;Ziel;<i>km</i>;Linie\nKöln;Bonn;2,500;x|y"], "edges.csv"));
    return transfer;
  });
  await page.dispatchEvent("#canvas", "drop", { dataTransfer });
  await text(page.locator("#table table")).toContain("<i>km</i>");
  const choices = {
    from: "Start",
    to: "Ziel",
    cost: "<i>km</i>",
    colour: "Linie",
    decimal: ",",
    colourSeparator: "|",
    directed: "true",
  };
  for (const [name, value] of Object.entries(choices)) await page.selectOption(`#table [name=${name}]`, value);
  await press("Open the table");
  await text(answer).toContain("Köln → Bonn costs 2.5 with 2 colours (x, y)");
  await text(notice).toContain("names no source or target");
  expect((await instance()).graph.directed).toBe(true);

  await load("bad.csv", "from,to,cost,line\na,b,-1,x");
  await press("Open the table");
  await text(page.locator("#table .fault")).toMatch(/bad\.csv\. Line 2: the cost "-1".*Your graph is unchanged/);
});

test("a spreadsheet is opened at the chosen sheet", async () => {
  const { page, press, answer, load } = await open();
  const sheet = (cost, line) => [sheetRow("From", "To", "Cost", "Line"), sheetRow("a", "b", cost, line)];
  await load("buses.xlsx", workbook({ Day: sheet(1, "day"), Night: sheet(5, "owl") }));
  await page.selectOption("#table [name=sheet]", "Night");
  await text(page.locator("#table table")).toContain("owl");
  await press("Open the table");
  await text(answer).toContain("a → b costs 5 with 1 colour (owl)");
});

test("names stay text in the page", async () => {
  const { page, answer, load, panel } = await open();
  await load("<img src=x>.json", writeInstance(AWKWARD_PATH));
  await text(answer).toContain(`${AWKWARD[0]} → ${AWKWARD[1]}`);
  await text(await panel("graphs")).toContain("<img src=x>.json");
  await text(await panel("model")).toContain("binary variables");
  await (await panel("steps")).locator(".findings svg").first().waitFor();
  expect(await page.locator("#playground :is(img, script)").count()).toBe(0);
});

test("a 100 × 100 grid without positions is drawn square, with its route from corner to corner", async () => {
  const { page, answer, load } = await open();
  const grid = gridInstance({ rows: 100 });
  await load("grid.txt", writeInstance(grid, "layered"));
  await text(answer).toContain(`costs ${(await solve(grid)).cost} `);
  await expect.poll(async () => (await inked(page)).count).toBeGreaterThan(5000);
  const { left, right, top, bottom } = await inked(page);
  expect(bottom - top).toBeGreaterThan(400);
  expect((right - left) / (bottom - top)).toBeCloseTo(1, 0);
});

test("the graph is exported in each format that is written", async () => {
  const { page, exported } = await open("#example=five-vertices");
  const written = Object.values(FORMAT_TABLE).filter(({ write, writtenBy }) => write || writtenBy);
  expect(
    await page
      .locator("[data-action=export]")
      .allInnerTexts()
      .then((all) => all.map((title) => title.trim())),
  ).toEqual(written.map(({ title }) => title));
  expect((await solve(readInstance(await exported("JSON")))).cost).toBe(10);
  const marks = {
    SVG: /^<svg xmlns/,
    TikZ: /begin\{tikzpicture/,
    LP: /Subject To/,
    TypeScript: /^import .* from "kcsp"/,
    CSV: /^from,to/,
    GraphML: /<graphml/,
    DOT: /^graph/,
  };
  for (const [format, mark] of Object.entries(marks)) expect(await exported(format)).toMatch(mark);
});

test.each([
  ["small", fiveVertexExample()],
  ["large", gridInstance({ rows: 40 })],
])("a %s graph is carried over to a notebook", async (size, instance) => {
  const { page, press, answer, load, panel } = await open();
  const { cost } = await solve(instance);
  await load(`${size}.json`, writeInstance(instance));
  await text(answer).toContain(`costs ${cost} `);
  await panel("share");
  await press("Open in a notebook");
  await page.waitForURL(/notebook\/\?id=/);
  await text(page.locator(".cells"), 90_000).toContain("your graph from the playground");
  await page.getByRole("button", { name: "Run all cells" }).click();
  await text(page.locator(".cells"), 90_000).toContain(`costs ${cost} `);
});
