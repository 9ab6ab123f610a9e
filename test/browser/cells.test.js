import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { scratch } from "../support/cli.js";
import { hasJupyter, validate } from "../support/jupyter.js";
import { LESSONS } from "../support/lessons.js";
import { downloaded, test, text, visit } from "./page.js";

const FIRST = "lessons/the-problem/";
const folder = scratch();
const button = (cell, name) => cell.getByRole("button", { name });
const download = async (page) => downloaded(page, () => page.getByRole("link", { name: "Download .ipynb" }).click());

async function type(page, id, source) {
  const cell = page.locator(`#${id}`);
  await button(cell, "Edit").click();
  await cell.getByRole("textbox").fill(source);
  return cell;
}

async function run(page, id, source, state = "done") {
  const cell = await type(page, id, source);
  await page.keyboard.press("Shift+Enter");
  await expect.poll(() => cell.getAttribute("data-state")).toBe(state);
  return cell.locator(".outputs");
}

test.each(LESSONS)("$name gives the kernel's outputs in the page", async ({ slug, cells }) => {
  const page = await visit(slug);
  const code = cells.filter((cell) => cell.cell_type === "code");
  const shown = () => page.locator(".cell .outputs").evaluateAll((all) => all.map((box) => box.innerHTML));
  const stored = await shown();
  expect(stored.map(Boolean)).toEqual(code.map(({ outputs }) => outputs.length > 0));
  await page.locator(".cell .outputs").evaluateAll((all) => all.forEach((box) => box.replaceChildren()));
  await page.getByRole("button", { name: "Run all cells" }).click();
  await text(page.locator(".notebook-tools > [role=status]"), 110_000).toMatch(/cells/);
  await text(page.locator(".notebook-tools > [role=status]")).toBe(`All ${code.length} cells ran.`);
  const fresh = await shown();
  code.forEach(({ id, metadata }, i) =>
    expect(metadata.tags?.includes("timing") ? Boolean(fresh[i]) : fresh[i], id).toBe(
      metadata.tags?.includes("timing") || stored[i],
    ),
  );
});

test("a cell first runs the cells that it needs, and those again when they change", async () => {
  const page = await visit(FIRST);
  const ran = () => page.locator('.cell[data-state="done"]').evaluateAll((all) => all.map(({ id }) => id));
  await text(await run(page, "sub-paths", "(await solve(example)).cost")).toBe("10\n");
  expect(await ran()).toEqual(["imports", "five-vertex-graph", "sub-paths"]);
  await type(
    page,
    "five-vertex-graph",
    'const example = { graph: graph([["A", "D", 7, "red"]]), source: "A", target: "D", k: 1 };',
  );
  await text(await run(page, "sub-paths", "(await solve(example)).cost")).toBe("7\n");
});

test("declarations of every kind are shared, and a cell that adds to one is run too", async () => {
  const page = await visit(FIRST);
  await type(
    page,
    "five-vertex-graph",
    "interface A { n: number }\nclass Box { n = twice(2) }\nfunction twice(n: number) { return 2 * n }\nconst { list = [] } = {} as any;\nlet name;",
  );
  await type(page, "list-paths", "list.push(new Box())");
  await text(await run(page, "sub-paths", "[list, name, new Map([[1, 'a']])]")).toBe(
    "[ [ Box { n: 4 } ], undefined, Map(1) { 1 => 'a' } ]\n",
  );
});

test("errors show at their cell", async () => {
  const page = await visit(FIRST);
  await text(await run(page, "sub-paths", 'await solve({ ...example, source: "Q" })', "failed")).toContain(
    'The source "Q" is not a vertex',
  );
  await text(await run(page, "sub-paths", 'import { readFileSync } from "fs";', "failed")).toContain(
    '"fs" cannot be imported in the page',
  );
  await type(page, "five-vertex-graph", "const example = (;");
  await run(page, "sub-paths", "example", "failed");
  await text(page.locator("#five-vertex-graph .outputs")).toContain("SyntaxError");
});

test("Stop ends an endless loop, even one that prints, and the next run works", async () => {
  const page = await visit(FIRST);
  await text(await run(page, "sub-paths", "for (;;) console.log(example.k);", "running")).toContain("too much output");
  await button(page.locator("#sub-paths"), "Stop").click();
  await text(await run(page, "sub-paths", "example.k")).toBe("2\n");
});

test("edits survive a reload without running, download as a notebook, and can be reset", async () => {
  const page = await visit(FIRST);
  const cell = page.locator("#sub-paths");
  const original = await cell.innerText();
  await type(page, "sub-paths", "console.log('mine');\n6 * 7");
  await page.reload();
  await text(cell.getByRole("textbox")).toContain("6 * 7");
  expect(page.workers()).toEqual([]);

  await button(cell, "Run").click();
  await text(cell.locator(".outputs")).toBe("mine\n42\n");
  const file = await download(page);
  expect(JSON.parse(file).cells.find(({ id }) => id === "sub-paths")).toMatchObject({
    source: ["console.log('mine');\n", "6 * 7"],
    outputs: [{ text: ["mine\n", "42\n"] }],
  });
  writeFileSync(join(folder, "edited.ipynb"), file);
  if (hasJupyter) expect(validate([join(folder, "edited.ipynb")])).toEqual({ status: 0, stderr: "" });

  await button(cell, "Reset").click();
  expect(await cell.innerText()).toBe(original);
  await page.reload();
  expect(await cell.innerText()).toBe(original);
});

test("version 1 of the saved edits opens whole, and an unknown version is set aside, not overwritten", async () => {
  const page = await visit(FIRST);
  const store = async (value) => {
    await page.evaluate((json) => localStorage.setItem("kcsp:edits:lessons/the-problem", json), value);
    await page.reload();
  };
  await store('{"version":1,"cells":{"imports":"// kept","gone":"// orphan"}}');
  await text(page.locator("#imports").getByRole("textbox")).toBe("// kept");
  expect(JSON.parse(await download(page)).cells.at(-1).source).toEqual(["// orphan"]);
  await store('{"version":99}');
  await type(page, "imports", "// new");
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"version":99}');
});

test("a cell's output cannot run script or load anything", async () => {
  const page = await visit(FIRST);
  const markup = `<b>kept</b><img src="missing.png" onerror="self.ran = 1"><svg onload="self.ran = 1"><script>self.ran = 1</script></svg>
    <a href="javascript:self.ran = 1">link</a><iframe srcdoc="<script>top.ran = 1</script>"></iframe><style>body { display: none }</style>`;
  const outputs = await run(
    page,
    "sub-paths",
    `import { display } from "tslab";\ndisplay.html(${JSON.stringify(markup)});\nconsole.log("<i>text</i>");`,
  );
  await outputs.getByText("link").click();
  expect(await outputs.innerHTML()).toMatch(/<b>kept<\/b>[^]*&lt;i&gt;text/);
  expect(await outputs.innerHTML()).not.toMatch(/script|onerror|onload|iframe|style|src=/);
  expect(await page.evaluate(() => self.ran)).toBeUndefined();
});

test("an exercise is marked in the page", async () => {
  const page = await visit(FIRST);
  await text(await run(page, "answer-largest-k", 'await check("largest-k", 7);')).toContain("✓ Correct.");
});
