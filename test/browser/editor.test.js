import { expect } from "vitest";
import { LESSONS } from "../support/lessons.js";
import { centreOf, test, text, visit } from "./page.js";

const LESSON = LESSONS.find(({ slug }) => slug === "lessons/the-problem/");
const [FIRST, SECOND] = LESSON.cells.filter(
  ({ cell_type, metadata }) => cell_type === "code" && !metadata.tags?.includes("hide-input"),
);
const SETUP = 'import { solve, fiveVertexExample } from "kcsp";\nconst mine = fiveVertexExample();';
const PHONE = { viewport: { width: 375, height: 700 } };

const serviceRequests = (page) => page.requests.filter((url) => url.includes("/language/"));

async function edit(page, { id }, source) {
  const cell = page.locator(`#${id}`);
  await cell.getByRole("button", { name: "Edit", exact: true }).click();
  await cell.getByRole("textbox").fill(source);
  return cell.getByRole("textbox");
}

/** An empty cell, below one that imports `solve` and declares `mine`. */
async function openEditor(options) {
  const page = await visit(LESSON.slug, options);
  await edit(page, FIRST, SETUP);
  const box = await edit(page, SECOND, "");
  return { page, box, keys: page.keyboard, focused: () => box.evaluate((element) => element.matches(":focus")) };
}

async function accept(page, suggestion, key) {
  await text(page.getByRole("listbox").getByRole("option", { selected: true })).toBe(suggestion);
  // A list ignores keys for its first moments, in case they were meant for the text.
  await page.waitForTimeout(200);
  await page.keyboard.press(key);
}

async function expectOnScreen(page, selector) {
  const fits = async () => {
    const { x, width } = await page.locator(selector).boundingBox();
    return x >= 0 && x + width <= page.viewportSize().width && width > 150;
  };
  await expect.poll(fits, { message: selector }).toBe(true);
}

test("the language service loads at an edit, and not on reading, running or restoring one", async () => {
  const page = await visit(LESSON.slug);
  const cell = page.locator(`#${FIRST.id}`);
  async function run() {
    await cell.getByRole("button", { name: "Run" }).click();
    await expect.poll(() => cell.getAttribute("data-state")).toBe("done");
    await page.waitForTimeout(1500);
  }
  await run();
  expect(serviceRequests(page)).toEqual([]);
  await edit(page, FIRST, "6 * 7");
  await expect.poll(() => serviceRequests(page).length).toBe(2);
  await page.waitForTimeout(1500);
  await page.reload();
  await text(cell).toContain("6 * 7");
  await run();
  expect(serviceRequests(page).length).toBe(2);
});

test("Tab and Enter accept suggestions, which have docs, and otherwise Tab leaves", async () => {
  const { page, box, keys, focused } = await openEditor(PHONE);
  await keys.type("await solv");
  await text(page.locator(".cm-completionInfo")).toContain("Example");
  await expectOnScreen(page, ".cm-completionInfo");
  await accept(page, "solve", "Tab");
  await keys.type("(mine, { meth");
  await accept(page, "method", "Enter");
  await keys.type(': "mil');
  await accept(page, "milp", "Tab");
  await text(box).toBe('await solve(mine, { method: "milp"})');
  await keys.press("Tab");
  expect(await focused()).toBe(false);
});

test("a call shows its signature, Shift+Tab adds the docs, and a second Shift+Tab leaves", async () => {
  const { page, keys, focused } = await openEditor(PHONE);
  const signature = page.locator(".cm-signature");
  await keys.type("solve(mine, ");
  await text(signature.locator("mark")).toMatch(/^options/);
  await text(signature).not.toContain("Example");
  await keys.press("Escape");
  await signature.waitFor({ state: "detached" });
  await keys.press("Shift+Tab");
  await text(signature).toContain("Example");
  await expectOnScreen(page, ".cm-signature");
  expect(await focused()).toBe(true);
  await keys.press("Shift+Tab");
  expect(await focused()).toBe(false);
  await signature.waitFor({ state: "detached" });
});

test("a mistake is underlined and explained, and a name has docs on hover, as text", async () => {
  const { page, box, keys } = await openEditor();
  await box.fill('/** <b>Bold</b> */ const x = 1;\nawait solve(mine, { metod: "milp" });');
  await text(box.locator(".cm-lintRange-error")).toBe("metod");
  await page.mouse.move(...(await centreOf(box.getByText("solve", { exact: true }))));
  await text(page.locator(".cm-tooltip-hover")).toContain("Example");
  await page.mouse.move(...(await centreOf(box.getByText("x", { exact: true }))));
  await text(page.locator(".cm-tooltip-hover")).toContain("<b>Bold</b>");
  await keys.press("F8");
  await text(page.locator(".cm-diagnostic")).toContain("Did you mean to write 'method'?");
  await keys.press("ControlOrMeta+/");
  await text(box).toContain("// await solve");
  await box.locator(".cm-lintRange-error").waitFor({ state: "detached" });
});

test("without the language service, a cell is still edited and run", async () => {
  const before = (page) => page.context().route("**/declarations.json", (route) => route.fulfill({ body: "cut sh" }));
  const { page, keys } = await openEditor({ before });
  await expect.poll(() => serviceRequests(page).length).toBeGreaterThan(0);
  await keys.type("Math.max(mine.k, 42)", { delay: 50 });
  await keys.press("Shift+Enter");
  await text(page.locator(`#${SECOND.id} .outputs`)).toContain("42");
  expect(serviceRequests(page).filter((url) => url.endsWith(".json")).length).toBe(1);
});
