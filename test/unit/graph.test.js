import { checkPath, digraph, fiveVertexExample, graph, InputError, solve } from "kcsp";
import { describe, expect, test } from "vitest";

describe("a graph written by hand", () => {
  test("takes rows or objects, and 7 is the same vertex as '7'", () => {
    const g = graph([[7, "b", 0.5, "red"], { from: "7", to: "7", cost: 0, colour: 3 }], { vertices: ["alone"] });
    expect([...g.vertices]).toEqual(["alone", "7", "b"]);
    expect(g.vertices.map((name, i) => i + name)).toEqual(["0alone", "17", "2b"]);
    expect(g.vertices.filter((name) => name.length === 1)).toEqual(["7", "b"]);
    expect(g.edge(1)).toEqual({ index: 1, from: "7", to: "7", cost: 0, colour: "3", colours: ["3"] });
    expect(String(g)).toBe("Undirected graph with 3 vertices, 2 edges and 2 colours");
  });

  test.each([
    [["a", "b", -1, "red"], "Edge 1: the cost -1 is negative."],
    [["a", "b", "1", "red"], 'Edge 1: the cost "1" is not a number.'],
    [["a", "b", Infinity, "red"], "Edge 1: the cost Infinity is more than the limit of 1e+100."],
    [["a", "b", 1], 'Edge 1: the edge from "a" to "b" has no colour.'],
    [["a"], "Edge 1: an end is missing"],
  ])("refuses %j", (edge, message) => expect(() => graph([edge])).toThrow(message));
});

describe("a question", () => {
  test.each([
    [{ source: "a" }, 'The source "a" is not a vertex of the graph. Did you mean "A"?'],
    [{ source: "Z", target: "Z" }, 'The source "Z" is not a vertex'],
    [{ target: undefined }, "No target is given"],
    [{ k: 1.5 }, "k must be a whole number, 0 or more, not 1.5."],
    [{ k: -1 }, "not -1."],
  ])("is refused with %j", async (change, message) => {
    const solving = solve({ ...fiveVertexExample(), ...change });
    await expect(solving).rejects.toThrow(message);
    await expect(solving).rejects.toBeInstanceOf(InputError);
  });

  test("with a mistyped method suggests the right one", () =>
    expect(solve(fiveVertexExample(), { method: "mlip" })).rejects.toThrow('Did you mean "milp"?'));
});

describe("checkPath", () => {
  const five = fiveVertexExample();

  test("accepts a feasible path and describes it", () => {
    expect(checkPath(five, ["A", "C", "D"])).toMatchObject({
      valid: true,
      route: { cost: 10, colours: ["blue", "green"] },
    });
  });

  test.each([
    [["A", "B", "E", "C", "D"], "uses 3 colours"],
    [["A", "D"], "no edge from A to D"],
    [["B", "A"], "starts at B"],
    [["A", "C"], "ends at C"],
    [["A", "C", "A", "C", "D"], "visits A twice"],
    [["A", "X"], '"X" is not a vertex'],
    [[], "empty"],
    [{ edges: [3, 4], cost: 9 }, "cost 10 in all, not 9"],
    [{ edges: [4] }, "does not lead on from A"],
    [{ edges: [99] }, "no edge 99"],
    [{ path: ["A", "B", "D"], edges: [3, 4] }, "not the path given"],
  ])("finds the fault in %j", (claim, fault) => {
    expect(checkPath(five, claim)).toMatchObject({ valid: false, faults: [expect.stringContaining(fault)] });
  });

  test.each([graph, digraph])("knows the arcs of a smaller graph, whose indices differ (%#)", (make) => {
    const whole = make([
      ["s", "t", 1, "red"],
      ["s", "t", 3, "blue"],
      ["s", "t", 2, "blue"],
    ]);
    const blue = digraph(whole.arcs().filter(({ colour }) => colour === "blue"));
    const instance = { graph: whole, source: "s", target: "t", k: 1 };
    const found = blue.arcsFrom("s").map((arc) => checkPath(instance, [arc]).route.edges[0].index);
    expect(found).toEqual([1, 2]);
    // An arc that the graph lacks is read by its index, so it cannot claim a cost of its own.
    expect(checkPath(instance, [{ ...whole.edge(1), cost: 0 }]).route.cost).toBe(3);
  });

  test("respects direction, and does not guess between parallel arcs", () => {
    const parallel = {
      graph: digraph([
        ["s", "t", 1, "red"],
        ["s", "t", 2, "blue"],
      ]),
      source: "s",
      target: "t",
      k: 1,
    };
    expect(checkPath(parallel, ["s", "t"]).faults[0]).toContain("give { edges }");
    expect(checkPath(parallel, { edges: [1] }).route.cost).toBe(2);
    expect(checkPath({ ...parallel, source: "t", target: "s" }, { edges: [0] }).valid).toBe(false);
  });
});
