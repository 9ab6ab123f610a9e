import katex from "katex";
import * as kcsp from "kcsp";
import { describe, expect, test, vi } from "vitest";
import { AWKWARD, AWKWARD_PATH } from "../support/names.js";
import { hasProgram, runCbc, runIn } from "../support/programs.js";

const { writeInstance, writeLp } = kcsp;
const LP_CASES = [
  ["five vertices", kcsp.fiveVertexExample(), 10],
  ["an infeasible k", { ...kcsp.fiveVertexExample(), k: 1 }, null],
  ["equal ends", { ...kcsp.fiveVertexExample(), target: "A" }, 0],
  ["no edges", { graph: kcsp.graph([], { vertices: [1, 2] }), source: 1, target: 2, k: 1 }, null],
  ["awkward names", AWKWARD_PATH, AWKWARD.length - 1],
  ["every inequality", await kcsp.smallLayeredExample(), 1975],
];

describe.each(LP_CASES)("the LP file for %s", (_, instance, optimum) => {
  const text = writeLp(instance, { inequalities: kcsp.INEQUALITIES });

  test.skipIf(!hasProgram("cbc"))("is solved by cbc", async () => {
    expect(runCbc(await text)).toMatchObject({
      cost: optimum,
      verdict: expect.stringMatching(optimum === null ? /nfeasible/ : /Optimal/),
    });
  });

  test.skipIf(!hasProgram("glpsol"))("is solved by glpsol", async () => {
    const { file } = runIn({ "model.lp": await text }, ["glpsol", "--lp", "model.lp", "-o", "answer"], "answer");
    expect(file).toMatch(
      optimum === null ? /INTEGER EMPTY/ : new RegExp(`INTEGER OPTIMAL\\s+Objective:\\s+cost = ${optimum} `),
    );
  });
});

test("no cell of a CSV file starts a formula", () => {
  const text = writeInstance(AWKWARD_PATH, "csv");
  expect(text).toContain("'=1+1");
  expect(text).not.toMatch(/(^|,)"?[=+\-@]/m);
});

test.skipIf(!hasProgram("dot"))("Graphviz draws the names as text", () => {
  const { status, log } = runIn({ "g.dot": writeInstance(AWKWARD_PATH, "dot") }, ["dot", "-Tsvg", "g.dot"]);
  expect(status).toBe(0);
  for (const text of ["&lt;img src=x onerror=alert(1)&gt;", "&amp;amp;", "\\N\\", "say &quot;hi&quot;"])
    expect(log).toContain(`>${text}<`);
});

test.skipIf(!hasProgram("pdflatex")).each([
  ["awkward names", AWKWARD_PATH],
  ["a directed graph", kcsp.penaltyExample()],
])("TikZ for %s compiles to one page", async (_, instance) => {
  const files = { "g.tex": writeInstance(instance, "tikz", { path: await kcsp.solve(instance) }) };
  expect(runIn(files, ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "g.tex"]).log).toContain(
    "Output written on g.pdf (1 page",
  );
});

test("the snippet builds the same instance and solves it", async () => {
  const code = writeInstance(AWKWARD_PATH, "typescript").replace(/^import .*/, "");
  const printed = [];
  const AsyncFunction = (async () => {}).constructor;
  const instance = await AsyncFunction(
    "graph",
    "solve",
    "console",
    `${code}; return instance`,
  )(kcsp.graph, kcsp.solve, { log: (...all) => printed.push(...all) });
  expect(instance.graph.edges()).toEqual(AWKWARD_PATH.graph.edges());
  expect(printed.slice(0, 2)).toEqual(["optimal", AWKWARD.length - 1]);
});

test("the model's LaTeX is typeset whatever the names", async () => {
  const { objective, rows } = kcsp.modelLatex(await kcsp.buildModel(AWKWARD_PATH));
  vi.spyOn(console, "warn").mockImplementation(() => {}); // KaTeX has no metrics for an emoji.
  for (const latex of [objective, ...rows.map((row) => row.latex)])
    expect(katex.renderToString(latex, { strict: false })).not.toMatch(/<img|<script/);
  expect(kcsp.modelLatex(await kcsp.buildModel(kcsp.splitExample())).rows[4].latex).toBe(
    "x_{\\text{s},\\text{a}} \\le y_{\\text{red}}",
  );
});

test("a format says what it drops", () => {
  expect(kcsp.lostInWriting(kcsp.fiveVertexExample(), "json")).toEqual([]);
  expect(kcsp.lostInWriting(kcsp.fiveVertexExample(), "csv")[0]).toContain("source, target or k");
});

describe("a graph with sets of colours", () => {
  const edges = [
    ["s", "a", 1, ["x", "y"]],
    ["a", "t", 1, []],
  ];
  const instance = { graph: kcsp.graph(edges), source: "s", target: "t", k: 2 };

  test("is version 2 of the JSON, and any other graph is version 1", () => {
    expect(JSON.parse(writeInstance(instance))).toMatchObject({ version: 2, edges });
    expect(JSON.parse(writeInstance({ graph: kcsp.graph([["s", "t", 1, ["x"]]]) }))).toMatchObject({
      version: 1,
      edges: [["s", "t", 1, "x"]],
    });
  });

  test("is refused by the layered format, which would change the answer", () =>
    expect(() => writeInstance(instance, "layered")).toThrow("exactly one colour on each arc"));

  test("keeps its lists in the snippet", () =>
    expect(writeInstance(instance, "typescript")).toContain('["s", "a", 1, ["x","y"]],\n  ["a", "t", 1, []],'));

  test.skipIf(!hasProgram("dot"))("is read back after Graphviz has laid it out", () => {
    const { log } = runIn({ "g.dot": writeInstance(instance, "dot") }, ["dot", "-Tdot", "g.dot"]);
    const back = kcsp.readInstance(log);
    expect([back.graph.edges(), back.source, back.target, back.k]).toEqual([instance.graph.edges(), "s", "t", 2]);
  });
});
