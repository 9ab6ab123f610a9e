import { PriorityQueue, simplePaths } from "kcsp";
import { grade } from "kcsp/exercises";
import { legsOf } from "kcsp/figures";
import { expect, test } from "vitest";

const changesOf = (edges) => Math.max(0, legsOf(edges).length - 1);
const differences = (edges) => edges.filter((edge, i) => i > 0 && edge.colour !== edges[i - 1].colour).length;

test("changes-with-walks accepts a count of the legs after the first", async () =>
  expect(await grade("changes-with-walks", changesOf)).toMatchObject({ correct: true }));

test.each([
  ["takes a walk for a line", differences],
  ["rides on through a walk", (edges) => differences(edges.filter(({ colour }) => colour))],
  ["gives -1 for a route with no leg", (edges) => legsOf(edges).length - 1],
])("changes-with-walks rejects a function that %s", async (_, answer) =>
  expect(await grade("changes-with-walks", answer)).toMatchObject({ correct: false }),
);

test.each([
  [["Spandau", "Rathaus Spandau"], false, "You can walk there"],
  [["Spandau", "Spandau"], false, "the same station"],
  [["Rathaus Spandau", "Wittenau"], false, "with a walk"],
  [["Wartenberg", "Rathaus Schöneberg"], true, "fewer than 3 lines"],
])("three-lines marks %j", async (stations, correct, feedback) =>
  expect(await grade("three-lines", stations)).toMatchObject({ correct, feedback: expect.stringContaining(feedback) }),
);

/** Dijkstra's algorithm over riders. Each option replaces one part of the right method. */
const overRiders =
  ({
    stateOf = ({ station, line, used }) => [station, line, used],
    linesOf = (arc) => arc.colours,
    count = changesOf,
  } = {}) =>
  ({ graph, source, target, k }, penalty) => {
    const settled = new Set();
    const queue = new PriorityQueue();
    queue.push({ station: source, line: "", used: [], arcs: [], length: 0 }, 0);
    while (queue.size > 0) {
      const rider = queue.pop();
      if (rider.station === target) return rider.arcs;
      const state = JSON.stringify(stateOf(rider));
      if (settled.has(state)) continue;
      settled.add(state);
      for (const arc of graph.arcsFrom(rider.station)) {
        const used = [...new Set([...rider.used, ...linesOf(arc)])].sort();
        const next = {
          station: arc.to,
          line: arc.colour,
          used,
          arcs: [...rider.arcs, arc],
          length: rider.length + arc.cost,
        };
        if (used.length <= k) queue.push(next, next.length + penalty * count(next.arcs));
      }
    }
    return null;
  };

function byBruteForce(instance, penalty) {
  const costOf = ({ cost, edges }) => cost + penalty * changesOf(edges);
  const feasible = [...simplePaths(instance)].filter(({ colours }) => colours.length <= instance.k);
  return feasible.sort((a, b) => costOf(a) - costOf(b))[0] ?? null;
}

test.each([
  ["a search over states", overRiders()],
  ["brute force", byBruteForce],
])("costly-changes accepts %s", async (_, answer) =>
  expect(await grade("costly-changes", answer)).toMatchObject({ correct: true }),
);

test.each([
  ["forgets the present line", { stateOf: ({ station, used }) => [station, used] }],
  ["forgets the lines used", { stateOf: ({ station, line }) => [station, line] }],
  ["remembers only how many lines it used", { stateOf: ({ station, line, used }) => [station, line, used.length] }],
  ["buys a ticket for walking", { linesOf: (arc) => [arc.colour] }],
  ["takes a walk for a change", { count: differences }],
  ["charges for the first leg", { count: (arcs) => legsOf(arcs).length }],
  ["ignores the penalty", { count: () => 0 }],
])("costly-changes rejects a search that %s", async (_, slip) =>
  expect(await grade("costly-changes", overRiders(slip))).toMatchObject({
    correct: false,
    counterexample: { kind: expect.stringMatching(/dearer|missed/) },
  }),
);
