import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { EXAMPLES } from "kcsp";
import { CONTROLS_MIME } from "kcsp/controls";
import { EXERCISES } from "kcsp/exercises";
import { describe, expect, test } from "vitest";
import { BIBLIOGRAPHY } from "../../dist/course/citing/bibliography.js";
import { referencesCell } from "../../dist/course/citing/format.js";
import { textOf } from "../../dist/notebook/format.js";
import { itemsOf, LESSONS, NOTEBOOKS } from "../support/lessons.js";
import { RELEASED, releasedJson } from "../support/released.js";

const MENTION = /(Definition|Proposition|Corollary|Example|Figure|Exercise|Project) \d+\.\d+/g;
const hasControls = ({ outputs = [] }) => outputs.some(({ data }) => data?.[CONTROLS_MIME]?.frames);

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

  test("says what will be learnt, and ends with references from the bibliography", () => {
    const { references } = cells.at(-1).metadata.kcsp;
    expect(cells[0].text).toContain("**You will learn**");
    expect(cells.at(-1).text).toBe(referencesCell(references));
    expect(references).toEqual(expect.arrayContaining(cells.flatMap(({ metadata }) => metadata.kcsp?.credit ?? [])));
  });

  test("opens with something to play with, before any code is seen", () => {
    const first = cells.find(({ cell_type }) => cell_type === "code");
    expect(first.metadata.tags).toContain("hide-input");
    expect(hasControls(first)).toBe(true);
  });

  test("has controls beside every prompt to try something, so that it leads somewhere in Jupyter", () => {
    const prompts = cells.filter(({ text }) => text.includes("**Try it.**"));
    expect(prompts.length).toBeGreaterThan(0);
    for (const prompt of prompts) {
      const index = cells.indexOf(prompt);
      expect(cells.slice(index - 1, index + 3).some(hasControls), prompt.id).toBe(true);
    }
  });

  test("mentions only items that exist", () => {
    const labels = LESSONS.flatMap(itemsOf).map(({ kind, number }) => `${kind} ${number}`);
    const mentioned = cells.flatMap(({ text }) => text.match(MENTION) ?? []);
    expect(mentioned.filter((label) => !labels.includes(label))).toEqual([]);
  });

  test("numbers each kind of item in order", () => {
    const counts = {};
    for (const item of itemsOf(lesson))
      expect(item.number, item.id).toBe(`${number}.${(counts[item.kind] = (counts[item.kind] ?? 0) + 1)}`);
  });

  test.skipIf(itemsOf(lesson).some(({ kind }) => kind === "Project"))(
    "has at least three exercises, each with a hint and a solution",
    () => {
      const exercises = itemsOf(lesson).filter(({ kind }) => kind === "Exercise");
      expect(exercises.length).toBeGreaterThanOrEqual(3);
      for (const { text } of exercises) expect(text).toMatch(/<summary>Hint<[^]*<summary>Solution</);
    },
  );
});

// People cite these. Add a line for a new item. The site tells what an item was called in 0.1.
test("every published anchor still leads to the item with its number", () => {
  const now = LESSONS.flatMap((lesson) =>
    itemsOf(lesson).map(({ id, kind, number }) => `${lesson.slug}#${id} ${kind} ${number}`),
  );
  expect(now).toEqual(
    readFileSync(new URL("../notebook/anchors.txt", import.meta.url), "utf8")
      .trim()
      .split("\n"),
  );
});

test("no two items share an id, so that one can move to another lesson", () => {
  const ids = LESSONS.flatMap(itemsOf).map(({ id }) => id);
  expect(ids.filter((id, i) => ids.indexOf(id) !== i)).toEqual([]);
});

test("every work and example is used by a lesson", () => {
  const cells = LESSONS.flatMap((lesson) => lesson.cells);
  const used = (pick) => [...new Set(cells.flatMap((cell) => pick(cell) ?? []))].sort();
  expect(used(({ metadata }) => metadata.kcsp?.references)).toEqual(Object.keys(BIBLIOGRAPHY).sort());
  expect(used(({ metadata }) => metadata.kcsp?.example)).toEqual(Object.keys(EXAMPLES).sort());
});

test("every checked exercise is used by a lesson, or by a reader's copy of one from 0.1", () => {
  const released = readdirSync(join(RELEASED, "notebooks")).map((name) => releasedJson(`notebooks/${name}`));
  const cells = [...LESSONS, ...released].flatMap((lesson) => lesson.cells);
  const checked = cells.flatMap(({ source }) => /check\(\s*"([\w-]+)"/.exec(textOf(source))?.[1] ?? []);
  expect([...new Set(checked)].sort()).toEqual([...EXERCISES].sort());
});
