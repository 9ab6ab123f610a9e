import { simplePaths } from "kcsp";
import { grade } from "kcsp/exercises";
import { expect, onTestFinished, test, vi } from "vitest";

/** By Stirling numbers, where the grader uses a recurrence on chances. */
function chance(arcs, colours, k) {
  let splits = [1];
  for (let n = 0; n < arcs; n++) splits = [...splits, 0].map((ways, j) => j * ways + (splits[j - 1] ?? 0));
  let [total, namings] = [0, 1];
  for (let j = 0; j <= Math.min(k, arcs); namings *= colours - j++) total += splits[j] * namings;
  return total / colours ** arcs;
}

const forwards =
  ({ arcsOf = (graph, v) => graph.arcsFrom(v), fit = chance, firstOnly = false } = {}) =>
  ({ graph, source, target, k }, colours) => {
    let [total, ways] = [0, new Map([[source, 1]])];
    for (let length = 0; ways.size > 0; length++) {
      total += (ways.get(target) ?? 0) * fit(length, colours, k);
      if (firstOnly && ways.has(target)) break;
      const next = new Map();
      for (const [v, count] of ways) for (const { to } of arcsOf(graph, v)) next.set(to, (next.get(to) ?? 0) + count);
      ways = next;
    }
    return total;
  };

const recursive =
  (remember) =>
  ({ graph, source, target, k }, colours) => {
    const known = new Map();
    const from = (v, length) => {
      if (v === target) return chance(length, colours, k);
      const key = `${v} ${length}`;
      if (remember && known.has(key)) return known.get(key);
      const total = graph.arcsFrom(v).reduce((sum, { to }) => sum + from(to, length + 1), 0);
      known.set(key, total);
      return total;
    };
    return from(source, 0);
  };

test.each([
  ["counting by length", forwards()],
  ["recursion that remembers", recursive(true)],
])("expected-paths accepts %s", async (_, answer) =>
  expect(await grade("expected-paths", answer)).toMatchObject({ correct: true }),
);

test.each([
  ["a machine that takes seconds for every call", () => 5000],
  ["one long pause", (call) => (call === 15 ? 60_000 : 0)],
])("expected-paths accepts a right answer despite %s", async (_, delayOf) => {
  let [now, calls] = [0, 0];
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const slow = (instance, colours) => {
    if (instance.source === "v0") now += delayOf(++calls);
    return forwards()(instance, colours);
  };
  expect(await grade("expected-paths", slow)).toMatchObject({ correct: true });
  expect(now).toBeGreaterThanOrEqual(60_000);
});

const withoutParallels = (graph, v) => new Map(graph.arcsFrom(v).map((arc) => [arc.to, arc])).values();

test.each([
  ["counting only the paths with fewest arcs", forwards({ firstOnly: true })],
  ["merging parallel arcs", forwards({ arcsOf: withoutParallels })],
  ["counting vertices for arcs", forwards({ fit: (arcs, colours, k) => chance(arcs + 1, colours, k) })],
  ["fixing the k colours", forwards({ fit: (arcs, colours, k) => Math.min(1, k / colours) ** arcs })],
  ["using the graph's colours", (instance) => forwards()(instance, instance.graph.colourCount)],
  ["capping the count at 1", (instance, colours) => Math.min(1, forwards()(instance, colours))],
])("expected-paths finds a counterexample to %s", async (_, answer) => {
  const { correct, counterexample } = await grade("expected-paths", answer);
  expect(correct).toBe(false);
  expect(counterexample.instance.graph.edgeCount).toBeLessThanOrEqual(6);
});

function listing(instance, colours) {
  let total = 0;
  for (const { edges } of simplePaths(instance)) total += chance(edges.length, colours, instance.k);
  return total;
}

function fromCopy(instance, colours) {
  const lists = new Map(Array.from(instance.graph.vertices, (v) => [v, instance.graph.arcsFrom(v)]));
  return recursive(false)({ ...instance, graph: { arcsFrom: (v) => lists.get(v) } }, colours);
}

test.each([
  ["recursion on a copy of the arcs", fromCopy],
  ["recursion that forgets", recursive(false)],
  ["simplePaths", listing],
])(
  "expected-paths gives up on listing every path by %s",
  async (_, answer) => expect((await grade("expected-paths", answer)).feedback).toContain("too slow"),
  60_000,
);
