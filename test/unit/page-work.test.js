import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import RELEASED_CELLS from "../../site/src/lesson/released-cells.json";
import { fingerprint } from "../../site/src/notebook/work/fingerprint.ts";
import { SavedCells } from "../../site/src/notebook/work/work.ts";
import { RELEASED, releasedJson } from "../support/released.js";

let storage;
beforeEach(() => {
  storage = new Map();
  vi.stubGlobal("localStorage", { getItem: (key) => storage.get(key) ?? null, setItem: storage.set.bind(storage) });
});
afterAll(() => vi.unstubAllGlobals());

const lesson = (sources) => Object.entries(sources).map(([id, source]) => ({ id, type: "code", source }));
const open = (sources = { a: "A", b: "B", c: "C" }, released) => new SavedCells("lesson", lesson(sources), released);
const texts = (work) => work.cells.map(({ source }) => source).join(" ");

test("the table of 0.1's cells matches its notebooks", () => {
  const lessons = readdirSync(join(RELEASED, "notebooks")).filter((name) => /^\d/.test(name));
  const entryOf = ({ id, cell_type, source }) => [id, cell_type === "code" ? fingerprint(source.join("")) : ""];
  expect(Object.entries(RELEASED_CELLS).map(([slug, cells]) => [slug, Object.entries(cells)])).toEqual(
    lessons.map((name) => [`lessons/${name.slice(3, -6)}`, releasedJson(`notebooks/${name}`).cells.map(entryOf)]),
  );
});

test("version 1 edits stay in unchanged cells, and otherwise become the reader's, once", () => {
  const old = JSON.stringify({ version: 1, cells: { a: "a1", b: "b1", c: "c1", unknown: "u1" } });
  const released = { a: fingerprint("A"), b: fingerprint("B"), c: fingerprint("C"), text: "" };
  const reopen = () => open({ a: "A", b: "B2", text: "T" }, released);
  storage.set("kcsp:edits:lesson", old);
  const work = reopen();
  expect(texts(work)).toBe("a1 b1 B2 c1 T u1");
  work.delete(work.cells[1].id);
  expect(texts(reopen())).toBe("a1 B2 c1 T u1");
  work.reset();
  expect(texts(reopen())).toBe("A B2 T");
  expect(storage.get("kcsp:edits:lesson")).toBe(old);
});

test("when a lesson is rewritten, edits and added cells stay near their places, and its new cells are whole", () => {
  const work = open();
  work.edit("a", "a1");
  work.edit(work.add("code", "b"), "mine");
  work.edit("b", "b1");
  work.delete("c");
  expect(texts(open())).toBe("a1 b1 mine");
  expect(texts(open({ first: "F", a: "A2", c: "C2" }))).toBe("F a1 A2 b1 mine C2");
});

test("every step is undone and redone, also after a reload, and later typing is kept", () => {
  const work = open();
  work.move("a", 1);
  work.delete("c");
  work.edit(work.add("markdown", undefined), "new");
  work.edit("a", "a1");
  const travel = (direction) => (open().travel(direction), texts(open()));
  expect(["undo", "undo", "undo", "undo"].map(travel)).toEqual(["B a1", "B a1 C", "a1 B C", "a1 B C"]);
  expect(["redo", "redo", "redo"].map(travel)).toEqual(["B a1 C", "B a1", "new B a1"]);
});

test("undoing a reset keeps what was typed both before and after it", () => {
  const work = open();
  work.edit("a", "before");
  work.reset();
  work.edit("a", "after");
  work.travel("undo");
  expect(texts(open())).toBe("after before B C");
});

test("two tabs merge, even if neither hears of the other", () => {
  const [one, two] = [open(), open()];
  one.edit("a", "a1");
  two.edit("b", "b2");
  one.edit("c", "c1");
  two.edit("c", "c2");
  expect(texts(open())).toBe("a1 b2 c2 c1");
  one.catchUp();
  expect(texts(one)).toBe("a1 b2 c2 c1");
});

test("text typed in one tab is kept when another replaces it, but not when another adds to it", () => {
  const [one, two] = [open(), open()];
  one.edit("a", "one");
  one.edit("b", "more");
  two.catchUp();
  two.edit("a", "two");
  two.edit("b", "more!");
  one.catchUp();
  expect(texts(open())).toBe("two one more! C");
});

test("an edit outweighs a deletion in another tab", () => {
  const [one, two] = [open(), open()];
  one.edit("b", "b1");
  two.delete("b");
  expect(texts(open())).toBe("A b1 C");
});

test("damaged work is set aside before it is replaced", () => {
  storage.set("kcsp:work:lesson", '{"version":2,"cells":[null]}');
  open().edit("a", "a1");
  expect(texts(open())).toBe("a1 B C");
  expect([...storage.values()]).toContain('{"version":2,"cells":[null]}');
});
