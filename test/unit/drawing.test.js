import {
  fiveVertexExample,
  graph,
  gridInstance,
  layeredInstance,
  lpRelaxation,
  smallLayeredExample,
  solve,
  writeInstance,
} from "kcsp";
import { colourStyles, drawAny, drawGraph, drawMap, drawRoute, PALETTE } from "kcsp/figures";
import { expect, onTestFinished, test, vi } from "vitest";
import { distance, pointAt } from "../../dist/drawing/curves.js";
import { luminance } from "../../dist/drawing/hues.js";
import { sceneOf } from "../../dist/drawing/scene.js";

const chainOf = (colours) => graph(colours.map((colour, i) => [i, i + 1, 1, colour]));
const edgesAt = (...indices) => ({ edges: indices.map((index) => ({ index })) });
const risks = {
  graph: graph(
    [
      ["s", "a", 1, ["flood", "quake"]],
      ["a", "t", 1, []],
      ["s", "t", 3, "storm"],
    ],
    { positions: { s: [0, 0], a: [1, 1], t: [2, 0] } },
  ),
  source: "s",
  target: "t",
};

test.each([
  ["Yellow", "#ffff00"],
  ["BLACK", "#000000"],
  ["dark red", "#8b0000"],
  ["light_blue", "#add8e6"],
  ["Slate Gray", "#708090"],
  ["#f0f", "#ff00ff"],
  ["#FF0001", "#ff0001"],
  ["rgb(0, 0, 128)", "#000080"],
  ["white", "#fefefe"],
  ["red2", PALETTE[1]],
  ["light red", "#f0a49d"],
  ["transparent", PALETTE[0]],
  ["constructor", PALETTE[0]],
  ["123", PALETTE[0]],
])("the colour %s is drawn as %s, and shows on both papers", (name, wanted) => {
  const { hue, casing = hue } = colourStyles(chainOf([name])).get(name);
  expect(hue).toBe(wanted);
  const [dark, outermost] = [luminance("#17181c") + 0.05, luminance(casing) + 0.05];
  expect(Math.min(1.05 / outermost, outermost / dark)).toBeGreaterThanOrEqual(3);
  expect(drawGraph(chainOf([name])).svg).toContain(`stroke="${casing}"`);
});

test("named colours keep their hues among many, off the path too, and the others avoid them", () => {
  const many = chainOf(["navy", "yellow", ...Array.from({ length: 60 }, (_, i) => `line ${i}`)]);
  expect(sceneOf({ graph: many }, { path: edgesAt(5) }).edges[1].strokes[0].style.hue).toBe("#ffff00");
  const hues = [...colourStyles(many).values()].map(({ hue }) => hue);
  expect([hues.includes(PALETTE[0]), hues.includes(PALETTE[8]), hues.includes(PALETTE[1])]).toEqual([
    false,
    false,
    true,
  ]);
});

test("an edge has a stripe for each colour, and a thin neutral one for none", async () => {
  const { edges, legend } = sceneOf(risks);
  const [both, none, one] = edges;
  expect(both.strokes.map(({ style }) => style.hue)).toEqual(PALETTE.slice(0, 2));
  expect(distance(...both.strokes.map(({ curve }) => pointAt(curve, 0.5)))).toBeGreaterThan(both.strokes[0].width);
  expect(none.width).toBeLessThan(one.width);
  expect(legend.map(({ text }) => text)).toEqual(["flood", "quake", "storm", "no colour"]);
  const path = await solve({ ...risks, k: 2 });
  for (const { svg } of [drawGraph(risks, { path }), drawMap(risks, { path }), drawMap(risks), drawRoute(path)])
    expect(svg).toMatch(/>flood<.*>quake<.*>no colour</);
  expect(drawGraph(risks).alt).toContain("s – a, flood and quake, cost 1; a – t, no colour, cost 1");
});

test("groups, a backup and discs are drawn, listed and described, in TikZ too", () => {
  const options = {
    path: edgesAt(0, 1),
    backup: edgesAt(2),
    groups: { near: new Set(["s", "a"]), "<far>": ["t"] },
    discs: [{ centre: [1, 1], radius: 2, colour: "quake" }],
  };
  const {
    vertices: [s, a, t],
    edges,
    discs,
    tints,
    legend,
    width,
  } = sceneOf(risks, options);
  expect(edges.map(({ outlined, faint }) => [outlined, faint])).toEqual([
    [false, false],
    [false, false],
    [true, false],
  ]);
  expect([discs[0].centre, discs[0].hue]).toEqual([a.centre, PALETTE[1]]);
  expect(discs[0].radius).toBeCloseTo(distance(s.centre, t.centre));
  expect(2 * discs[0].radius).toBeLessThan(width);
  expect(tints.map(({ shape }) => shape).sort()).toEqual(["circle", "circle", "square"]);
  expect(legend.slice(-4).map(({ text }) => text)).toEqual(["path", "backup", "near", "<far>"]);
  const { alt, svg } = drawGraph(risks, options);
  expect(alt).toContain("Backup, outlined: s – t, storm. Tinted as near: s; a. Tinted as <far>: t. Discs: quake.");
  expect(svg).not.toContain("<far>");
  const tikz = writeInstance(risks, "tikz", options);
  expect([tikz.match(/fill opacity/g).length, tikz.match(/draw\[white/g).length]).toEqual([6, 2]);
});

test("bad groups and discs are refused by name", () => {
  expect(() => drawGraph(risks, { groups: { near: ["x"] } })).toThrow(/near.*"x"/);
  expect(() => drawGraph(risks, { groups: { near: "s" } })).toThrow('"near" must be a list of vertices');
  expect(() => drawGraph(risks, { discs: [{ center: [0, 0], radius: 1, colour: "a" }] })).toThrow(
    "discs[0] needs a centre",
  );
});

test("an unknown option gets a warning, and another kind of figure's does not", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  drawAny(gridInstance({ rows: 11, directed: false }), undefined, { labels: "none", height: 200 });
  drawAny(risks, undefined, { labels: "none", height: 200 });
  drawGraph(risks, { group: {} });
  expect(warn.mock.calls).toEqual([['drawGraph has no option "group", and ignores it. Did you mean "groups"?']]);
});

test("the lessons' kinds of figure fit a phone with text of at least 11 px", async () => {
  const small = await smallLayeredExample();
  const scenes = [sceneOf(small, { flow: (await lpRelaxation(small)).flow })];
  for (const instance of [
    fiveVertexExample(),
    gridInstance({ rows: 10 }),
    await layeredInstance({ layers: 6, width: 3 }),
  ])
    scenes.push(sceneOf(instance, { path: await solve(instance) }));
  for (const { width, labels } of scenes)
    expect(Math.min(...labels.map(({ size }) => size)) * Math.min(1, 343 / width)).toBeGreaterThanOrEqual(11);
});
