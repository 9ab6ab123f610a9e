import { expect } from "vitest";
import { LESSONS } from "../support/lessons.js";
import { test, visit } from "./page.js";

test.each(LESSONS)("the opening controls of $name work at once, with no code run", async ({ slug }) => {
  const page = await visit(slug);
  const controls = page.locator("[data-controls]").first();
  await controls.scrollIntoViewIfNeeded();
  const input = controls.locator("input:is([type=range], [type=checkbox]):enabled:visible, select:enabled").first();
  await input.waitFor();
  const view = () =>
    controls.locator(".kcsp-stage, .kcsp-status").evaluateAll((all) => all.map((part) => part.innerHTML).join());
  const before = await view();
  const { type, atStart } = await input.evaluate((element) => ({
    type: element.type,
    atStart: element.type === "range" ? element.value === "0" : element.selectedIndex === 0,
  }));
  await input.press(type === "checkbox" ? "Space" : atStart ? "End" : "Home");
  await expect.poll(view).not.toBe(before);
  expect(page.workers()).toEqual([]);
});
