import { EXAMPLES, frontier, layeredInstance, METHOD_TABLE, METHODS, networkExample, solve } from "kcsp";
import { expect } from "vitest";
import { test, text } from "./page.js";
import { open } from "./playground.js";

test("every lesson example and a generator load and are solved", async () => {
  const { page, answer, choose, within } = await open();
  async function expectSolved(instance) {
    const { path, cost } = await solve(instance);
    await text(answer).toContain(`${path.join(" → ")} costs ${cost} `);
  }
  for (const { title, make } of Object.values(EXAMPLES)) {
    await choose(title);
    await expectSolved(await make());
  }
  await choose("Berlin's railways");
  await text(answer).toMatch(/Optimal: Rathaus Spandau → .* → Wittenau/);
  await text(page.locator("#credit")).toContain("VBB");
  await within("graphs", (sheet) => sheet.getByRole("button", { name: "Generate" }).click());
  await expectSolved(await layeredInstance({ layers: 5, width: 3 }));
});

test("k slides over the frontier", async () => {
  const { page, answer } = await open("#example=network");
  for (const { k, cost } of (await frontier(networkExample())).points) {
    await text(page.locator(`#bars [data-k="${k}"]`)).toBe(String(cost));
    await page.locator("#k-slider").fill(String(k));
    await text(page.locator("#cost")).toBe(String(cost));
  }
  await page.locator('#bars [data-k="0"]').click();
  await text(answer).toMatch(/No path.*no path is within k colours/s);
});

test.each(["brute-force", "milp"])("%s shows progress and can be stopped", async (method) => {
  const { press, answer, setting, panel } = await open("#example=hard-layered");
  await text(answer).toContain("costs 5628");
  await panel("settings");
  await setting("method").selectOption(method);
  if (method === "milp") await press("Solve");
  await text(answer).toMatch(method === "milp" ? /Lower bound: [1-9]/ : /Searching for/);
  await press("Stop");
  await text(answer).toContain("Stopped");
  await setting("method").selectOption("auto");
  await text(answer).toContain("costs 5628");
});

test("methods are compared and played step by step, and the model is typeset", async () => {
  const { press, answer, setting, panel } = await open("#example=penalty");
  await text(answer).toContain("costs 7");
  const compared = await panel("compare");
  await press("Run them all");
  await text(compared).toContain("Each method had up to 30 s");
  const column = (number) => compared.locator(`tbody td:nth-child(${number})`).allTextContents();
  const methods = METHODS.filter((method) => method !== "dijkstra");
  expect(await column(1)).toEqual(methods.map((method) => METHOD_TABLE[method].title));
  expect(await column(2)).toEqual(methods.map((method) => (method === "heuristic" ? "–" : "7")));
  const model = await panel("model");
  await text(model).toContain("9 binary variables and 13 rows");
  await expect.poll(() => model.locator(".katex").count()).toBe(1);
  await panel("settings");
  await setting("method").selectOption("heuristic");
  await setting("penalties").fill("6");
  await text(answer).toContain("Feasible");
  const steps = await panel("steps");
  await press("Play");
  await text(steps).toMatch(/Step [3-9] of/);
});

test("a comparison gives each method the stated time", async () => {
  const { press, panel } = await open("#example=hard-layered");
  const compared = await panel("compare");
  await compared.getByLabel("Seconds for each").fill("2.5");
  await press("Run them all");
  await text(compared, 120_000).toContain("Each method had up to 2.5 s");
  const cells = await compared.locator("tr", { hasText: "Brute force" }).locator("td").allTextContents();
  expect(cells[2]).toContain("time limit");
  expect(Number(cells[4])).toBeGreaterThanOrEqual(2500);
});

test("each method shows the options that it reads", async () => {
  const { setting, panel } = await open("#example=five-vertices");
  await panel("settings");
  for (const [method, { options }] of Object.entries(METHOD_TABLE)) {
    await setting("method").selectOption(method);
    for (const option of ["penalties", "inequalities"])
      expect(await setting(option).isVisible(), `${method} ${option}`).toBe(options.includes(option));
  }
});
