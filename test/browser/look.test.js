import { expect } from "vitest";
import { LESSONS } from "../support/lessons.js";
import { test, visit } from "./page.js";

const PHONE = { viewport: { width: 375, height: 800 } };

/** In the page: the size at which each text of each figure is shown. */
const textSizes = () =>
  Array.from(document.querySelectorAll(".kcsp-figure text"), (text) => {
    const { a, b } = text.getScreenCTM();
    return { cell: text.closest("[id]").id, size: parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b) };
  });

test.each([{ name: "the front page", slug: "" }, ...LESSONS])(
  "no text in a figure of $name is under 11 px on a phone, at either end of its sliders",
  async ({ slug }) => {
    const page = await visit(slug, PHONE);
    const sizes = await page.evaluate(textSizes);
    for (const controls of await page.locator("[data-controls]:has(input[type=range]:visible)").all()) {
      await controls.scrollIntoViewIfNeeded();
      await controls.locator("input[type=range]:visible:enabled").last().press("End");
    }
    sizes.push(...(await page.evaluate(textSizes)));
    expect(sizes.length).toBeGreaterThan(0);
    expect([...new Set(sizes.filter(({ size }) => size < 10.99).map(({ cell }) => cell))]).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  },
);

test.each(["", "playground/", "lessons/", LESSONS[0].slug])(
  "the header of /%s has its links side by side at every width",
  async (path) => {
    const page = await visit(path);
    for (const width of [320, 375, 480, 800, 1300]) {
      await page.setViewportSize({ width, height: 700 });
      const links = page.getByRole("navigation", { name: "Site" }).locator("a:visible");
      expect(await links.allTextContents()).toEqual(["Lessons", "Notebook", "Playground"]);
      const edges = await page
        .locator("header.header :is(a, button, select):visible, starlight-menu-button button:visible")
        .evaluateAll((all) =>
          all.map((part) => part.getBoundingClientRect()).flatMap(({ left, right }) => [left, right]),
        );
      expect([0, ...edges, width], `${width} px`).toEqual([0, ...edges, width].sort((a, b) => a - b));
    }
  },
);

test("the front page's graph fits a phone without scrolling", async () => {
  const page = await visit("", PHONE);
  expect(await page.locator(".opening .figure").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test("the faces are preloaded from the site itself, once each", async () => {
  const page = await visit(LESSONS[0].slug);
  const loaded = await page.evaluate(async () => {
    const { status } = await document.fonts.ready;
    return [
      status,
      ...[...document.fonts].filter((face) => face.status === "loaded").map(({ family }) => family),
    ].join();
  });
  for (const family of ["Source Serif 4", "Source Sans 3", "Source Code Pro"]) expect(loaded).toContain(family);
  const preloaded = await page.locator("link[rel=preload][as=font]").evaluateAll((all) => all.map(({ href }) => href));
  expect(page.requests.filter((url) => /source-.*latin-wght.*woff2$/.test(url)).sort()).toEqual(preloaded.sort());
});

test("in the dark, edges off the route have a contrast of 3 to 1 with the page", async () => {
  const page = await visit("", { colorScheme: "dark" });
  const channels = (colour) =>
    colour
      .match(/[\d.]+/g)
      .slice(0, 3)
      .map(Number);
  const linear = (value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const luminance = (rgb) => [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => sum + weight * linear(rgb[i]), 0.05);
  const paper = channels(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
  const faint = await page
    .locator('.kcsp-figure [fill="none"] > path[opacity]')
    .evaluateAll((all) => all.map((edge) => getComputedStyle(edge)).map(({ stroke, opacity }) => [stroke, opacity]));
  expect(faint.length).toBeGreaterThan(2);
  for (const [stroke, opacity] of faint) {
    const shown = channels(stroke).map((value, i) => opacity * value + (1 - opacity) * paper[i]);
    expect(luminance(shown) / luminance(paper), stroke).toBeGreaterThan(3);
  }
});
