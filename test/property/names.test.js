import { GraphBuilder, seeded } from "kcsp/solver";
import { expect, test } from "vitest";

test("a builder numbers names as a Map would, whether they are short, long or accented", () => {
  const random = seeded(1);
  const letters = ["a", "b", "0", "\0", "\x7f", "ö", "o\u0308", "東"];
  const [builder, expected] = [new GraphBuilder(), new Map()];
  for (let i = 0; i < 20_000; i++) {
    const last = random.between(1, letters.length - 1);
    const name = Array.from({ length: random.between(1, 11) }, () => letters[random.between(0, last)]).join("");
    builder.addVertex(name);
    if (!expected.has(name.normalize())) expected.set(name.normalize(), expected.size);
  }
  expect([...builder.vertices]).toEqual([...expected.keys()]);
  expect([...expected].filter(([name, index]) => builder.vertices.indexOf(name) !== index)).toEqual([]);
  expect(builder.vertices.indexOf("c")).toBe(-1);
});

test("a graph does not change when its builder goes on", () => {
  const builder = new GraphBuilder();
  builder.addVertex("a", [1, 2]);
  builder.addEdge("a", "b", 1, "x");
  const first = builder.build(false);
  builder.addVertex("a", [3, 4]);
  builder.addEdge("a", "b", 2, ["x"]);
  expect([first.edgeCount, first.position(0), first.position(1)]).toEqual([1, [1, 2], undefined]);
});
