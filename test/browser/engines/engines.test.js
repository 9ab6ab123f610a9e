// The site in Firefox and WebKit. The tests in the folder above use Chromium.
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, afterEach, beforeAll, describe, expect, inject, test } from "vitest";
import { scratch } from "../../support/cli.js";
import { LESSONS } from "../../support/lessons.js";
import { openFirefox } from "./firefox.js";
import * as inPage from "./in-page.js";
import { openWebkit } from "./webkit.js";

const { url, firefox, webkit } = inject("engines") ?? {};
const { SELECTORS } = inPage;
const home = scratch();

const codeOf = (slug) =>
  LESSONS.find((lesson) => lesson.slug === slug).cells.filter((cell) => cell.cell_type === "code");

/** A proxy that passes nothing on, and lists what was asked of it. Only localhost is reached without it. */
async function startDeadEnd(requests) {
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(403).end();
  });
  server.on("connect", (request, socket) => {
    requests.push(request.url);
    socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

describe.for([
  ["Firefox", firefox, openFirefox],
  ["WebKit", webkit, openWebkit],
])("%s", ([, program, open]) => {
  const outsideRequests = [];
  const testIfFound = test.skipIf(!program);
  let browser, proxy;
  const poll = (script, ...values) => expect.poll(() => browser.evaluate(script, ...values), { timeout: 90_000 });

  async function visit(path) {
    await browser.goto(url + path);
    // WebKit's driver can answer before the page's scripts have run.
    await poll(inPage.loadedAddress).toBe(url + path);
    await browser.evaluate(inPage.watchErrors);
  }

  beforeAll(async () => {
    proxy = await startDeadEnd(outsideRequests);
    browser = await open(program, {
      proxyPort: proxy.address().port,
      env: { ...process.env, HOME: home, TMPDIR: home },
    });
  });
  afterEach(async () => {
    expect(await browser.evaluate(inPage.uncaughtErrors)).toEqual([]);
    expect(outsideRequests.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    proxy?.close();
    await browser?.close();
  });

  testIfFound.each(["the-problem", "the-milp", "a-real-network"])("%s gives the kernel's outputs", async (name) => {
    const cells = codeOf(`lessons/${name}/`);
    const ids = cells.map(({ id }) => id);
    await visit(`lessons/${name}/`);
    const stored = await browser.evaluate(inPage.outputsOf, ids);
    const isShown = ({ text, figures }) => text.length + figures.length > 0;
    expect(stored.map(isShown)).toEqual(cells.map(({ outputs }) => outputs.length > 0));

    await browser.evaluate(inPage.clearOutputs, ids);
    await browser.evaluate(inPage.press, inPage.RUN_ALL);
    const states = () => browser.evaluate(inPage.statesOf, ids);
    const isOver = (state) => state === "done" || state === "failed";
    await expect.poll(async () => (await states()).every(isOver), { timeout: 200_000, interval: 500 }).toBe(true);

    // A timing is never the same twice, so it need only be there.
    const isTiming = (index) => cells[index].metadata.tags?.includes("timing");
    const byCell = (all) => all.map((outputs, index) => [ids[index], isTiming(index) ? isShown(outputs) : outputs]);
    await expect.poll(async () => byCell(await browser.evaluate(inPage.outputsOf, ids))).toEqual(byCell(stored));
    expect(await states()).toEqual(ids.map(() => "done"));
  });

  testIfFound("the demo on the front page solves again when k changes", async () => {
    await visit("");
    expect(await browser.evaluate(inPage.textAt, "main")).not.toContain("costs 19");
    await browser.evaluate(inPage.setControl, SELECTORS.slider, "1");
    await poll(inPage.textAt, "main").toContain("s → c → d → t costs 19");
  });

  testIfFound("the playground solves, with the MILP too", async () => {
    await visit("playground/");
    await poll(inPage.textAt, SELECTORS.answer).toMatch(/Optimal.*costs 12/s);
    await browser.evaluate(inPage.setControl, SELECTORS.method, "milp");
    await poll(inPage.textAt, SELECTORS.answer).not.toContain("Optimal");
    await browser.evaluate(inPage.press, inPage.SOLVE);
    await poll(inPage.textAt, SELECTORS.answer).toMatch(/Optimal.*costs 12/s);
  });

  testIfFound("the editor completes and underlines", async () => {
    await visit("lessons/the-problem/");
    const unfolded = codeOf("lessons/the-problem/").find(({ metadata }) => !metadata.tags?.includes("hide-input"));
    await browser.evaluate(inPage.press, inPage.EDIT, unfolded.id);
    await poll(inPage.hasFocus, SELECTORS.editor).toBe(true);
    await browser.type(";exmple;Math.hyp");
    await poll(inPage.textAt, SELECTORS.suggestion).toBe("hypot");
    await poll(inPage.textAt, SELECTORS.underlined).toBe("exmple");
    // A list ignores keys for its first moments, in case they were meant for the text.
    await new Promise((resume) => setTimeout(resume, 200));
    await browser.pressTab();
    await poll(inPage.textAt, SELECTORS.editor).toMatch(/Math\.hypot$/);
  });
});
