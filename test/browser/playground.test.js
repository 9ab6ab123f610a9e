import { deflateSync } from "node:zlib";
import {
  FORMAT_TABLE,
  METHOD_TABLE,
  METHODS,
  EXAMPLES,
  fiveVertexExample,
  gridInstance,
  layeredInstance,
  readInstance,
  solve,
  writeInstance,
} from "kcsp";
import { expect } from "vitest";
import { AWKWARD, AWKWARD_PATH } from "../support/names.js";
import { centreOf, downloaded, drag, test, text, visit } from "./page.js";

async function open(hash = "", options) {
  const page = await visit(`playground/${hash}`, options);
  await page.waitForSelector("[data-ready]");
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  return {
    page,
    press,
    answer: page.locator("#answer"),
    notice: page.locator("#notice"),
    setting: (name) => page.locator(`#settings [name=${name}]`),
    vertex: (index) => page.locator(`#canvas [data-vertex="${index}"]`),
    exported: (format) => downloaded(page, () => press(format)),
    load: (name, content) =>
      page.setInputFiles("[type=file]", { name, mimeType: "text/plain", buffer: Buffer.from(content) }),
    async panel(id, action) {
      await page.locator(`#${id} summary`).click();
      await press(action);
      return page.locator(`#${id}`);
    },
  };
}

test.each([
  ["mouse", {}],
  ["touch", { hasTouch: true, isMobile: true, viewport: { width: 375, height: 800 } }],
])("a graph is drawn by %s, and undone", async (by, options) => {
  const { page, press, answer, vertex } = await open("", options);
  const tap = (x, y) => (by === "touch" ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
  await vertex(0).waitFor();
  await press("New graph");
  await vertex(0).waitFor({ state: "detached" });
  for (const [index, offset] of [
    [0, -90],
    [1, 90],
  ]) {
    const [x, y] = await centreOf(page.locator("#canvas"));
    await tap(x + offset, y);
    await vertex(index).waitFor();
  }
  await text(answer).toContain("Infeasible");
  await page.getByRole("radio", { name: "Add edge" }).check();
  const centre = (index) =>
    expect
      .poll(() => centreOf(vertex(index)))
      .toBeDefined()
      .then(() => centreOf(vertex(index)));
  const ends = [await centre(0), await centre(1)];
  for (const end of ends) await tap(...end);
  await text(answer).toContain("s → t costs 1 with 1 colour (red)");
  await page.locator("#inspector [name=cost]").fill("2.5");
  await page.keyboard.press("Tab");
  await text(answer).toContain("costs 2.5");
  await press("Undo");
  await text(answer).toContain("costs 1 ");
  await press("Redo");
  await text(answer).toContain("costs 2.5");
});

test("a graph is edited by keyboard alone", async () => {
  const { page, answer, notice, exported } = await open();
  const keys = async (...all) => {
    for (const key of all) await (/^[A-Z]/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
  };
  await page.locator("#canvas").focus();
  await keys("Space", "Space", "ArrowDown", "Delete");
  await text(answer).toContain("s → c → d → e → t costs 15");
  await keys("Control+z");
  await text(answer).toContain("costs 12");
  await page.locator("#new-edge [name=from]").focus();
  await keys("s", "Tab", "t", "Tab", "3", "Tab", "pink", "Enter");
  await text(answer).toContain("s → t costs 3 with 1 colour (pink)");
  await page.locator("#inspector [name=cost]").fill("-1");
  await keys("Tab");
  await text(notice).toBe('The cost "-1" is negative.');
  expect(readInstance(await exported("JSON")).graph.position(1)[1]).toBeLessThan(0.75);
});

test("a drag moves a vertex and is one step to undo; the work survives a reload", async () => {
  const { page, press, answer, setting, vertex, exported } = await open();
  await text(answer).toContain("costs 12");
  const position = async () => readInstance(await exported("JSON")).graph.position(0);
  await expect.poll(() => page.locator('#canvas svg[aria-label*="In bold"]').count()).toBe(1);
  const [x, y] = await centreOf(vertex(0));
  await drag(page, [x, y], [x + 30, y - 80]);
  expect((await position())[1]).toBeGreaterThan(0.2);
  await press("Undo");
  expect(await position()).toEqual([0, 0]);
  await setting("k").fill("3");
  await text(answer).toContain("costs 10");
  await page.reload();
  await text(answer).toContain("costs 10");
});

test("every lesson example and a generator load and are solved", async () => {
  const { page, press, answer } = await open();
  const expectSolved = async (instance) => {
    const { path, cost } = await solve(instance);
    await text(answer).toContain(`${path.join(" → ")} costs ${cost} `);
  };
  for (const [name, { make }] of Object.entries(EXAMPLES)) {
    await page.selectOption("[name=example]", name);
    await expectSolved(await make());
  }
  await page.selectOption("[name=example]", "berlin");
  await text(answer).toContain("costs 21.06");
  await press("Generate");
  await expectSolved(await layeredInstance({ layers: 5, width: 3 }));
});

test("files open in every format, by choosing or dropping; a bad one keeps the work", async () => {
  const { page, answer, notice, load } = await open();
  for (const [format, k, cost] of [
    ["graphml", 2, 10],
    ["layered", 3, 8],
    ["json", 2, 10],
  ]) {
    await load("five", writeInstance({ ...fiveVertexExample(), k }, format));
    await text(answer).toContain(`costs ${cost} `);
  }
  await load("bad.csv", "from,to,cost,line\na,b,-1,x");
  await text(notice).toMatch(/bad\.csv\. Line 2: the cost "-1".*Your graph is unchanged/);
  await text(answer).toContain("costs 10");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Source;Target;Weight;Line\nKöln;Bonn;2,5;x"], "edges.csv"));
    return transfer;
  });
  await page.dispatchEvent("#canvas", "drop", { dataTransfer });
  await text(answer).toContain("Köln → Bonn costs 2.5");
});

