// Running cells.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { LESSONS } from "../support/lessons.js";
import { button, download, notebookWith, notice, openFile, outputOf, run, stateOf, type, upload } from "./notebook.js";
import { test, text, visit } from "./page.js";

const EXAMPLE =
  'import { solve, graph } from "kcsp";\nconst example = { graph: graph([["s", "t", 3, "red"]]), source: "s", target: "t", k: 1 };';

/** Each output's markup. Controls and mathematics are built in another way in the page, so their text stands in. */
const shownOutputs = (page) =>
  page.locator(".cell .outputs").evaluateAll((boxes) =>
    boxes.map((box) =>
      [...box.children].map((output) => {
        const parts = [...output.querySelectorAll(".kcsp-stage, .kcsp-status, .katex-html")];
        return parts.length > 0 ? parts.map((part) => part.textContent).join() : output.innerHTML;
      }),
    ),
  );

test.each(LESSONS)("$name gives the kernel's outputs in the page", async ({ slug, cells }) => {
  const page = await visit(slug);
  const code = cells.filter((cell) => cell.cell_type === "code");
  const stored = await shownOutputs(page);
  expect(stored.map(({ length }) => length)).toEqual(code.map(({ outputs }) => outputs.length));
  await page.locator(".cell .outputs").evaluateAll((all) => all.forEach((box) => box.replaceChildren()));
  await page.getByRole("button", { name: "Run all cells" }).click();
  await text(page.locator(".notebook-tools > [role=status]"), 200_000).toMatch(/cells/);
  await text(page.locator(".notebook-tools > [role=status]")).toBe(`All ${code.length} cells ran.`);
  const comparable = (all) =>
    code.map(({ id, metadata }, i) => [id, metadata.tags?.includes("timing") ? all[i].length > 0 : all[i]]);
  await expect.poll(async () => comparable(await shownOutputs(page))).toEqual(comparable(stored));
  expect(await page.locator(".outdated").count()).toBe(0);
});

