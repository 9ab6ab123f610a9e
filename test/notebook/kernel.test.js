import { stripVTControlCharacters } from "node:util";
import { afterAll, describe, expect, test } from "vitest";
import { Kernel } from "../../dist/kernel/client.js";
import { FOLDER } from "../support/lessons.js";

const kernel = await Kernel.start(FOLDER);
afterAll(() => kernel.close());
await kernel.execute('import { fiveVertexExample, frontier, layeredInstance, solve } from "kcsp";');

/** The last line's value, or the error with the cells' numbers left out. */
async function textOf(code, seconds) {
  const last = (await kernel.execute(code, seconds)).outputs.at(-1);
  if (last?.output_type !== "error") return last?.data["text/plain"];
  return stripVTControlCharacters(last.traceback.join("\n")).replace(/Cell \[\d+\]/g, "Cell");
}

describe("an error quotes the reader's lines and nothing else", () => {
  test("through a function from an earlier cell", async () => {
    await textOf("interface Unused {}\n\nfunction depth(tree: any): number {\n  return tree.left.depth;\n}");
    expect((await textOf("// a comment\n\ndepth({});")).split("\n")).toEqual([
      "TypeError: Cannot read properties of undefined (reading 'depth')",
      "Cell, line 4, in depth",
      "      return tree.left.depth;",
      "                       ^",
      "Cell, line 3",
      "    depth({});",
      "    ^",
    ]);
  });

  test.each([
    ["a type error", 'await solve(fiveVertexExample(), { timeLimit: "soon" });', /^TypeScriptError: .*not assignable/],
    ["a syntax error", "const = 3;", /^SyntaxError/],
    ["an open bracket", "if (true) {", /^SyntaxError: '}' expected/],
    ["the solver's error", "await solve({ ...fiveVertexExample(), k: -1 });", /^InputError: k must/],
    ["Node's error", 'await require("node:fs/promises").readFile("absent");', /^Error: ENOENT/],
    ["a thrown string", 'throw "no";', /^Error: no/],
    ["endless recursion", "(function again() { again(); })();", /^RangeError/],
  ])("for %s", async (_, line, heading) => {
    const text = await textOf(`0;\n${line}`);
    expect(text).toMatch(heading);
    expect(text).toMatch(/Cell, line 2(, in again)?\n/);
    expect(text).toContain(`\n    ${line}`);
    expect(text).not.toMatch(/node:internal|\.js:|\bat /);
  });
});

describe("variables", () => {
  test("that a failed cell had set are kept with their types, and the rest are as before", async () => {
    await textOf('const before = 1, replaced = "old";');
    await textOf(`import { sep } from "node:path"; class Box { size = 2 } const box = new Box(), replaced = [3];
      await Promise.reject(new Error("stop")); const before = "one", unreached = 0;`);
    expect(await textOf("[before.toFixed(1), replaced[0].toFixed(), box.size, sep.length].join()")).toBe("1.0,3,2,1");
    expect(await textOf("box.size.length")).toContain("does not exist on type 'number'");
    expect(await textOf("unreached")).toContain("Cannot find name 'unreached'");
  });

  test("of earlier cells work in shorthand and in patterns, and can be declared again", async () => {
    await textOf("const k = 3, best = { cost: 8 }; let spare = 1;");
    expect(await textOf("const { cost: price } = best; let spare: number; JSON.stringify({ k, price })")).toBe(
      '{"k":3,"price":8}',
    );
    expect(await textOf("typeof spare")).toBe("undefined");
  });

  test("and counts are untouched by checks", async () => {
    const count = async () => (await kernel.execute("const claim = 'mine', seen = 1; 0")).outputs[0].execution_count;
    const first = await count();
    const checks = 'import { sep } from "node:path"; const seen = "x"; console.log(sep); claim(seen, "x");';
    expect(await kernel.check(checks)).toEqual({ ok: true, outputs: [] });
    expect(await textOf("claim + seen.toFixed()")).toBe("mine1");
    expect(await count()).toBe(first + 2);
  });
});

test.each([
  ["[3, 1, 2].toSorted((a, b) => a - b).with(0, 9).toReversed().toSpliced(0, 1).findLast((x) => x < 9)", "2"],
  ["Float64Array.of(2, 1).toSorted().at(0) + structuredClone({ a: 1 }).a", "2"],
  ['[...new Map([[1, "a"]]).values(), ...new Set("b")].join("").toWellFormed()', "ab"],
  ["let sum = 0; for await (const x of [1, 2]) sum += x; sum", "3"],
])("Node 20's library is known: %s", async (code, value) => expect(await textOf(code)).toBe(value));

test("a cell can import a module that another cell defines", async () => {
  await textOf("/** @module helpers */ export const twice = async (x: number) => 2 * (await x);");
  expect(await textOf('import { twice } from "./helpers"; await twice(4)')).toBe("8");
});

test.each([
  "fiveVertexExample().graph",
  "fiveVertexExample()",
  "await solve(fiveVertexExample())",
  "await frontier(fiveVertexExample())",
  'import * as Plot from "@observablehq/plot"; Plot.plot({ marks: [Plot.dot([[1, 2]])] })',
])("a last line of %s is a picture", async (code) => {
  const data = { "image/svg+xml": expect.stringContaining("<svg"), "text/plain": expect.any(String) };
  expect((await kernel.execute(code)).outputs).toMatchObject([{ output_type: "execute_result", data }]);
});

test("a long solve's progress leaves nothing in the outputs", async () => {
  const long = 'await solve(await layeredInstance({ seed: 1 }), { method: "brute-force", timeLimit: 1 });';
  const { outputs } = await kernel.execute(`${long} console.log("a"); ${long} console.log("b");`);
  expect(outputs).toEqual([{ output_type: "stream", name: "stdout", text: "a\nb\n" }]);
});

test("20,000 lines of output all arrive", async () => {
  const { outputs } = await kernel.execute("for (let i = 0; i < 20000; i++) console.log(i);");
  expect(outputs[0].text).toBe(Array.from({ length: 20_000 }, (_, i) => `${i}\n`).join(""));
});

test("the kernel survives 3000 MILP solves in a row", async () => {
  const code = `let total = 0;
    for (let i = 0; i < 3000; i++) total += (await solve(fiveVertexExample(), { method: "milp", timeLimit: i % 3 ? undefined : 60 })).cost;
    total`;
  expect(await textOf(code, 110)).toBe("30000");
});