test("names stay text in the page", async () => {
  const { page, answer, load, panel } = await open();
  await load("names.json", writeInstance(AWKWARD_PATH));
  await text(answer).toContain(`${AWKWARD[0]} → ${AWKWARD[1]}`);
  await text(await panel("frontier", "Solve every k")).toContain(`${AWKWARD.length} vertices`);
  await text(await panel("model", "Write it out")).toContain("binary variables");
  expect(await page.locator("#playground :is(img, script)").count()).toBe(0);
});

test("a graph too large to draw is solved and summarised", async () => {
  const { page, answer, load } = await open();
  const grid = gridInstance({ rows: 120 });
  await load("grid.txt", writeInstance(grid, "layered"));
  await text(answer).toContain(`costs ${(await solve(grid)).cost} `);
  await text(page.locator("#canvas")).toContain("14400 vertices");
});

test.each(["brute-force", "milp"])("%s shows progress and can be cancelled", async (method) => {
  const { press, answer, setting } = await open("#example=hard-layered");
  await text(answer).toContain("costs 5628");
  await setting("method").selectOption(method);
  await press("Solve");
  await text(answer).toMatch(method === "milp" ? /Lower bound: [1-9]/ : /Searching for/);
  await press("Cancel");
  await text(answer).toContain("Stopped");
  await setting("method").selectOption("auto");
  await text(answer).toContain("costs 5628");
});

test("methods are compared and stepped through, with the frontier and the model", async () => {
  const { press, answer, setting, panel } = await open("#example=penalty");
  await text(answer).toContain("costs 7");
  const compared = await panel("compare", "Compare");
  await text(compared).toContain("Each method had");
  const column = (number) => compared.locator(`tbody td:nth-child(${number})`).allTextContents();
  const methods = METHODS.filter((method) => method !== "dijkstra");
  expect(await column(1)).toEqual(methods);
  expect(await column(3)).toEqual(methods.map((method) => (method === "heuristic" ? "–" : "7")));
  await text(await panel("frontier", "Solve every k")).toContain("s → 3 → 4 → t");
  const model = await panel("model", "Write it out");
  await text(model).toContain("9 binary variables and 13 rows");
  expect(await model.locator(".katex").count()).toBe(14);
  await setting("method").selectOption("heuristic");
  await setting("penalties").fill("6");
  await text(answer).toContain("Feasible");
  const steps = await panel("steps", "Record its steps");
  await press("Forward");
  await text(steps).toContain("s → 3: red is new");
});

test("the graph is exported in each format", async () => {
  const { exported } = await open("#example=five-vertices");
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

test("a link holds the instance and settings; a damaged one says so and keeps the reader's work", async () => {
  const { page, press, answer, notice, setting, exported } = await open("#example=penalty");
  await setting("method").selectOption("heuristic");
  await setting("penalties").fill("0, 6");
  await press("Copy a link");
  await text(page.locator("#share")).toContain("The link holds");
  const { hash } = new URL(await page.locator("[name=link]").inputValue());
  const other = await open(hash);
  await text(other.answer).toContain("Feasible: s → 1 → 2 → t costs 7");
  expect(await other.exported("JSON")).toBe(await exported("JSON"));

  await page.selectOption("[name=example]", "split");
  await text(answer).toContain("s → t costs 8");
  const flipped = hash.slice(0, 60) + (hash[60] === "A" ? "B" : "A") + hash.slice(61);
  for (const [bad, message] of [
    [hash.slice(0, -9), "damaged"],
    ["#v3.abc", "needs a newer kcsp"],
    [flipped, "damaged"],
  ]) {
    await page.goto("about:blank");
    await page.goto(other.page.url().split("#")[0] + bad);
    await text(notice).toContain(message);
    await text(answer).toContain("s → t costs 8");
  }
  await page.evaluate((fragment) => (location.hash = fragment), hash);
  await text(answer).toContain("costs 7");
  await page.selectOption("[name=example]", "earlier");
  await text(answer).toContain("s → t costs 8");
});

test("a version 1 link opens whole", async () => {
  const saved = `{"version":1,"settings":{"source":"a","target":"b","k":"1","method":"brute-force","timeLimit":"5","penalties":"","inequalities":"18"},
    "instance":{"format":"kcsp","version":1,"directed":true,"colours":["x"],"vertices":[{"id":"a","x":0,"y":0},{"id":"b","x":1,"y":0}],"edges":[["a","b",4,"x"]]}}`;
  const { answer, setting } = await open(`#v1.${deflateSync(saved).toString("base64url")}`);
  await text(answer).toContain("a → b costs 4");
  expect(await Promise.all(["method", "timeLimit", "inequalities"].map((name) => setting(name).inputValue()))).toEqual([
    "brute-force",
    "5",
    "18",
  ]);
});

test("each method shows the options that it reads, and each written format has a button", async () => {
  const { page, answer } = await open("#example=five-vertices");
  await text(answer).toContain("costs 10");
  for (const [method, { options }] of Object.entries(METHOD_TABLE)) {
    await page.locator("[name=method]").selectOption(method);
    for (const option of ["penalties", "inequalities"])
      expect(await page.locator(`[name=${option}]`).isVisible(), `${method} ${option}`).toBe(options.includes(option));
  }
  const written = Object.values(FORMAT_TABLE).filter(({ write, writtenBy }) => write || writtenBy);
  expect(await page.locator("[data-action=export]").allTextContents()).toEqual(written.map(({ title }) => title));
});