test("a cell first runs what it needs; an edit marks what it outdates, and one button mends that", async () => {
  const { page, cells } = await notebookWith([
    "interface A { n: number }\nclass Box { n = twice(2) }\nfunction twice(n: number) { return 2 * n }\nconst { list = [] } = {} as any;\nlet name;",
    "list.push(new Box());",
    "'unrelated'",
    "[list, name, new Map([[1, 'a']])]",
  ]);
  await text(await run(cells[3])).toBe("[ [ Box { n: 4 } ], undefined, Map(1) { 1 => 'a' } ]");
  expect(await cells[2].getAttribute("data-state")).toBe(null);
  await type(cells[1], "list.push(twice(4));");
  await text(notice(page, "outdated")).toContain("2 cells are out of date.");
  await page.reload();
  await text(cells[3]).toMatch(/Out of date[^]*Box \{ n: 4/);
  expect((await download(page)).cells[3].outputs[0].text[0]).toContain("out of date");
  expect(page.workers()).toEqual([]);
  await button(page, "Bring up to date").click();
  await text(outputOf(cells[3])).toContain("[ [ 8 ]");
  await expect.poll(() => page.locator(".outdated").count()).toBe(0);
});

test("errors point at their lines, and a failed cell keeps what it had set", async () => {
  const { cells } = await notebookWith([
    "type T = {\n  a: number;\n};\n\nfunction broken(x: any) {\n  return x.y.z;\n}",
    "const early = 1;\n\nconst late = broken({});",
    "early",
    "late",
    "const a = 1;\nconst b = (;",
    '\nimport path from "path";',
  ]);
  await type(cells[1], "const early = 2;\n\nconst late = broken({});");
  await text(await run(cells[1], "failed")).toMatch(
    /^TypeError: .*\n {2}at line 6 of code cell 1: return x.y.z;\n {2}at line 3: const late = broken\(\{\}\);$/,
  );
  await text(cells[1].locator(".cm-error-line")).toContain("const late");
  await text(await run(cells[2])).toBe("2");
  await run(cells[3], "failed");
  await text(cells[3]).toContain("a cell that it needs, above, failed");
  await text(await run(cells[4], "failed")).toMatch(/^SyntaxError: .*\n {2}at line 2: const b/);
  await text(await run(cells[5], "failed")).toMatch(/"path" cannot be imported in the page.*\n {2}at line 2/);
});

test("last lines are pictures, every entry of the package imports, and LaTeX and PNG show", async () => {
  const { exports } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  const entries = Object.keys(exports).filter((path) => !path.endsWith(".json"));
  const png = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
  const { cells } = await notebookWith([
    `${EXAMPLE}\nawait solve(example)`,
    'import * as Plot from "@observablehq/plot";\nPlot.plot({ marks: [Plot.dot([[1, 2], [3, 4]])] })',
    `import { display } from "tslab";\ndisplay.latex("$$x^2$$");\ndisplay.raw("image/png", "${png}");`,
    entries.map((path, i) => `import * as entry${i} from "kcsp${path.slice(1)}";`).join("\n"),
  ]);
  await text(await run(cells[0])).toContain("Optimal: s → t costs 3");
  expect(await cells[0].locator("svg").count()).toBe(1);
  expect(await (await run(cells[1])).locator("circle").count()).toBe(2);
  await (await run(cells[2])).locator(".katex-display").waitFor();
  expect(await cells[2].locator("img").evaluate((image) => image.naturalWidth)).toBe(1);
  await run(cells[3]);
});

/** A chain with many colours at each link, which has an easy path and is slow to solve. */
const HARD = `import { solve, graph } from "kcsp";
let seed = 1;
const below = (n) => (seed = (seed * 48271) % 2147483647) % n;
const edges = [["0", "150", 1e5, "direct"]];
for (let i = 0; i < 150; i++) for (let j = 0; j < 12; j++) edges.push([String(i), String(i + 1), 1 + below(50), "c" + below(120)]);
const hard = { graph: graph(edges), source: "0", target: "150", k: 26 };
const token = Math.random();
token`;

async function stopSolving(cell) {
  await run(cell, "running");
  await text(cell.locator(".solving")).toMatch(/Solving for .* best cost \d+/);
  await button(cell, "■ Stop").click();
  await stateOf(cell).toBe("stopped");
  return outputOf(cell);
}

test("a long solve shows progress, and Stop shows its best path and keeps the variables", async () => {
  const { cells } = await notebookWith([
    HARD,
    'await solve(hard);\nconsole.log("went on");',
    "await new Promise((wake) => setTimeout(wake, 1e6))",
    "token",
    'await solve(hard, { method: "milp" });',
  ]);
  const token = await (await run(cells[0])).textContent();
  await text(await stopSolving(cells[1])).toMatch(/^Feasible: 0 → .* Stopped on request.\n$/);
  await run(cells[2], "running");
  await button(cells[2], "■ Stop").click();
  await text(await run(cells[3])).toBe(token);
  await text(await stopSolving(cells[4])).toMatch(/^Feasible: 0 → /);
});

test("Stop ends an endless loop, even one that prints, and the next run works", async () => {
  const { cells } = await notebookWith(["const k = 2;", "for (;;) console.log(k);", "k"]);
  await text(await run(cells[1], "running")).toContain("too much output");
  await button(cells[1], "■ Stop").click();
  await stateOf(cells[1]).toBe("stopped");
  await text(await run(cells[2])).toBe("2");
});

test("a data file is read as in Jupyter, persists, and outdates what was computed from it", async () => {
  const { page, cells } = await notebookWith([
    'import { readFileSync } from "node:fs";\nimport fs from "fs";',
    'readFileSync("./roads.csv", "utf8") + fs.readFileSync("roads.csv").toString()',
  ]);
  const load = async (content) => upload(page.getByLabel("Load files"), "roads.csv", content);
  await text(await run(cells[1], "failed")).toContain('There is no file "roads.csv"');
  await page.getByText("Data files", { exact: true }).click();
  await load("é");
  await text(notice(page, "outdated")).toContain("2 cells are out of date.");
  await text(await run(cells[1])).toBe("éé");
  await load("b");
  await text(page.locator(".data-files")).toContain("Replaced roads.csv");
  await page.reload();
  await text(await run(cells[1])).toBe("bb");
});

test("controls are live after a run and after a reload, but an opened notebook's run nothing", async () => {
  const { page, cells } = await notebookWith([
    'import { interact, textBox } from "kcsp/notebook";\nawait interact({ word: textBox("a") }, ({ word }) => `Said ${word}.`);',
  ]);
  const box = (await run(cells[0])).getByRole("textbox");
  await box.fill("b");
  await text(outputOf(cells[0])).toContain("Said b.");
  await page.reload();
  await box.fill("c");
  await text(outputOf(cells[0])).toContain("Said c.");
  await openFile(page, await download(page), "again");
  await text(outputOf(cells[0])).toContain("Run the cell to use the controls.");
});
