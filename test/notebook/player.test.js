// The player in Chromium, as a Jupyter output and as "kcsp/controls". It needs no site.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { fiveVertexExample, solve } from "kcsp";
import { CONTROLS_MIME, controlsHtml } from "kcsp/controls";
import { checkbox, choice, interact, row, setHost, slider, stepper, textBox } from "kcsp/notebook";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test as base } from "vitest";
import { ROOT } from "../support/cli.js";
import { findProgram, orSkip } from "../support/programs.js";

const executablePath = orSkip(
  process.env.KCSP_CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome", "google-chrome-stable"),
  "Chromium (set KCSP_CHROMIUM to its path)",
);
const test = base.skipIf(!executablePath);
const browser = executablePath && (await chromium.launch({ executablePath }));
afterAll(() => browser?.close());

const five = fiveVertexExample();
const HOSTILE = "</script><img src=x onerror=alert(1)>";
const [{ text: PLAYER }] = buildSync({
  stdin: { contents: 'export * from "kcsp/controls";', resolveDir: ROOT },
  ...{ bundle: true, minify: true, globalName: "player", write: false },
}).outputFiles;

async function outputOf(call, host = {}) {
  let bundle;
  setHost({ display: (shown) => (bundle = shown), ...host });
  await call();
  setHost(undefined);
  return bundle;
}

async function open(html, options) {
  const page = await browser.newPage(options);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => problems.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.clock.install();
  await page.setContent(`<!doctype html>${html}`);
  return page;
}

const statusOf = (scope) => expect.poll(() => scope.locator(".kcsp-status").textContent(), { timeout: 10_000 });
const press = (page, name) => page.getByRole("button", { name }).click();
const growing = await outputOf(() =>
  interact({ n: slider(1, 30, { value: 4, step: 13 }) }, ({ n }) =>
    stepper([...Array(n).keys()], (i) => [row(five, Array(i + 1).fill({ i })), `at ${i}`]),
  ),
);

test("two copies of an output work apart, by keyboard and by label", async () => {
  const { "text/html": html } = await outputOf(() =>
    interact(
      { k: slider(1, 3, { value: 2, label: "Colours" }), word: choice(["a", HOSTILE]), on: checkbox("Tick") },
      async ({ k, word, on }) => [await solve({ ...five, k }), `${word} ${on}`],
    ),
  );
  const page = await open(`<main>${html}</main><aside>${html}</aside>`);
  const [first, second] = [page.locator("main"), page.locator("aside")];
  await second.getByLabel("word").selectOption({ index: 1 });
  await second.getByRole("slider", { name: "Colours", exact: true }).press("ArrowRight");
  await second.getByLabel("Tick").press("Space");
  await statusOf(second).toMatch(/costs 8.*\n<\/script><img src=x onerror=alert\(1\)> true/);
  await statusOf(first).toMatch(/costs 10.*\na false/);
  expect(await page.locator("img").count()).toBe(0);
});

test("without its script, an output is a still and a hint, with no controls", async () => {
  const page = await open(growing["text/html"].replace(/<script[^]*?<\/script>/g, ""));
  expect(await page.locator("input,button,select").count()).toBe(0);
  expect(await page.locator("body").innerText()).toMatch(/n: 4 · Step 1 of 4[^]*at 0[^]*run this cell or trust/);
  expect(await page.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(100);
});

test("steps play only when asked, stop at the end, and stay there when a slider moves", async () => {
  const page = await open(growing["text/html"]);
  await press(page, "Forward");
  await page.clock.runFor(5000);
  await statusOf(page).toBe("at 1");
  await page.keyboard.press("Home");
  await statusOf(page).toBe("at 0");
  await press(page, "Play");
  await page.clock.runFor(5000);
  await statusOf(page).toBe("at 3");
  await page.getByRole("slider", { name: "n", exact: true }).press("ArrowRight");
  await statusOf(page).toBe("at 13");
  await press(page, "Back");
  await statusOf(page).toBe("at 12");
});

test.each([1000, 380])("at %i pixels wide, what is below the frames does not move", async (width) => {
  const page = await open(`${growing["text/html"]}<hr>`, { viewport: { width, height: 800 } });
  await press(page, "Forward");
  const before = await page.locator("hr").evaluate((rule) => rule.offsetTop);
  await page.keyboard.press("End");
  await page.getByRole("slider", { name: "n", exact: true }).press("End");
  await statusOf(page).toBe("at 26");
  expect(await page.locator("hr").evaluate((rule) => rule.offsetTop)).toBe(before);
  const [left, right] = await page.locator(".kcsp-item").evaluateAll((items) => items.map((item) => item.offsetTop));
  expect(left === right).toBe(width === 1000);
});

test("a text box is fixed in Jupyter and live in a page, where every frame is sanitised", async () => {
  const call = () => interact({ name: textBox("a", { suggestions: ["b"] }) }, ({ name }) => [[{ name }], name]);
  const jupyter = await open((await outputOf(call))["text/html"]);
  await jupyter.getByText("To change “name”, edit the cell").waitFor();
  expect(await jupyter.getByLabel("name").isEditable()).toBe(false);

  let render;
  const live = (given) => ((render = given), "id");
  const data = (await outputOf(call, { live }))[CONTROLS_MIME];
  const page = await open(`<main>${controlsHtml(data)}</main><script>${PLAYER}</script>`);
  await page.exposeFunction("render", render);
  await page.evaluate((data) => {
    const sanitise = (html) => `${html}<i>checked</i>`;
    return window.player.mountControls(document.querySelector("main"), data, { sanitise, render: window.render }).ready;
  }, data);
  await page.getByLabel("name").pressSequentially("xyz");
  await statusOf(page).toMatch(/xyz/);
  expect(await page.locator(".kcsp-stage").innerText()).toMatch(/xyz[^]*checked/);
});

test("damaged frames leave the still and a note", async () => {
  const page = await open(`<main></main><script>${PLAYER}</script>`);
  await page.evaluate(
    (data) => window.player.mountControls(document.querySelector("main"), data, { sanitise: String }).ready,
    { ...growing[CONTROLS_MIME], frames: "AAAA" },
  );
  expect(await page.locator("main").innerText()).toMatch(/at 0[^]*cannot be read/);
});

base("the player is small", () => expect(gzipSync(PLAYER).length).toBeLessThan(6000));
