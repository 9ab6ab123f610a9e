import { digraph, fiveVertexExample, graph, PriorityQueue, seeded, solve, summarise } from "kcsp";
import { describe, expect, test } from "vitest";

const five = fiveVertexExample();
const along =
  (...stops) =>
  ({ graph }) =>
    stops.slice(1).map((to, i) => graph.arcsFrom(stops[i]).find((arc) => arc.to === to));

describe("arcs", () => {
  const ends = (arcs) => arcs.map(({ index, from, to }) => `${index} ${from}${to}`);
  const edges = [
    ["a", "b", 1, "red"],
    ["c", "a", 2, "blue"],
    ["a", "b", 3, "red"],
  ];

  test("run in the direction of travel, and keep parallel edges apart", () => {
    expect(ends(graph(edges).arcs())).toEqual(["0 ab", "0 ba", "1 ca", "1 ac", "2 ab", "2 ba"]);
    expect(ends(graph(edges).arcsFrom("a"))).toEqual(["0 ab", "1 ac", "2 ab"]);
    expect(ends(graph(edges).arcsInto("a"))).toEqual(["0 ba", "1 ca", "2 ba"]);
    expect([digraph(edges).arcsFrom("a"), digraph(edges).arcsInto("a")].map(ends)).toEqual([
      ["0 ab", "2 ab"],
      ["1 ca"],
    ]);
  });

  test("are the same objects each time, in lists that the caller may consume", () => {
    const made = graph(edges);
    expect(made.arcsFrom("c").pop()).toBe(made.arcs()[2]);
    expect(made.arcsFrom("c")).toHaveLength(1);
  });

  test("of an unknown vertex are an error that suggests a name", () =>
    expect(() => five.graph.arcsFrom("a")).toThrow('"a" is not a vertex of the graph. Did you mean "A"?'));
});

test("the priority queue sorts, and ties leave in order of arrival", () => {
  const random = seeded(1);
  const items = Array.from({ length: 200 }, (_, i) => ({ i, key: i % 50 ? random.between(0, 20) : Infinity }));
  const queue = new PriorityQueue();
  for (const item of items) queue.push(item, item.key);
  const sorted = items.toSorted((a, b) => a.key - b.key || 0);
  expect(queue.entries().map(({ item }) => item)).toEqual(sorted);
  expect(items.map(() => queue.pop())).toEqual(sorted);
  expect(() => queue.pop()).toThrow("The queue is empty");
  expect(() => queue.push("item")).toThrow("The priority must be a number");
});

describe("a reader's method", () => {
  test.each([
    ["an optimal path that nothing proves", along("A", "C", "D"), 2, "feasible", 10],
    ["the shortest path", along("A", "B", "E", "C", "D"), 3, "optimal", 8],
    ["names, later", async () => ["A", "C", "D"], 3, "feasible", 10],
    ["a result", (instance) => solve(instance), 2, "feasible", 10],
    ["an infeasible result", (instance) => solve(instance), 1, "unknown", null],
    ["null", () => null, 1, "unknown", null],
  ])("that gives %s claims no more than is proved", async (_, method, k, status, cost) => {
    const result = await solve({ ...five, k }, { method });
    expect(result).toMatchObject({ status, cost, lowerBound: 8 });
    expect(result.rejected).toBeUndefined();
  });

  test.each([
    [along("A", "B", "E", "C", "D"), "uses 3 colours"],
    [along("A", "C"), "ends at C"],
    [along("C", "D"), "does not lead on from A"],
    [along("A", "C", "A", "C", "D"), "visits A twice"],
    [() => [], "ends at A"],
    [() => [{ from: "A", to: "D", cost: 0 }], "not one of the graph's arcs"],
    [() => 10, "this gave 10"],
  ])("is told when its path is wrong: %#", async (method, fault) => {
    const result = await solve(five, { method });
    expect(result).toMatchObject({ status: "unknown", cost: null, path: [] });
    expect(summarise(result)).toContain(fault);
  });

  test("cannot lower a cost by changing an arc", async () => {
    const method = (instance) => along("A", "C", "D")(instance).map((arc) => ({ ...arc, cost: 0 }));
    expect((await solve(five, { method })).cost).toBe(10);
  });

  test("gets names as strings, and is known by its own", async () => {
    const mine = ({ graph, source, target }) => graph.arcsFrom(source).filter((arc) => arc.to === target);
    const result = await solve({ graph: graph([[1, 2, 5, ["a", "b"]]]), source: 1, target: 2, k: 2 }, { method: mine });
    expect(result).toMatchObject({ cost: 5, colours: ["a", "b"], stats: { method: "mine", nodes: 1 } });
  });

  test("is stopped at the time limit, even in an endless loop", async () => {
    function endless({ graph, source }) {
      for (;;) graph.arcsFrom(source);
    }
    expect((await solve(five, { method: endless, timeLimit: 0.05 })).stats.stopped).toBe("time-limit");
  });

  test("reports its steps only when someone listens", async () => {
    const steps = [];
    const method = (instance, step) => (step?.({ edges: along("A", "C")(instance), message: "At C." }), null);
    await solve(five, { method });
    await solve(five, { method, onStep: (step) => steps.push(step) });
    expect(steps).toMatchObject([{ kind: "settle", message: "At C.", path: ["A", "C"], cost: 5 }]);
  });
});
