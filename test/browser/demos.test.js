import { expect } from "vitest";
import { centreOf, drag, test, text, visit } from "./page.js";

async function openDemo(path, name) {
  const page = await visit(path);
  const demo = page.locator(`[data-demo="${name}"]`);
  return { page, demo, status: demo.getByRole("status").last(), control: (field) => demo.locator(`[name="${field}"]`) };
}

test("the k slider on the front page solves in a worker", async () => {
  const { page, status, control } = await openDemo("", "k-slider");
  await text(status).toContain("costs 12");
  expect(page.workers()).toEqual([]);
  for (const [k, answer] of [
    ["0", "Infeasible"],
    ["1", "s → c → d → t costs 19"],
    ["4", "costs 6"],
  ]) {
    await control("k").fill(k);
    await text(status).toContain(answer);
  }
  expect(page.workers().length).toBe(1);
});

test("a vertex of the opening example can be dragged, and nothing else moves", async () => {
  const { page, demo } = await openDemo("", "k-slider");
  const vertex = demo.locator('[data-vertex="1"]');
  const [[x, y], frame] = [await centreOf(vertex), await demo.boundingBox()];
  await drag(page, [x, y], [x + 40, y + 30]);
  await expect
    .poll(() =>
      centreOf(vertex).then(
        ([now]) => now - x,
        () => 0,
      ),
    )
    .toBeCloseTo(40, 0);
  expect(await demo.boundingBox()).toEqual(frame);
});

test("a Berlin journey can be typed or clicked", async () => {
  const { page, demo, status, control } = await openDemo("lessons/a-real-network/", "berlin");
  expect(page.requests.join()).not.toMatch(/berlin.*\.js/);
  await control("source").fill("Rathaus Spandau");
  await control("target").fill("Wittenaw");
  await text(status).toContain('Did you mean "Wittenau"?');
  await control("target").fill("Wittenau");
  await text(status).toContain("27.54 km on S3, S1");
  await control("k").fill("1");
  await text(status).toContain("this journey needs 2");
  await page.mouse.click(...(await centreOf(demo.locator("[data-vertex]", { hasText: /^Haselhorst$/ }))));
  await text(status).toContain("km on U7: 1 line and 0 changes");
});

test("a path can be clicked, and is marked", async () => {
  const { page, demo, status, control } = await openDemo("lessons/the-problem/", "path-by-eye");
  async function click(name, path) {
    await page.mouse.click(...(await centreOf(demo.locator(".vertex-labels text", { hasText: name }))));
    await expect.poll(() => control("path").inputValue()).toBe(path);
  }
  await click("t", "s");
  await text(status).toContain("no edge from s to t");
  for (const path of ["s a", "s a b", "s a b t"]) await click(path.at(-1), path);
  await text(status).toContain("a cheaper path exists");
  for (const path of ["s a", "s a c", "s a c d", "s a c d e", "s a c d e t"]) await click(path.at(-1), path);
  await text(status).toContain("✓ Correct.");
});

test("a path can be typed", async () => {
  const { status, control } = await openDemo("lessons/the-colour-search/", "beat-the-search");
  await control("path").fill("1 3 4 7 8 10");
  await text(status).toContain("✓ Correct.");
});
