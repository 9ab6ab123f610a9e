import { readFileSync } from "node:fs";
import { EXAMPLES } from "kcsp";
import { EXERCISES } from "kcsp/exercises";
import { describe, expect, test } from "vitest";
import { BIBLIOGRAPHY } from "../../dist/course/citing/bibliography.js";
import { referencesCell } from "../../dist/course/citing/format.js";
import { executeNotebook, staleCells } from "../../dist/kernel/run-notebook.js";
import { itemsOf, LESSONS, NOTEBOOKS } from "../support/lessons.js";

test.each(NOTEBOOKS)(
  "$name runs on the tslab kernel, its checks hold and its stored outputs are current",
  async ({ file }) => {
    expect(staleCells(file, await executeNotebook(file)), "Run `npm run notebooks` to store the new outputs").toEqual(
      [],
    );
  },
);

describe.each(NOTEBOOKS)("$name", ({ cells }) => {
  const code = cells.filter(({ cell_type }) => cell_type === "code");

  test("has no claim in a reader's cell, where a change would make it fail", () =>
    expect(code.filter(({ text }) => /\bclaim\(/.test(text)).map(({ id }) => id)).toEqual([]));

  test("folds the same cells in Jupyter as on the site", () => {
    for (const { id, metadata } of code)
      expect(Boolean(metadata.jupyter?.source_hidden), id).toBe(Boolean(metadata.tags?.includes("hide-input")));
  });
});

describe.each(LESSONS)("$name", (lesson) => {
  const { cells, number } = lesson;

  test("says what will be learnt, has a demo and ends with references from the bibliography", () => {
    const { references } = cells.at(-1).metadata.kcsp;
    expect(cells[0].text).toContain("**You will learn**");
    expect(cells.some(({ text, metadata }) => text.startsWith("**Try it.**") && metadata.kcsp.demo)).toBe(true);
    expect(cells.at(-1).text).toBe(referencesCell(references));
    expect(references).toEqual(expect.arrayContaining(cells.flatMap(({ metadata }) => metadata.kcsp?.credit ?? [])));
  });

  test("numbers each kind of item in order", () => {
    const counts = {};
    for (const item of itemsOf(lesson))
      expect(item.number, item.id).toBe(`${number}.${(counts[item.kind] = (counts[item.kind] ?? 0) + 1)}`);
  });

  test("has at least three exercises, each with a hint and a solution", () => {
    const exercises = itemsOf(lesson).filter(({ kind }) => kind === "Exercise");
    expect(exercises.length).toBeGreaterThanOrEqual(3);
    for (const { text } of exercises) expect(text).toMatch(/<summary>Hint<[^]*<summary>Solution</);
  });
});

// People cite these. Add a line for a new item; never change or remove one.
test("every published anchor still leads to the item with its number", () => {
  const now = LESSONS.flatMap((lesson) =>
    itemsOf(lesson).map(({ id, kind, number }) => `${lesson.slug}#${id} ${kind} ${number}`),
  );
  expect(now).toEqual(
    readFileSync(new URL("anchors.txt", import.meta.url), "utf8")
      .trim()
      .split("\n"),
  );
});

test("every work, example and checked exercise is used by a lesson", () => {
  const cells = LESSONS.flatMap((lesson) => lesson.cells);
  const used = (pick) => [...new Set(cells.flatMap((cell) => pick(cell) ?? []))].sort();
  expect(used(({ metadata }) => metadata.kcsp?.references)).toEqual(Object.keys(BIBLIOGRAPHY).sort());
  expect(used(({ metadata }) => metadata.kcsp?.example)).toEqual(Object.keys(EXAMPLES).sort());
  expect(used(({ text }) => /check\(\s*"([\w-]+)"/.exec(text)?.[1])).toEqual([...EXERCISES].sort());
});
