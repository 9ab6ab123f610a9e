import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { afterAll, expect, inject, onTestFinished, test as base } from "vitest";

export const site = inject("site");
export const test = base.skipIf(!site);

const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
const browser = site && (await chromium.launch({ executablePath: site.chromium, args }));
afterAll(() => browser?.close());

/** Opens a page in a fresh profile. Any console error, failed request or request to another site fails the test. */
export async function visit(path, options = {}) {
  const { before, ...contextOptions } = options;
  const context = await browser.newContext({ viewport: { width: 1300, height: 900 }, ...contextOptions });
  const page = await context.newPage();
  const problems = [];
  page.requests = [];
  context.on("request", (request) => page.requests.push(request.url()));
  context.on(
    "response",
    (response) => response.status() >= 400 && problems.push(`${response.status()} ${response.url()}`),
  );
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
    expect(page.requests.filter((url) => /^https?:/.test(url) && !url.startsWith(site.url))).toEqual([]);
  });
  await before?.(page);
  await page.goto(new URL(path, site.url).href);
  return page;
}

/** Waits for an element's text: `await text(status).toContain("…")`. */
export const text = (locator, timeout) => expect.poll(() => locator.textContent(), timeout && { timeout });

export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return readFileSync(await download.path(), "utf8");
}

export async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}
