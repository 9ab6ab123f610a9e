import { lostInWriting, readInstance, solve, writeInstance } from "kcsp";
import { drawGraph } from "kcsp/figures";
import { expect, test } from "vitest";

/** A path through vertices with the ids 0, 1, 2, …, whose edges cost 1, 2, 4, … */
function path(...labels) {
  const nodes = labels.map((label, id) => ({ id, label }));
  const links = labels.slice(1).map((_, i) => ({ source: i, target: i + 1, weight: 2 ** i, color: "x" }));
  return readInstance(JSON.stringify({ nodes, links }), { source: 0, target: labels.length - 1, k: 1 });
}

test("a label or an id names an end, and results and pictures show labels as text", async () => {
  const loaded = path("Zoo", undefined, "<b>Mitte</b>");
  expect(loaded.source).toBe("Zoo");
  for (const target of [2, "<b>Mitte</b>"])
    expect(await solve({ ...loaded, target })).toMatchObject({ cost: 3, path: ["Zoo", "1", "<b>Mitte</b>"] });
  expect(drawGraph(loaded).svg).toContain("Zoo");
  expect(drawGraph(loaded).svg).not.toContain("<b>");
});

test("a repeated label gets the id added, and is refused by itself", async () => {
  const loaded = path("Zoo", "Zoo", "Zoo (0)");
  expect([...loaded.graph.vertices]).toEqual(["Zoo (0) (0)", "Zoo (1)", "Zoo (0)"]);
  await expect(solve({ ...path("Zoo", "Zoo"), source: "Zoo" })).rejects.toThrow('Say which: "Zoo (0)" or "Zoo (1)"');
});

test("an id wins over another vertex's label", async () => {
  const loaded = path("1", "2", "3");
  expect(await solve({ ...loaded, source: 1, target: 2 })).toMatchObject({ cost: 2, path: ["2 (1)", "3"] });
  expect(loaded.notes.join()).toContain("By itself it means the id");
});

test.each(["json", "graphml"])("%s keeps both ids and labels", (format) => {
  const loaded = path("1", " Zoo", " Zoo", undefined);
  const { graph, source, target } = readInstance(writeInstance(loaded, format));
  expect([graph.edges(), source, target]).toEqual([loaded.graph.edges(), loaded.source, loaded.target]);
  expect([0, 1, 2, 3].map((id) => graph.vertices.indexOf(id))).toEqual([0, 1, 2, 3]);
});

test("a table says that it drops the ids", () =>
  expect(lostInWriting(path("a", "b"), "csv").join()).toContain("ids are left out"));
