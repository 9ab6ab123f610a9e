import { digraph, simplePaths, solve } from "kcsp";
import { grade } from "kcsp/exercises";
import { expect, test } from "vitest";

function arcsAfter(graph, vertex) {
  const arcs = new Set(graph.arcsFrom(vertex));
  for (const arc of arcs) for (const next of graph.arcsFrom(arc.to)) arcs.add(next);
  return [...arcs];
}

const lacks = (arcs, { colour }) => arcs.every((other) => other.colour !== colour);
const surelyLast = (graph, arc) => lacks(arcsAfter(graph, arc.to), arc);
const fewest = (counts) => (instance) =>
  Math.min(...[...simplePaths(instance)].map(({ edges }) => edges.filter((arc) => counts(instance.graph, arc)).length));

async function byShortestPath({ graph, source, target }) {
  const arcs = graph.arcs().map((arc) => [arc.from, arc.to, Number(surelyLast(graph, arc)), "red"]);
  const marked = digraph(arcs, { vertices: [source, target] });
  return (await solve({ graph: marked, source, target, k: 1 })).cost ?? Infinity;
}

test.each([
  ["trying every path", fewest(surelyLast)],
  ["a shortest path", byShortestPath],
])("colours-ahead accepts %s", async (_, answer) =>
  expect(await grade("colours-ahead", answer)).toMatchObject({ correct: true }),
);

const others = (graph, arc) => graph.arcs().filter((other) => other !== arc);

function onCheapestPath(instance) {
  const [path] = [...simplePaths(instance)].sort((a, b) => a.cost - b.cost);
  return path?.edges.filter((arc) => surelyLast(instance.graph, arc)).length ?? Infinity;
}

test.each([
  ["zero", () => 0],
  ["looking one arc ahead", fewest((graph, arc) => lacks(graph.arcsFrom(arc.to), arc))],
  ["looking on from the tail", fewest((graph, arc) => lacks(arcsAfter(graph, arc.from), arc))],
  ["colours that are on one arc only", fewest((graph, arc) => lacks(others(graph, arc), arc))],
  ["counting along the cheapest path", onCheapestPath],
  ["the fewest colours", (instance) => Math.min(...[...simplePaths(instance)].map(({ colours }) => colours.length))],
])("colours-ahead rejects %s", async (_, answer) =>
  expect(await grade("colours-ahead", answer)).toMatchObject({ correct: false, counterexample: expect.anything() }),
);

test.each([
  [19, true, "exactly"],
  [18, false, "is spent"],
  [20, false, "is live"],
  ["19", false, "should be a number"],
])("last-spent marks %j", async (answer, correct, words) =>
  expect(await grade("last-spent", answer)).toMatchObject({ correct, feedback: expect.stringContaining(words) }),
);
