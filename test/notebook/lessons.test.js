// Each notebook runs once on the real kernel, with its checks, and then with the worked solution of each exercise.
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { textOf } from "kcsp/ipynb";
import { beforeAll, describe, expect, test } from "vitest";
import { executeNotebook, readNotebook, saveNotebook, staleCells } from "../../dist/kernel/run-notebook.js";
import { ROOT, scratch } from "../support/cli.js";
import { itemsOf, NOTEBOOKS } from "../support/lessons.js";

const folder = scratch();
mkdirSync(join(folder, "node_modules"));
symlinkSync(ROOT, join(folder, "node_modules/kcsp"), "junction");

function codedExercises(lesson) {
  return itemsOf(lesson).flatMap(({ id, kind, text }) => {
    const solution = kind === "Exercise" && /<summary>Solution<[^]*```ts\n([^]*?)```/.exec(text)?.[1];
    const after = lesson.cells.slice(lesson.cells.findIndex((cell) => cell.id === id) + 1);
    return solution ? [{ id, solution, starter: after.find((cell) => cell.id.startsWith("answer-")).id }] : [];
  });
}

describe.each(NOTEBOOKS)("$name", (lesson) => {
  const exercises = codedExercises(lesson);
  let fresh;
  const printedBy = (id) =>
    fresh.cells
      .find((cell) => cell.id === id)
      .outputs.map(({ text = "" }) => textOf(text))
      .join("");

  beforeAll(async () => {
    const notebook = readNotebook(lesson.file);
    const solutions = exercises.map(({ id, solution }) => ({
      cell_type: "code",
      id: `solution-${id}`,
      metadata: {},
      source: solution,
    }));
    saveNotebook(join(folder, lesson.name), { ...notebook, cells: [...notebook.cells, ...solutions] });
    fresh = await executeNotebook(join(folder, lesson.name), { cellSeconds: 180 });
  });

  test("passes its checks, and its stored outputs are current", () =>
    expect(staleCells(lesson.file, fresh), "Run `npm run notebooks` to store the new outputs").toEqual([]));

  test.each(exercises)("$id rejects its starting answer and accepts its worked solution", ({ id, starter }) => {
    expect(printedBy(starter)).toMatch(/^✗ Not yet\. \S/m);
    expect(printedBy(`solution-${id}`)).toMatch(/^✓ Correct\./m);
  });
});
