import { digraph, EXAMPLES, fiveVertexExample, frontier, gridInstance, randomInstance, solve } from "kcsp";
import { chart, drawGraph, Plot, tableOf } from "kcsp/figures";
import { claim, setDisplay, show } from "kcsp/notebook";
import { SaxesParser } from "saxes";
import { expect, test, vi } from "vitest";
import { distance, pointAt } from "../../dist/drawing/curves.js";
import { boxOf, overlaps } from "../../dist/drawing/labels.js";
import { sceneOf } from "../../dist/drawing/scene.js";
import { AWKWARD_PATH } from "../support/names.js";

/** Throws unless the text is well-formed XML. */
function tagsIn(svg) {
  const tags = new Set();
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => tags.add(name));
  parser.write(svg).close();
  return [...tags].sort();
}

const small = Object.entries(EXAMPLES).filter(([name]) => name !== "hard-layered");

test.each([
  ...small.map(([name, { make }]) => [name, make]),
  ["no positions", () => randomInstance({ vertices: 8, degree: 2, colours: 4 })],
])("in the figure of %s every edge has a label, inside the frame and clear of the others", async (_, make) => {
  const instance = await make();
  const { labels, width, height } = sceneOf(instance);
  const boxes = labels.map(boxOf);
  expect(labels.filter(({ role }) => role === "edge").length).toBe(instance.graph.edgeCount);
  expect(boxes.filter((a, i) => boxes.some((b, j) => i < j && overlaps(a, b)))).toEqual([]);
  expect(boxes.filter(([left, top, right, bottom]) => left < 0 || top < 0 || right > width || bottom > height)).toEqual(
    [],
  );
});

test("parallel and opposite arcs are drawn apart, and each colour has its own dashes", () => {
  const { edges } = sceneOf({
    graph: digraph([
      ["a", "b", 1, "x"],
      ["b", "a", 1, "y"],
      ["a", "b", 1, "z"],
    ]),
  });
  const middles = edges.map(({ curve }) => pointAt(curve, 0.5));
  for (const [i, j] of [
    [0, 1],
    [1, 2],
    [0, 2],
  ])
    expect(distance(middles[i], middles[j])).toBeGreaterThan(20);
  expect(new Set(edges.map(({ strokes }) => strokes[0].style.dash.join())).size).toBe(3);
});

test("names stay text in figures and tables", async () => {
  const { svg, alt } = drawGraph(AWKWARD_PATH, { path: await solve(AWKWARD_PATH), notes: { End: "<b>\u0001" } });
  expect(tagsIn(svg)).toEqual(["circle", "g", "metadata", "path", "rect", "svg", "text"]);
  expect(alt).toContain("In bold");
  expect(tableOf([{ "<i>": "<script>" }])).not.toMatch(/<i>|<script>/);
});

test("a chart with a legend is one SVG with a text alternative", () => {
  const { svg } = chart('"A" < B', {
    color: { legend: true },
    marks: [Plot.dot([{ x: 1, kind: "<first>" }], { x: "x", fill: "kind" })],
  });
  expect(tagsIn(svg)).toContain("svg");
  expect(svg).toMatch(/aria-label="&#34;A&#34; &#60; B".*&#60;first&#62;/);
});

test("show draws whatever it is given, and falls back to words for a graph that is too large", async () => {
  const shown = [];
  const log = vi.spyOn(console, "log").mockImplementation((text) => shown.push(text.slice(0, 8)));
  setDisplay((mime) => shown.push(mime));
  const five = fiveVertexExample();
  for (const what of [five.graph, await solve(five), await frontier(five), [{ a: 1 }], gridInstance({ rows: 50 })])
    show(what);
  log.mockRestore();
  expect(shown).toEqual(["image/svg+xml", "image/svg+xml", "Optimal:", "image/svg+xml", "text/html", "Directed"]);
  expect(() => show(solve(five))).toThrow("Put await before");
});

test("claim fails with both values", () => {
  expect(() => claim([1, 2], [1, 3])).toThrow("The text says [1,3], but the code gives [1,2].");
  expect(() => claim(null, Infinity)).toThrow();
});
