import { digraph, fiveVertexExample, flowModel, graph, Model, seeded, solve, splitExample } from "kcsp/solver";
import { sum, watchRuns, lpRelaxation } from "kcsp/solver";
import { afterEach, describe, expect, test, vi } from "vitest";
import { addFlow, polygon, readersModel } from "../support/models.js";

const five = fiveVertexExample();
const quietly = () => vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => (vi.restoreAllMocks(), watchRuns(undefined)));

test("a cut closes the gap of a polygon, and an earlier solution keeps its values", async () => {
  const { model, a, b } = polygon();
  const relaxed = await model.solve({ relax: true });
  const cut = a.times(2).plus(b.times(3)).atMost(15);
  model.addCut("cut", cut);
  const after = await model.solve({ relax: true });
  expect([relaxed.objective, relaxed.value(a), relaxed.violation(cut)]).toEqual([41.25, 2.25, 0.75]);
  expect([after.objective, after.value(b), after.violation(cut)]).toEqual([40, 5, 0]);
});

test("real, integer and binary variables mix, with bounds and a constant", async () => {
  const model = new Model();
  const [r, n, z] = [model.real("r", { lower: -Infinity }), model.integer("n", { lower: -2.5 }), model.binary("z")];
  model.minimise(sum([r, n, z.times(-1), 10])).addRow("floor", r, ">=", -0.5);
  expect(await model.solve()).toMatchObject({ status: "optimal", objective: 6.5, bound: 6.5 });
  expect((await model.solve({ relax: true })).objective).toBe(6);
});

test("a model can be solved at every stage of writing", async () => {
  const model = new Model();
  expect((await model.solve()).objective).toBe(0);
  const x = model.binaries("x", five.graph.arcs());
  expect((await model.solve()).message).toContain("no objective");
  model.minimise(sum(five.graph.arcs(), (a) => x(a).times(a.cost)));
  expect((await model.solve()).flow()).toEqual([]);
  addFlow(model, x, five);
  expect((await model.solve()).objective).toBe(8);
});

describe("names", () => {
  test("writing a model again doubles nothing, and an edit takes effect", async () => {
    const warn = quietly();
    const { model, x } = readersModel(five);
    const before = String(model);
    expect(String(readersModel(five, model).model)).toBe(before);
    readersModel({ ...five, k: 3 }, model);
    expect((await model.solve()).path(x)).toHaveLength(4);
    expect(warn).not.toHaveBeenCalled();
  });

  test("addRow in a loop warns, and addCut keeps each different row once", () => {
    const warn = quietly();
    const { model, a, b } = polygon();
    for (const variable of [a, b, a]) model.addCut("cuts", variable.atMost(1)).addRow("cap", variable.atMost(1));
    expect([model.rows("cuts").length, model.rows("cap").length]).toEqual([2, 1]);
    expect(warn.mock.calls[0][0]).toContain("use addRows");
    expect(model.removeRows("cuts").rows()).toHaveLength(3);
  });

  test("a copy and given rows leave the model as it was", async () => {
    const { model, b } = polygon();
    expect((await model.copy().addRow("cap", b.atMost(3)).solve()).objective).toBe(39);
    expect((await model.solve({ given: [b.equals(0)] })).objective).toBe(30);
    expect((await model.solve()).objective).toBe(40);
  });

  test("an arc of a result, a number and a list are indices", async () => {
    const { model, x } = readersModel(five);
    expect((await model.solve()).value(sum((await solve(five)).edges, x))).toBe((await solve(five)).edges.length);
    const z = model.reals("z", [7, ["a", 1]]);
    expect([z("7"), z(["a", 1])].map(String)).toEqual(["z(7)", "z(a, 1)"]);
  });
});

