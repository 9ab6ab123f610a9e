import { networkExample, PriorityQueue, simplePaths, writeInstance } from "kcsp";
import { bestPathInstance, grade, pathByEyeInstance } from "kcsp/exercises";
import { expect, test } from "vitest";

/** Dijkstra's algorithm within k colours, which drops a label if `covers` holds for one settled at its vertex. */
const searchWith =
  (covers) =>
  ({ graph, source, target, k }) => {
    const settled = [];
    const queue = new PriorityQueue();
    queue.push({ vertex: source, cost: 0, arcs: [], colours: [] }, 0);
    while (queue.size > 0) {
      const label = queue.pop();
      if (label.vertex === target) return label.arcs;
      if (settled.some((old) => old.vertex === label.vertex && covers(old.colours, label.colours))) continue;
      settled.push(label);
      for (const arc of graph.arcsFrom(label.vertex)) {
        if (arc.to === source || label.arcs.some(({ to }) => to === arc.to)) continue;
        const colours = [...new Set([...label.colours, arc.colour])].sort();
        const cost = label.cost + arc.cost;
        if (colours.length <= k) queue.push({ vertex: arc.to, cost, arcs: [...label.arcs, arc], colours }, cost);
      }
    }
    return null;
  };

function depthFirst({ graph, source, target, k }) {
  let best = { cost: Infinity, arcs: null };
  function extend(vertices, arcs, cost) {
    if (cost >= best.cost || new Set(arcs.map(({ colour }) => colour)).size > k) return;
    if (vertices.at(-1) === target) best = { cost, arcs };
    for (const arc of graph.arcsFrom(vertices.at(-1)))
      if (!vertices.includes(arc.to)) extend([...vertices, arc.to], [...arcs, arc], cost + arc.cost);
  }
  extend([source], [], 0);
  return best.arcs;
}

test.each([
  ["equal sets", (old, colours) => old.join() === colours.join()],
  ["subsets", (old, colours) => old.every((colour) => colours.includes(colour))],
])("mend-dijkstra accepts a search that compares by %s", async (_, covers) => {
  expect(await grade("mend-dijkstra", searchWith(covers))).toMatchObject({ correct: true });
});

test.each([
  ["vertex", () => true],
  ["number of colours", (old, colours) => old.length === colours.length],
])("mend-dijkstra finds a counterexample to one label per %s", async (_, covers) => {
  expect(await grade("mend-dijkstra", searchWith(covers))).toMatchObject({ correct: false, counterexample: {} });
});

test("mend-dijkstra rejects listing the paths, even with pruning", async () => {
  const feedback = expect.stringContaining("too many steps");
  expect(await grade("mend-dijkstra", depthFirst)).toMatchObject({ correct: false, feedback });
});

test("path-by-eye accepts one path alone", async () => {
  const accepted = [];
  for (const { path } of simplePaths(pathByEyeInstance()))
    if ((await grade("path-by-eye", path)).correct) accepted.push(path.join(" "));
  expect(accepted).toEqual(["s a c d e t"]);
});

test("best-path sets the question of 0.1, and accepts its answer", async () => {
  const asText = (instance) => writeInstance(instance, "json");
  expect(asText(bestPathInstance())).toBe(asText({ ...networkExample(), k: 3 }));
  expect(await grade("best-path", ["s", "a", "b", "d", "e", "t"])).toMatchObject({ correct: true });
});
