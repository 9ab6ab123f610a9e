import { expect, test } from "vitest";
import { linkCells } from "../../site/src/notebook/run/dependencies.ts";
import { Planner } from "../../site/src/notebook/run/plan.ts";

const linked = (sources, files = "") =>
  linkCells(
    sources.map((source, id) => ({ id: String(id), source })),
    files,
  );

/** Gives the indices of the cells that run for the target, and records that they ran. */
function run(planner, sources, target = sources.length - 1) {
  const cells = linked(sources);
  const plan = planner.plan(cells[target], cells);
  for (const cell of plan) planner.ran(cell, cells, []);
  return plan.map(({ id }) => Number(id));
}

test.each([
  ["a method call", "model.addRow(1)"],
  ["an optional call", "model?.rows?.push(1)"],
  ["an assignment to a part", "model.rows[0] = 1"],
  ["a deletion", "delete model.rows"],
  ["a reassignment by pattern", "[model] = [1]"],
  ["Object.assign", "Object.assign(model, { a: 1 })"],
  ["a loop over its parts", "for (const row of model.rows) row.limit++"],
  ["a callback", "model.rows.forEach((row) => row.drop())"],
  ["an alias", "const { rows } = model; rows.push(1)"],
  ["a function that is passed it", "const add = (m) => m.addRow(1); add(model)"],
  ["a function from the first cell", "grow()"],
  ["a function from the first cell that is passed it", "const size = fill(model)"],
  ["a library function", 'import { addCuts } from "kcsp"; await addCuts(model)'],
])("a cell that changes a variable through %s runs first", (_, change) => {
  const first = "function grow() { model.addRow(1) }";
  const sources = [first, "const fill = (m) => m.addRow(2)", "let model = { rows: [] }", change, "model.rows"];
  expect(run(new Planner(), sources)).toEqual(expect.arrayContaining([2, 3, 4]));
});

test("a change through an alias in a third cell is seen", () => {
  expect(run(new Planner(), ["const a = []", "const box = { a }", "box.a.push(1)", "a"])).toEqual([0, 1, 2, 3]);
});

test("cells that only read a variable are left out", () => {
  const sources = [
    'import { solve, show } from "kcsp"; const example = {}',
    "show(await solve(example))",
    "function mine() { const seen = []; seen.push(example.k + 1); return seen }\nconsole.log(mine())",
    "example.k",
  ];
  expect(run(new Planner(), sources)).toEqual([0, 3]);
});

test("a function gets the variables that are declared after it", () => {
  expect(run(new Planner(), ["const f = () => k", "const k = 1", "const k = 2", "f()"])).toEqual([0, 2, 3]);
});

test("nothing runs twice, until a variable is no longer what a run from the top would make it", () => {
  const planner = new Planner();
  const sources = ["const list = []", "list.length", "list.push(1)", "list"];
  expect(sources.map((_, i) => run(planner, sources, i))).toEqual([[0], [1], [2], [3]]);
  expect(run(planner, sources, 3)).toEqual([3]);
  expect(run(planner, sources, 2)).toEqual([0, 2]);
  expect(run(planner, sources, 1)).toEqual([0, 1]);
  expect(run(planner, sources, 3)).toEqual([2, 3]);
  expect(run(planner, sources.with(2, "// gone"), 3)).toEqual([0, 3]);
});

test("an edit changes the stamps of the cells that depend on it, and of no others", () => {
  const sources = ['import { readFileSync } from "node:fs"', "const a = 1", "const b = a", "b", 'readFileSync("x")'];
  const changed = (cells) => linked(sources).flatMap(({ stamp }, i) => (stamp === cells[i].stamp ? [] : i));
  expect(changed(linked(sources.with(1, "const a = 2")))).toEqual([1, 2, 3]);
  expect(changed(linked(sources.with(1, "const a = (")))).toEqual([1, 2, 3]);
  expect(changed(linked(sources, "another file"))).toEqual([0, 4]);
});