describe("mistakes", () => {
  const { model, x, y } = readersModel(five);
  const [arc] = five.graph.arcs();
  test.each([
    [() => x(arc).times(y("red")), /x\(A, B\) times y\(red\) is not linear/],
    [() => x(arc) * 2, /x\(A, B\) is not a number.*\.times/],
    [() => x(arc) + x(arc), /is not a number/],
    [() => x(arc) <= y("red"), /is not a number/],
    [() => model.addRow("r", x(arc) === 1), /In the row r: Expected a row.*not false/],
    [() => model.addRow("r", polygon().a.atMost(1)), /The row r uses a, which is not a variable of this model/],
    [() => model.minimise(readersModel(five).y("red")), /The objective uses y\(red\)/],
    [() => x(arc).times(NaN), /coefficient of x\(A, B\).*not NaN/],
    [() => x(arc).times(1e200).times(1e200), /coefficient of x\(A, B\) is too large/],
    [() => model.addRow("r", x(arc), "<=", Infinity), /In the row r: The right side.*not Infinity/],
    [() => model.addRows("fee", ["red"], (c) => y(c).times({}[c])), /row fee\(red\).*y\(red\).*not undefined/],
    [() => model.addRows("r", ["red"], () => {}), /row r\(red\): Expected a row/],
    [() => sum(["red"], () => {}), /Term 1 of the sum.*not undefined/],
    [() => sum(five.graph.arcs, x), /call it/],
    [() => y("rde"), /no variable y\(rde\). Did you mean "red"/],
    [() => y("red + blue"), /arc.colours/],
    [() => x("A"), /x takes an arc/],
    [() => model.addRow("r", x(arc), "<", 1), /In the row r: The sense must be.*not "<"/],
    [() => model.addRow(x(arc).atMost(1)), /must be a name/],
    [() => model.binary("z", ["red"]), /use binaries/],
    [() => model.integer("n", { lower: 0.2, upper: 0.8 }), /n has no whole value/],
  ])("%s", (mistake, message) => {
    const before = String(model);
    expect(mistake).toThrow(message);
    expect(String(model)).toBe(before);
  });

  test("a row that outlives its variable is named", async () => {
    const { model } = readersModel(five);
    model.binaries("y", ["red"]);
    await expect(model.solve()).rejects.toThrow(/The row link\(.*uses y\(/);
  });

  test("a number that HiGHS takes for infinity is refused, not called unbounded", async () => {
    const model = new Model();
    const r = model.real("r");
    await expect(model.maximise(r).solve({ given: [r.atMost(1e21)] })).rejects.toThrow("row given(1) is too large");
    model.real("r", { upper: 1e21 });
    await expect(model.solve()).rejects.toThrow("A bound of r is too large");
  });

  test("an unknown option gets a warning", async () => {
    const warn = quietly();
    await model.solve({ relaxed: true });
    await lpRelaxation(five, { inequality: [10] });
    expect(warn.mock.calls.join()).toMatch(/Did you mean "relax".*lpRelaxation has no option "inequality"/);
  });
});

describe.each([false, true])("with relax %s", (relax) => {
  test("unbounded and infeasible are told apart", async () => {
    const { model, a, b } = polygon();
    const unbounded = await model.removeRows("hours").removeRows("wood").solve({ relax });
    expect(unbounded).toMatchObject({ status: "unbounded", objective: null, bound: Infinity });
    expect(() => unbounded.value(a)).toThrow("a has no value. Unbounded");
    const infeasible = await model.solve({ relax, given: [b.atLeast(2), b.atMost(1)] });
    expect(() => infeasible.value(a)).toThrow("a has no value. Infeasible");
    expect((await model.addRow("odd", sum([]).equals(1)).solve({ relax })).message).toContain("The row odd");
  });
});

describe("paths", () => {
  const looped = {
    graph: digraph([
      ["s", "t", 1, "r"],
      ["t", "a", 1, "r"],
      ["a", "t", 1, "r"],
    ]),
    source: "s",
    target: "t",
    k: 1,
  };

  test("cycles are dropped", async () => {
    const { model, x } = readersModel(looped);
    const solution = await model.maximise(sum(looped.graph.arcs(), x)).solve();
    expect([solution.flow().length, solution.path()]).toEqual([3, [looped.graph.arcs()[0]]]);
  });

  test("a fractional point is no path, and nor is one without flow", async () => {
    const relaxed = await readersModel(splitExample()).model.solve({ relax: true });
    expect(() => relaxed.path()).toThrow("is 0.5, so this point is not a path");
    const idle = await (await flowModel(five, { rows: [] })).model.solve();
    expect(() => idle.path()).toThrow("flow row");
  });

  test("a path and a backup share no colour", async () => {
    const edges = [
      ["s", "t", 1, ["a", "b"]],
      ["s", "t", 2, ["b"]],
      ["s", "t", 5, ["c"]],
    ];
    const instance = { graph: graph(edges), source: "s", target: "t", k: 2 };
    const { model, x, y } = readersModel(instance);
    const arcs = instance.graph.arcs();
    const z = model.binaries("z", arcs);
    addFlow(model, z, instance);
    model.addRows("apart", arcs, (a) => a.colours.map((c) => z(a).plus(y(c)).atMost(1)));
    const solution = await model.minimise(sum(arcs, (a) => x(a).times(2).plus(z(a)).times(a.cost))).solve();
    expect([x, z].map((family) => solution.path(family)[0].cost)).toEqual([1, 5]);
    expect(() => solution.path()).toThrow("This model has: x, z");
  });

  test.each([1e-12, 1, 1e21])("fees and costs of size %s bind", async (unit) => {
    const edges = [
      ["s", "t", unit, "a"],
      ["s", "t", 3 * unit, "b"],
      ["s", "t", 2 * unit, "c"],
    ];
    const { model, y } = await flowModel({ graph: digraph(edges), source: "s", target: "t", k: 1 });
    model.addRow("budget", sum(["a", "b", "c"], (c) => y(c).times(c === "a" ? 3 * unit : unit)).atMost(2 * unit));
    expect((await model.solve()).path()[0].colour).toBe("c");
  });
});

describe("limits", () => {
  /** A market split problem: points are easy to find, and the proof takes hours. */
  function hardModel() {
    const [model, random] = [new Model(), seeded(1)];
    const items = [...Array(50).keys()];
    const [z, over] = [model.binaries("z", items), model.reals("over", items.slice(0, 6))];
    model.addRows("split", items.slice(0, 6), (i) =>
      sum(items, (j) => z(j).times(random.between(0, 99)))
        .plus(over(i))
        .equals(1237),
    );
    return model.minimise(sum(items.slice(0, 6), over));
  }

  test("a time limit gives the best point and its bound, and does not say optimal", async () => {
    // A busy machine needs longer to find its first point.
    let solution;
    for (let timeLimit = 0.25; timeLimit < 20 && !solution?.objective; timeLimit *= 2)
      solution = await hardModel().solve({ timeLimit });
    expect(solution).toMatchObject({ status: "feasible", stopped: "time-limit" });
    expect(solution.bound).toBeLessThan(solution.objective);
    expect(await hardModel().solve({ timeLimit: 0 })).toMatchObject({ status: "unknown", objective: null });
  });

  test("a signal stops it, and so does a watcher, which hears of the end", async () => {
    expect((await hardModel().solve({ signal: AbortSignal.timeout(50) })).stopped).toBe("aborted");
    const onEnd = vi.fn();
    watchRuns(() => ({ signal: AbortSignal.timeout(50), onEnd }));
    expect((await hardModel().solve()).stopped).toBe("aborted");
    expect(onEnd.mock.calls[0][0].stats.stopped).toBe("aborted");
  });
});
