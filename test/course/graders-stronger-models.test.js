import { simplePaths } from "kcsp";
import { grade } from "kcsp/exercises";
import { expect, test } from "vitest";

function walks(graph, from, to, barred) {
  const seen = new Set(barred.includes(from) ? [] : [from]);
  for (const v of seen) for (const arc of graph.arcsFrom(v)) if (!barred.includes(arc.to)) seen.add(arc.to);
  return seen.has(to);
}
const precedes = (a, b, graph) => a.from !== b.to && walks(graph, a.to, b.from, [a.from, b.to]);
const neither = (before) => (a, b, graph) => !before(a, b, graph) && !before(b, a, graph);
const touch = (a, b) => a.from === b.from || a.to === b.to || (a.from === b.to && a.to === b.from);
const barring = (barred) => neither((a, b, graph) => !touch(a, b) && walks(graph, a.to, b.from, barred(a, b)));
const isArc = (arc) => (edge) => edge.index === arc.index && edge.from === arc.from;
const startsAndEnds = (a, b, graph) =>
  [...simplePaths({ graph, source: a.from, target: b.to })].some(
    ({ edges }) => edges.some(isArc(a)) && edges.some(isArc(b)),
  );

test.each([
  ["a search that avoids two vertices", neither(precedes)],
  ["trying every path", neither(startsAndEnds)],
])("sharper-conflict accepts %s", async (_, answer) =>
  expect(await grade("sharper-conflict", answer)).toMatchObject({ correct: true }),
);

test.each([
  ["the plain conflicts", barring(() => []), "blunt"],
  ["avoiding only the first tail", barring((a) => [a.from]), "blunt"],
  ["avoiding only the second head", barring((_, b) => [b.to]), "blunt"],
  ["overlooking opposite arcs", neither((a, b, graph) => walks(graph, a.to, b.from, [a.from, b.to])), "blunt"],
  ["trying one order", (a, b, graph) => !precedes(a, b, graph), "unsafe"],
  ["always true", () => true, "unsafe"],
  ["no answer", () => undefined, "junk"],
])("sharper-conflict rejects %s", async (_, answer, kind) =>
  expect(await grade("sharper-conflict", answer)).toMatchObject({ correct: false, counterexample: { kind } }),
);
