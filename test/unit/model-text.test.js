import { inspect } from "node:util";
import katex from "katex";
import { buildModel, digraph, fiveVertexExample, flowModel, Model, modelLatex, splitExample } from "kcsp";
import { sum, writeLp } from "kcsp";
import { bundleOf } from "kcsp/notebook";
import { afterEach, describe, expect, test, vi } from "vitest";
import { LP_SOLVERS, polygon, readersModel } from "../support/models.js";
import { AWKWARD, AWKWARD_PATH } from "../support/names.js";
import { hasProgram } from "../support/programs.js";

const shown = (value) => value[Symbol.for("kcsp.show")]();
const quietly = () => vi.spyOn(console, "warn").mockImplementation(() => {});
const parallel = (...edges) => ({
  graph: digraph(edges.map((edge) => ["s", "t", ...edge])),
  source: "s",
  target: "t",
  k: 1,
});
afterEach(() => vi.restoreAllMocks());

test("the console prints formulas", async () => {
  const { model, a, b } = polygon();
  expect([a, a.minus(b.times(2)).plus(1), a.atLeast(b)].map((each) => inspect(each))).toEqual([
    "a",
    "a - 2 b + 1",
    "a ≥ b",
  ]);
  expect(inspect(model)).toMatch(/^maximise +5 a \+ 8 b\nsubject to a \+ b ≤ 6 +\[hours\]\n[^]*b ∈ ℤ, b ≥ 0$/);
  expect(inspect(await model.solve())).toBe("Optimal: the objective is 40.\n  a = 0\n  b = 5");
});

test("a long model keeps its budget row and legend", async () => {
  const five = fiveVertexExample();
  for (const latex of [readersModel(five).model.toLatex(), modelLatex(await buildModel(five)).whole]) {
    expect(latex).toMatch(/more rows[^]*\\le 2 & \\text\{budget\}[^]*x_\{\\text\{u\},\\text\{v\}\} \\in \\\{0, 1\\\}/);
    expect(latex.split("\n").length).toBeLessThan(26);
  }
});

test("parallel arcs have names of their own", async () => {
  const names = ({ graph }) => graph.arcs().map(new Model().binaries("x", graph.arcs())).map(String);
  expect(names(parallel([1, "red"], [2, "blue"]))).toEqual(["x(s, t; red)", "x(s, t; blue)"]);
  expect(names(parallel([1, "red"], [2, "red"]))).toEqual(["x(s, t; edge 0)", "x(s, t; edge 1)"]);
  expect(modelLatex(await buildModel(parallel([1, "red"], [2, "blue"]))).objective).toMatch(
    /\^\{\\text\{red.*\^\{\\text\{blue/,
  );
});

test("names stay text in LaTeX, with no command inside \\text, which MathJax would print", () => {
  quietly(); // KaTeX has no metrics for an emoji.
  for (const name of [...AWKWARD, "a\u0334\u0350", "x1"]) {
    const model = new Model();
    const z = model.reals(name, [name], { about: name, upper: 1e30 });
    const row = z(name).times(1e-9).atMost(1);
    for (const thing of [model.addRow(name, row), row, z, z(name)]) {
      const latex = shown(thing).bundle["text/latex"].slice(2, -2);
      expect(latex).not.toMatch(/\\text\{[^}]*[\\$]|[<>]/);
      expect(katex.renderToString(latex, { strict: false, displayMode: true })).not.toMatch(/<img|<script/);
    }
  }
});

test("a solution knows its graph, and tabulates its other variables", async () => {
  const instance = splitExample();
  const [drawing, , table] = shown(await readersModel(instance).model.solve({ relax: true }));
  expect(drawing).toMatchObject({ source: "s", target: "t" });
  expect(drawing.graph).toBe(instance.graph);
  expect(drawing.flow.map(({ value }) => value)).toContain(0.5);
  expect(table).toContainEqual({ variable: "y(red)", value: 0.5 });
});

test("a notebook draws a solution with its fractions", async () => {
  const solution = await readersModel(splitExample()).model.solve({ relax: true });
  expect(bundleOf(solution)["text/plain"]).toMatch(/Flow: \S+ on s to a, red[^]*y\(red\) +0.5/);
});

describe.each(Object.entries(LP_SOLVERS))("%s", (program, solveFile) => {
  const check = test.skipIf(!hasProgram(program));

  check("solves a reader's models to the same optimum", async () => {
    const { model: strengthened } = await flowModel(splitExample(), { inequalities: [10] });
    for (const model of [polygon().model, readersModel(AWKWARD_PATH).model, strengthened, new Model()]) {
      for (const relax of [false, true])
        expect(solveFile(model.toLp({ relax })).objective).toBeCloseTo((await model.solve({ relax })).objective, 6);
    }
  });

  check("reads every kind of bound, and names that are its own words", async () => {
    const words = "st s.t. End free inf bounds e1 E cost constant 1 a-b a_b Subject to min Generals obj".split(" ");
    const model = new Model();
    const bounds = [{ lower: -Infinity }, { lower: -Infinity, upper: -1.5 }, { lower: -2.5 }, { lower: 1, upper: 1 }];
    const variables = [...words, ...AWKWARD, "w".repeat(300)].map((name, i) => {
      const variable = model[i % 3 === 0 ? "integer" : "real"](name, bounds[i % 4]);
      model.addRow(name, variable.atLeast(-7.25));
      return variable;
    });
    model.minimise(sum(variables).minus(3));
    expect(solveFile(model.toLp()).objective).toBeCloseTo((await model.solve()).objective, 6);
  });

  check.each([1e-300, 1e-9, 1e-6, 1e15, 1e21, 1e99])("finds the right arc when costs are near %s", async (unit) => {
    const instance = parallel([3 * unit, "a"], [2 * unit, "b"], [2.5 * unit, "c"], [4 * unit, "d"]);
    const file = await writeLp(instance);
    const { objective, ones } = solveFile(file);
    expect(ones.filter((name) => name.startsWith("x"))).toEqual(["x2"]);
    expect((objective * Number(/Multiply its value by (\S+)/.exec(file)[1])) / unit).toBeCloseTo(2, 6);
    expect(solveFile(readersModel(instance).model.toLp()).ones).toContain("x_s_t_b");
  });

  check.each([1e-9, 1e-3, 1e3])("finds it across the widest range that gets no warning, from %s", async (unit) => {
    const warn = quietly();
    const file = await writeLp(parallel([3 * unit, "a"], [2 * unit, "b"], [1.9e9 * unit, "c"], [4 * unit, "d"]));
    expect(solveFile(file).ones).toContain("x2");
    expect(warn).not.toHaveBeenCalled();
  });
});

test("costs that no scale suits get a warning, which the file repeats", async () => {
  const warn = quietly();
  const file = await writeLp(parallel([1e-9, "a"], [1e21, "b"]));
  expect(warn.mock.calls[0][0]).toContain("range from 1e-9 to 1e+21");
  expect(file).toContain(`\\ ${warn.mock.calls[0][0]}`);
});
