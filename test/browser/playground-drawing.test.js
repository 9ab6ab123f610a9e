import { createRequire } from "node:module";
import { expect } from "vitest";
import { drag, test, text } from "./page.js";
import { inked, open, PHONE, touch } from "./playground.js";

const edgesOf = ({ graph }) =>
  graph.edges().map(({ from, to, cost, colours }) => [from, to, cost, ...colours].join(" "));

test("five vertices and six edges take seven gestures and their costs", async () => {
  const { page, answer, choose, at, keys, instance } = await open();
  await choose("New graph");
  const [s, a, b, c, d] = await Promise.all([at(0.1, 0.5), at(0.35, 0.2), at(0.35, 0.8), at(0.65, 0.2), at(0.9, 0.5)]);
  await page.mouse.dblclick(...s);
  const gestures = [
    [s, a],
    [s, b],
    [a, c],
    [c, d],
    [b, d],
    [a, b],
  ];
  for (const [i, [from, to]] of gestures.entries()) {
    await drag(page, from, to);
    await keys(String(i + 2));
  }
  await text(answer).toContain("s → b → d costs 9");
  expect(edgesOf(await instance())).toEqual(
    ["s a 2", "s b 3", "a c 4", "c d 5", "b d 6", "a b 7"].map((edge) => `${edge} red`),
  );
});

test("a finger draws, colours, chooses the target, moves, pinches and undoes, with the answer in view", async () => {
  const { page, press, answer, choose, at, instance } = await open("", PHONE);
  await choose("New graph");
  const [s, a, elsewhere] = await Promise.all([at(0.3, 0.25), at(0.7, 0.25), at(0.7, 0.4)]);
  await page.touchscreen.tap(...s);
  await touch(page, [s, a]);
  await page.locator("#editor [name=cost]").fill("2,5");
  await press("blue");
  await text(answer).toContain("s → a costs 2.5 with 1 colour (blue)");
  for (const selector of ["#cost", "#editor", "#k-slider"]) {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    expect([x >= 0, x + width <= 375, y + height <= 720], selector).toEqual([true, true, true]);
  }
  await page.touchscreen.tap(...s);
  await press("Target (t)");
  await text(answer).toContain("a → s costs 2.5");
  await page.getByRole("radio", { name: "Move" }).check();
  await page.touchscreen.tap(...(await at(0.02, 0.8)));
  await touch(page, [a, elsewhere]);
  const { graph } = await instance();
  expect(graph.position(1)[1]).toBeLessThan(graph.position(0)[1]);
  const before = await inked(page);
  await touch(page, [await at(0.5, 0.6), await at(0.5, 0.65)], [await at(0.5, 0.85), await at(0.5, 0.75)]);
  await expect.poll(async () => (await inked(page)).left).toBeGreaterThan(before.left + 10);
  await press("Undo");
  await press("Undo");
  await text(answer).toContain("s → a costs 2.5");
  await press("Redo");
  await text(answer).toContain("a → s costs 2.5");
});

test("the keyboard alone draws, renames, moves, deletes and undoes", async () => {
  const { answer, notice, choose, keys, instance } = await open();
  await choose("New graph");
  await keys("n", "e", "n", "3", "Enter");
  await text(answer).toContain("s → a costs 3");
  await keys("Escape", "n");
  await keys("t");
  await text(answer).toContain("b cannot be reached from s, whatever k is");
  await keys("e", "Shift+Space", "Enter", "4", "Tab", "Tab", "Tab", "Enter");
  await text(answer).toContain("s → a → b costs 7 with 2 colours (red, blue)");
  await keys("Escape", "Space", "Enter", "home", "Enter", "ArrowUp", "ArrowUp");
  await text(answer).toContain("home → a → b");
  await keys("Space", "Delete");
  await text(answer).toContain("cannot be reached");
  await keys("Control+z", "Shift+Space", "Enter", "-1");
  await text(notice).toBe('The cost "-1" is negative.');
  const drawn = await instance();
  expect(edgesOf(drawn)).toEqual(["home a 3 red", "b a 4 blue"]);
  expect(drawn.graph.position(0)[1]).toBeGreaterThan(drawn.graph.position(1)[1]);
});

test("an edge takes several colours, none or a new one, and near twins are pointed out", async () => {
  const { page, press, answer, choose, keys, k, instance, within } = await open();
  const link = () =>
    within("share", async (sheet) => {
      await press("Copy a link");
      await text(sheet).toContain("The link holds");
      return new URL(await page.locator("[name=link]").inputValue()).hash;
    });
  await choose("New graph");
  await keys("n", "e", "n");
  expect(await link()).toMatch(/^#v1\./);
  await page.getByLabel("Several", { exact: true }).check();
  await press("green");
  await page.getByLabel("New colour").fill("Red");
  await keys("Enter");
  await text(page.locator("#doubts")).toBe('"red" and "Red" are taken as different colours.');
  await text(answer).toContain("no path is within k colours");
  const hash = await link();
  expect(hash).toMatch(/^#v2\./);
  const shared = await open(hash);
  expect(edgesOf(await shared.instance())).toEqual(["s a 1 red green Red"]);
  await press("No colour");
  await k.fill("0");
  await text(answer).toContain("costs 1 with 0 colours");
  await page.reload();
  await text(answer).toContain("costs 1 with 0 colours");
  expect(edgesOf(await instance())).toEqual(["s a 1"]);
});

test("a colour that names a colour is drawn in it; the picture zooms, pans, fits and names what is hovered", async () => {
  const { page, press, load, at, answer } = await open();
  const vertices = [
    { id: "here", x: 0, y: 0 },
    { id: "there", x: 1, y: 0 },
  ];
  await load(
    "one.json",
    JSON.stringify({ format: "kcsp", version: 1, vertices, edges: [["here", "there", 7, "#ff00ff"]] }),
  );
  await text(answer).toContain("costs 7");
  await expect.poll(async () => (await inked(page, [255, 0, 255])).count).toBeGreaterThan(200);
  const magenta = () => inked(page, [255, 0, 255]);
  const fitted = await magenta();
  await page.mouse.move(...(await at(0.5, 0.5)));
  await text(page.locator("#tip")).toBe("here – there: cost 7, #ff00ff");
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await magenta()).left).toBeLessThan(fitted.left - 20);
  await drag(page, await at(0.5, 0.7), await at(0.5, 0.9));
  await expect.poll(async () => (await magenta()).top).toBeGreaterThan(fitted.top + 50);
  await press("Fit the graph");
  await expect.poll(magenta).toEqual(fitted);
  await page.mouse.click(...(await at(0.5, 0.5)));
  await page.keyboard.type("10");
  await text(answer).toContain("costs 10 ");
});

test.each([
  ["light", {}],
  ["dark", PHONE],
])("the cards and panels have no serious axe violation in %s", async (colorScheme, options) => {
  const { page, press, panel, keys, load, answer } = await open("", { colorScheme, ...options });
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
  async function expectClean() {
    const { violations } = await page.evaluate(() => self.axe.run("#playground", { resultTypes: ["violations"] }));
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
  await text(answer).toContain("Optimal");
  await page.locator("#canvas").focus();
  for (const key of ["Space", "Shift+Space"]) await keys(key).then(expectClean);
  for (const id of ["graphs", "settings", "share", "help", "compare"]) await panel(id).then(expectClean);
  await panel("steps");
  await press("Forward").then(expectClean);
  await load("edges.csv", "from,to,line\na,b,x");
  await page.locator("#table").waitFor().then(expectClean);
});
