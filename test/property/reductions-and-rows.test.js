import { digraph, fromSat, fromSetCover, reductionCounterexample, rowCounterexample, solve, sum } from "kcsp";
import { describe, expect, test } from "vitest";
import { byHigherDegree, stages } from "../support/reader-methods.js";

describe("reductions", () => {
  const find = (mine, from, seed) => reductionCounterexample(mine, { from, seed, quiet: true, tries: 100 });
  const bothEnds = stages((edge) => edge);

  test.each([
    ["vertex-cover", bothEnds],
    ["set-cover", fromSetCover],
    ["sat", fromSat],
  ])("a correct one from %s passes, and is caught with k one out either way", async (from, mine) => {
    const shifted = (by) => (first, k) => ({ ...mine(first, k), k: mine(first, k).k + by });
    expect(await find(mine, from)).toBeNull();
    expect([(await find(shifted(1), from)).kind, (await find(shifted(-1), from)).kind]).toEqual([
      "no-to-yes",
      "yes-to-no",
    ]);
  });

  test("colouring each edge by its higher-degree end is caught on a small graph", async () => {
    for (let seed = 1; seed <= 8; seed++) {
      const { inputs } = await find(byHigherDegree, "vertex-cover", seed);
      expect(inputs[0].length).toBeLessThanOrEqual(6);
      expect([(await solve(bothEnds(...inputs))).status, (await solve(byHigherDegree(...inputs))).status]).toEqual([
        "optimal",
        "infeasible",
      ]);
    }
  });

  test("solving the problem, throwing and giving no instance are findings", async () => {
    const graph = digraph([["s", "t", 1, "red"]]);
    const cheat = async (clauses) => ({
      graph,
      source: "s",
      target: "t",
      k: (await solve(fromSat(clauses))).cost ? 1 : 0,
    });
    const kinds = [];
    for (const mine of [cheat, () => null.size, () => undefined]) kinds.push((await find(mine, "sat")).kind);
    expect(kinds).toEqual(["solves", "threw", "junk"]);
    await expect(find(fromSat, "3-sat")).rejects.toThrow("from must be one of");
  });
});

describe("rows", () => {
  const find = (mine, options) => rowCounterexample(mine, { quiet: true, tries: 200, ...options });
  const ofColour = (arcs, colour) => arcs.filter(({ colours }) => colours.includes(colour));

  test("valid rows pass", async () => {
    const leaving = ({ model, x, y, graph }) => {
      for (const colour of graph.colours)
        model.addRows(colour, graph.vertices, (v) => sum(ofColour(graph.arcsFrom(v), colour), x).atMost(y(colour)));
    };
    expect(await find(leaving)).toBeNull();
    expect(await find(leaving, { colourSets: true })).toBeNull();
  });

  test.each([true, false])("a row that a path violates is shown with that path (directed: %s)", async (directed) => {
    const short = ({ model, x, graph, k }) => model.addRow("short", sum(graph.arcs(), x), "<=", k);
    const { route, instance, message } = await find(short, { directed });
    expect([route.edges.length, instance.graph.edgeCount, instance.k]).toEqual([2, 2, 1]);
    expect(message).toMatch(/violates your row .* The left side is 2 and the right side is 1\./);
  });

  test("a path may pay for a colour that it does not use", async () => {
    const used = ({ x, y, graph }) => [...graph.colours].map((c) => y(c).atMost(sum(ofColour(graph.arcs(), c), x)));
    expect((await find(used)).message).toMatch(/when it also pays for \w+, as k = 2 allows/);
    expect(await find(used, { spareColours: false })).toBeNull();
  });

  test("a further variable cannot be checked", async () =>
    expect((await find(({ model }) => model.real("z").atMost(1))).message).toContain("Only rows in x and y"));
});
