import { strFromU8, zlibSync } from "fflate";
import { compare, digraph, fiveVertexExample, frontier, graph, readInstance, seeded, solve, writeInstance } from "kcsp";
import { berlinNetwork } from "kcsp/berlin";
import { chart, drawFrontier, drawGraph, drawMap, drawRoute, drawTree, filesOf, Plot } from "kcsp/figures";
import { bundleOf } from "kcsp/notebook";
import { expect, test } from "vitest";
import { AWKWARD, AWKWARD_PATH, awkwardInstance } from "../support/names.js";

const five = fiveVertexExample();
const [path, backup] = [await solve(five), await solve({ ...five, k: 3 })];
const withPart = (svg, kind, text) => ({ svg: svg.replace(new RegExp(`(?<="kcsp-${kind}">)[^<]*`), () => text) });

test.each(
  Object.entries({
    "no options": {},
    "two paths": { path, backup },
    "a flow": { flow: [0, 3].map((index) => ({ index, value: 1 / 3 })) },
    "groups and notes": { groups: { settled: new Set(["A", "B"]), none: [] }, notes: { C: "7" }, room: 26 },
    discs: { discs: [{ centre: [1, 0], radius: 0.5, colour: "flood" }], legend: false },
    functions: { labels: ({ cost }) => (cost > 1 ? `£${cost}` : ""), faint: ({ colour }) => colour === "red" },
    "no limit on its width": { width: Infinity, labels: "both" },
  }),
)("the TikZ of a figure with %s is that of the instance and its options", (_, options) => {
  expect(filesOf(drawGraph(five, options)).tikz()).toBe(writeInstance(five, "tikz", options));
});

test("awkward names come back as they were, in every format", () => {
  for (const instance of [AWKWARD_PATH, ...[1, 2, 3, 4, 5, 6].map(awkwardInstance)]) {
    const figure = drawGraph(instance);
    expect(figure.svg).not.toMatch(/<script|<img|]]>/);
    for (const format of ["json", "csv", "tikz"])
      expect(filesOf(figure)[format]()).toBe(writeInstance(instance, format));
  }
});

test("a map carries its whole network in under 20,000 characters, and knows Berlin", () => {
  const figure = drawMap(berlinNetwork());
  expect(/<metadata.*<\/metadata>/.exec(figure.svg)[0].length).toBeLessThan(20_000);
  expect(readInstance(filesOf(figure).json()).graph.edges()).toEqual(berlinNetwork().edges());
  expect(filesOf(figure).tikz).toBeUndefined();
  expect([filesOf(figure).isBerlin, filesOf(drawRoute(path)).isBerlin]).toEqual([true, false]);
});

test("a graph with labels, sets of colours and no positions is drawn again alike", () => {
  const text = '{"format":"kcsp","vertices":[{"id":"1","label":"Zoo"},{"id":"2"}],"edges":[["1","2",1,["a","b"]]]}';
  const loaded = { graph: readInstance(text).graph, source: "1" };
  for (const instance of [loaded, { graph: digraph([["s", "t", 0, []]]) }, { graph: graph([], { vertices: ["s"] }) }])
    expect(filesOf(drawGraph(instance)).tikz()).toBe(writeInstance(instance, "tikz"));
});

test("a notebook stores the data once, and not in the image for an untrusted notebook", () => {
  const bundle = bundleOf(five);
  expect(filesOf({ svg: bundle["image/svg+xml"] }).json()).toBe(writeInstance(five));
  expect(bundle["text/html"]).not.toContain("metadata");
});

const csvOf = (options) => filesOf(chart("A chart.", options)).csv();

test("a chart gives each plotted row once, without its rules and labels", async () => {
  const { points } = await frontier(five);
  const steps = [...points, { ...points.at(-1), k: points.at(-1).k + 1 }].map(({ k, cost }) => `${k},${cost}\n`);
  expect(filesOf(drawFrontier(await frontier(five), { k: 2 })).csv()).toBe(`k,cost\n${steps.join("")}`);
  const rows = [
    { n: 1, ms: -2.5, result: {} },
    { n: 2, ms: Infinity },
  ];
  const marks = [
    Plot.ruleY([0]),
    Plot.gridX(),
    Plot.line(rows, { x: "n", y: "ms" }),
    Plot.dot(rows, { x: "n", y: "ms" }),
  ];
  expect(csvOf({ marks })).toBe("n,ms\n1,-2.5\n2,Infinity\n");
});

test("what a chart works out with functions is in its rows, and different rows are told apart", () => {
  const line = (power) => Plot.line([2, 3], { x: (n) => n, y: (n) => n ** power });
  expect(csvOf({ y: { label: "work" }, marks: [line(2), line(3)] })).toBe(
    "layer,value,x,work\n1,2,2,4\n1,3,3,9\n2,2,2,8\n2,3,3,27\n",
  );
  const svg = bundleOf(Plot.dot([[5, 6]]).plot())["image/svg+xml"];
  expect(filesOf({ svg }).csv()).toBe("x,y\n5,6\n");
});

test("the chart of an experiment gives its runs", async () => {
  const runs = await compare({
    methods: ["auto"],
    instances: (_, { k }) => ({ ...five, k }),
    over: { k: [2, 3] },
    seeds: 1,
  });
  const csv = filesOf({ svg: bundleOf(runs.chart("effort"))["image/svg+xml"] }).csv();
  expect(csv).toMatch(/^method,k,Effort[^,]*,stopped\nauto,2,\d+,false\nauto,3,\d+,false\n$/);
});

test("no text in a chart's rows is a formula", () => {
  const rows = AWKWARD.map((name) => ({ "=name": name, n: 1 }));
  const csv = csvOf({ marks: [Plot.barX(rows, { x: "n", y: "=name" })] });
  expect(csv).not.toMatch(/^"?[=+@-]/m);
  for (const line of ["'=name,n", "'=1+1,1", '"a,b;c",1', '"say ""hi""",1', "東京,1"]) expect(csv).toContain(line);
});

test("a figure with no data, or too much, gives no files", () => {
  const random = seeded(1);
  const rows = Array.from({ length: 9000 }, () => ({ x: random.next(), y: random.next() }));
  expect(filesOf(chart("Noise.", { marks: [Plot.line(rows, { x: "x", y: "y" })] }))).toEqual({});
  expect(filesOf(drawTree([{ choices: [] }]))).toEqual({});
});

test("damaged data is refused, as is data that unpacks to too much", () => {
  const { svg } = drawGraph(five);
  const huge = btoa(strFromU8(zlibSync(new TextEncoder().encode(`{${" ".repeat(5e6)}}`)), true));
  for (const text of ["{", "not base64!", huge, '{"path":"all"}', '{"width":"\\\\input"}', '{"labels":[1]}'])
    expect(() => filesOf(withPart(svg, "view", text)), text.slice(0, 20)).toThrow("damaged");
  const plotted = chart("A dot.", { marks: [Plot.dot([[1, 2]])] });
  expect(() => filesOf(withPart(plotted.svg, "rows", '{"table":[1]}'))).toThrow("damaged");
});
