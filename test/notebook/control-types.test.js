// Cells are checked by tslab's compiler, which is older than the one that builds the package.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../support/cli.js";

const ts = createRequire(import.meta.url)("@tslab/typescript-for-tslab");
const folder = scratch();

const CELL = `
import { fiveVertexExample, solve } from "kcsp";
import { checkbox, choice, interact, slider, stepper, textBox } from "kcsp/notebook";
const five = fiveVertexExample();
interact(
  { k: slider(1, 3), method: choice(["auto", "milp"]), on: checkbox(), source: textBox("A"), ks: choice({ few: [1], many: [1, 2] }) },
  ({ k, method, on, source, ks }) => {
    ks.push(k);
    k.toUpperCase();
    on.toFixed();
    return stepper(ks, (each) => solve({ ...five, source, k: each.length }, { method }));
  },
);`;

test("a cell's compiler infers the values of controls, and finds only the real mistakes", () => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/kcsp"), "junction");
  writeFileSync(join(folder, "cell.ts"), CELL);
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, types: [] };
  const program = ts.createProgram([join(folder, "cell.ts")], options);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(join(folder, "cell.ts")));
  expect(errors.map(({ messageText }) => messageText)).toEqual([
    "Property 'toUpperCase' does not exist on type 'number'.",
    "Property 'toFixed' does not exist on type 'boolean'.",
    "Property 'length' does not exist on type 'number'.",
  ]);
});
