import { graph, gridInstance, layeredInstance, readInstance, writeInstance } from "kcsp";
import { layoutOf } from "kcsp/figures";
import { expect, test } from "vitest";

const withoutPositions = (instance) => readInstance(writeInstance(instance, "layered"));
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

test("a grid from a file without positions is drawn as it was made", () => {
  const grid = gridInstance({ rows: 7, columns: 12 });
  expect(layoutOf(withoutPositions(grid).graph)).toEqual(layoutOf(grid.graph));
});

test("a layered graph from a file has a column for each layer", async () => {
  const { graph, source } = withoutPositions(await layeredInstance({ layers: 6, width: 4 }));
  const points = layoutOf(graph, graph.vertices.indexOf(source));
  const columns = [...new Set(points.map(([x]) => x))].sort((a, b) => a - b);
  expect(columns.map((column) => points.filter(([x]) => x === column).length)).toEqual([1, 4, 4, 4, 4, 4, 4, 1]);
  expect(new Set(points.map(String)).size).toBe(graph.vertexCount);
});

test("long chains are drawn straight and apart, and so are separate pieces", () => {
  const stop = (line, i) => (i === 0 ? "hub" : `${line}${i}`);
  const lines = [..."abcde"].flatMap((line) =>
    Array.from({ length: 25 }, (_, i) => [stop(line, i), stop(line, i + 1), 1, line]),
  );
  const metro = graph([...lines, ["x", "y", 1, "f"], ["y", "z", 1, "f"]], { vertices: ["hub", "alone"] });
  const points = layoutOf(metro);
  for (const line of "abcde") expect(apart(points[0], points[metro.vertices.indexOf(`${line}25`)])).toBeGreaterThan(22);
  expect(Math.min(...points.flatMap((a, i) => points.slice(0, i).map((b) => apart(a, b))))).toBeGreaterThan(0.4);
  expect(layoutOf(metro)).toEqual(points);
});
