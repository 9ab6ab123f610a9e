import { layeredInstance, solve } from "kcsp";
import { expect } from "vitest";
import { centreOf, drag, test, text, visit } from "./page.js";

async function openDemo(path, name) {
  const page = await visit(path);
  const demo = page.locator(`[data-demo="${name}"]`);
  return { page, demo, status: demo.getByRole("status").last(), control: (field) => demo.locator(`[name="${field}"]`) };
}

test.each(["", "lessons/the-problem/"])("the k slider on /%s solves in a worker", async (path) => {
  const { page, status, control } = await openDemo(path, "k-slider");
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

test("a formula becomes a graph and an assignment", async () => {
  const { status, control } = await openDemo("lessons/np-hardness/", "formula");
  for (const [formula, answer] of [
    ["(a !b) (b) (!c)", "a = true, b = true, c = false"],
    ["(a) (!a)", "Unsatisfiable"],
    ["(<b>)", '"<b>" is not a literal'],
  ]) {
    await control("formula").fill(formula);
    await text(status).toContain(answer);
  }
});

test("the heuristic steps back and forward, and fails below λ = 4", async () => {
  const { demo, status, control } = await openDemo("lessons/the-heuristic/", "penalty");
  await demo.getByRole("button", { name: "Forward" }).click({ clickCount: 2 });
  await text(status).toContain("s → 1: red is new");
  await demo.getByRole("button", { name: "Back" }).click();
  await text(status).toContain("s → 3: red is new");
  await control("penalty").fill("3.5");
  await text(status).toContain("3 colours: more than k = 2");
  await control("penalty").fill("4.5");
  await text(status).toContain("2 colours: within k = 2");
});

test("the inequality closes the gap, with HiGHS loaded only then", async () => {
  const { page, status, control } = await openDemo("lessons/the-milp/", "relaxation");
  await text(status).toContain("bound is 3 and the optimum is 8");
  expect(page.requests.join()).not.toContain("highs");
  await control("stars").check();
  await text(status).toContain("bound is 8 and the optimum is 8: no gap");
  expect(page.requests.join()).toContain(".wasm");
});

test("cliques help on one graph, and only (18) on the other", async () => {
  const { status, control } = await openDemo("lessons/stronger-models/", "inequalities");
  await control("cliques").check();
  await text(status).toContain("bound is 7.5 ");
  await control("example").selectOption("bridged");
  await text(status).toContain("bound is 3 ");
  await control("eighteen").check();
  await text(status).toContain("bound is 7.5 ");
});

test("each search can be stepped through to the optimum", async () => {
  const { demo, status, control } = await openDemo("lessons/exact-search/", "searches");
  for (const [method, opening] of [
    ["dynamic-programming", "least cost plus distance"],
    ["auto", "The shortest path has too many"],
    ["branch-and-bound", "With every colour allowed"],
  ]) {
    await control("method").selectOption(method);
    await text(status).toContain(opening);
    await text(demo.locator(".aside")).toContain("costs 1975");
    await control("step").press("End");
    await text(status).not.toContain(opening);
  }
});

test("the race finds the optimum", async () => {
  const { demo, status, control } = await openDemo("lessons/experiments/", "race");
  const { cost } = await solve(await layeredInstance({ layers: 4, width: 5 }));
  await control("layers").fill("4");
  await demo.getByRole("button", { name: "Race" }).click();
  await text(status).toContain(`The optimum is ${cost}.`);
  await text(demo.locator("tbody tr", { hasText: "dynamic-programming" })).toContain(
    `dynamic-programmingoptimal${cost}`,
  );
});

test("a Berlin journey can be typed or clicked", async () => {
  const { page, demo, status, control } = await openDemo("lessons/a-real-network/", "berlin");
  expect(page.requests.join()).not.toMatch(/berlin.*\.js/);
  await control("source").fill("Rathaus Spandau");
  await control("target").fill("Wittenaw");
  await text(status).toContain('Did you mean "Wittenau"?');
  await control("target").fill("Wittenau");
  await text(status).toContain("35.91 km on U7, U8");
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
  const { status, control } = await openDemo("lessons/exact-search/", "beat-the-search");
  await control("path").fill("1 3 4 7 8 10");
  await text(status).toContain("✓ Correct.");
});
