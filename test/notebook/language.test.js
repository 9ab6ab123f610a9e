import ts from "typescript";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { collectDeclarations } from "../../site/src/notebook/language/declarations.ts";
import { CellService } from "../../site/src/notebook/language/service.ts";
import { NOTEBOOKS } from "../support/lessons.js";

const service = new CellService(ts, collectDeclarations());
const SETUP = 'import { solve, fiveVertexExample } from "kcsp";\nconst example = fiveVertexExample();';

const cellOf = (source, above = [], below = []) => ({ source, others: [...above, ...below], above: above.length });
/** A bar marks the caret. */
const placeOf = (marked, above = [SETUP]) => ({
  ...cellOf(marked.replace("|", ""), above),
  position: marked.indexOf("|"),
});
const mistakesIn = (cell) =>
  service.mistakes(cell).map(({ from, to, message }) => `${cell.source.slice(from, to)}: ${message}`);
const textOf = ({ declaration }) => declaration.map(({ text }) => text).join("");

test.each(NOTEBOOKS)("no cell of $name is underlined", ({ cells }) => {
  const sources = cells.filter((cell) => cell.cell_type === "code").map(({ text }) => text);
  expect(sources.length).toBeGreaterThan(0);
  sources.forEach((source, index) =>
    expect(mistakesIn(cellOf(source, sources.slice(0, index), sources.slice(index + 1))), source).toEqual([]),
  );
});

const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].types)
  .map((path) => `kcsp${path.slice(1)}`);

test.each([...ENTRIES, "@observablehq/plot", "tslab", "fs", "node:fs", "node:fs/promises"])("%s has types", (name) => {
  expect(mistakesIn(cellOf(`import * as all from "${name}";\nall.nothing;`))).toEqual([
    expect.stringMatching(/^nothing: Property 'nothing' does not exist/),
  ]);
});

test.each([
  ["untyped code", "function twice(n) { return 2 * n }\nlet best = null;\nbest = twice(await 1);"],
  ["Node 20's library", "console.log([1].toSorted().findLast(Boolean), structuredClone({}), performance.now());"],
  ["a name declared again", 'const a = "text";\na.length;', ["const a = 1;"]],
  ["a name imported again", 'import { solve } from "kcsp";\nawait solve(example);', [SETUP]],
  ["the nearest declaration above", "a.length", ["const a = 1;", 'const a = "";'], ["const a = true;"]],
  ["a declaration below", "later.toFixed()", [], ["const later = 1;"]],
  ["assigning to another cell's variable", "count += 1;\ni = 0;", ["let count = 0;\nfor (var i = 0; ; ) break;"]],
  ["a name that is also a global", "name.toFixed()", ["const name = 1;"]],
  ["a cell above that is unfinished", "a.toFixed()", ["const a = 1;\nfunction f() {"]],
  ["an exported declaration", "export const b = a.toFixed();", ["export const a = 1;"]],
  [
    "every kind of declaration",
    "const box: Box & Shape = new Box();\nconst id: Id = Side.Left + first + rest.length + f();\nlet edge: Edge;\nP.dot;",
    [
      "class Box {}\ninterface Shape {}\ntype Id = number;\nenum Side { Left }\nfunction f() { return 1 }",
      'const { list: [first, , ...rest] } = { list: [1] };\nimport { type Edge } from "kcsp";',
      'import * as P from "@observablehq/plot";',
    ],
  ],
  ["Node's other ways to a file", 'import fs from "fs";\n(await fs.promises.readFile("a")).toString("utf8");'],
  ["a data file", 'import { readFileSync } from "node:fs";\nreadFileSync("a.csv", "utf8").split("\\n");'],
])("%s is no mistake", (_, ...cell) => expect(mistakesIn(cellOf(...cell))).toEqual([]));

test.each([
  ['await solve(example, { metod: "milp" })', /^metod: .*Did you mean to write 'method'/s],
  ['await solve(example, { method: "mlip" })', /^method: .*"mlip"/s],
  ["solve(example).cost", /^cost: .*Promise/],
  ["exmple.k", /^exmple: .*Did you mean 'example'/],
  ["example = null", /^example: .*because it is a constant/],
  ["const a = (;", /^;: Expression expected/],
  ['import "left-pad";\nimport pad from "left-pad";', /Cannot find module/],
  ["hidden", /Cannot find name 'hidden'/],
  ['count = "many"', /not assignable to type 'number'/],
])("%s is underlined", (source, message) => {
  const above = [SETUP, "{ const hidden = 1; }\nlet count = 0;"];
  expect(mistakesIn(cellOf(source, above))).toEqual([expect.stringMatching(message)]);
});

test.each([
  ["exa|", "example", ""],
  ["example.|", "source", "example."],
  ["(await solve(example)).co|", "cost", "(await solve(example))."],
  ["solve(example, { me| })", "method", "solve(example, { "],
  ['solve(example, { method: "mi|" })', "milp", 'solve(example, { method: "'],
  ['import { fro| } from "kcsp"', "frontier", "import { "],
])("%s suggests %s", (marked, name, kept) => {
  const { from, options } = service.suggestions(placeOf(marked));
  expect(options).toContainEqual({ name, global: false });
  expect(marked.slice(0, from)).toBe(kept);
});

test.each(["// exa|", "const exa|", 'console.log("exa|")'])("%s suggests nothing", (marked) =>
  expect(service.suggestions(placeOf(marked))).toBeUndefined(),
);

test("a name from another cell has its docs and example, on hover and as a suggestion", () => {
  const hover = service.hover(placeOf("await so|lve(example)"));
  expect([hover.from, hover.to]).toEqual([6, 11]);
  for (const help of [hover, service.details({ ...placeOf("sol|"), name: "solve" })]) {
    expect(textOf(help)).toMatch(/^(function )?solve\b.*Promise<.*>$/s);
    expect(help.paragraphs[0]).toMatch(/path/);
    expect(help.examples[0]).toContain("solve(");
  }
});

test("a signature marks the parameter being typed, and appears in a callback's body only when asked for", () => {
  const active = (marked) => service.signature(placeOf(marked)).declaration.find(({ kind }) => kind === "active").text;
  expect(active("solve(|)")).toMatch(/^instance/);
  expect(active("solve(example, |")).toMatch(/^options/);
  expect(active("Math.max(1, 2, |)")).toMatch(/values/);
  const inBody = placeOf("[1].map(() => { | })");
  expect(service.signature(inBody)).toBeUndefined();
  expect(textOf(service.signature({ ...inBody, asked: true }))).toMatch(/^map/);
});

test("of the browser's globals, only those of use in a cell are suggested", () => {
  const names = service.suggestions(placeOf("c|")).options.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["console", "Math", "const", "setTimeout"]));
  expect(names).not.toContain("IDBCursor");
  expect(service.suggestions(placeOf("console.|")).options.map(({ name }) => name)).toContain("log");
});
