import { PriorityQueue, simplePaths } from "kcsp";
import { grade } from "kcsp/exercises";
import { expect, test } from "vitest";

const feesOf = (colours, fee) => colours.reduce((sum, colour) => sum + fee(colour), 0);
const total = (label, fee) => label.cost + feesOf(label.colours, fee);
const isSubset = (a, b) => a.colours.every((colour) => b.colours.includes(colour));

/** A label search that is right unless one of its rules is replaced. */
const labelSearch =
  ({ dominates = (a, b) => a.cost <= b.cost && isSubset(a, b), priority = total, limited = true }) =>
  ({ graph, source, target, k }, fee) => {
    const kept = [];
    const queue = new PriorityQueue();
    queue.push({ vertex: source, cost: 0, colours: [], arcs: [] }, 0);
    while (queue.size > 0) {
      const label = queue.pop();
      if (label.vertex === target) return label.arcs;
      if (kept.some((other) => other.vertex === label.vertex && dominates(other, label, fee))) continue;
      kept.push(label);
      for (const arc of graph.arcsFrom(label.vertex)) {
        const colours = [...new Set([...label.colours, arc.colour])];
        const next = { vertex: arc.to, cost: label.cost + arc.cost, colours, arcs: [...label.arcs, arc] };
        if (!limited || colours.length <= k) queue.push(next, priority(next, fee));
      }
    }
    return null;
  };

const everyPath = (instance, fee) =>
  [...simplePaths(instance)]
    .filter(({ colours }) => colours.length <= instance.k)
    .sort((a, b) => total(a, fee) - total(b, fee))[0]?.edges ?? null;

test.each([
  ["subset dominance", labelSearch({})],
  ["one label for each set", labelSearch({ dominates: (a, b) => isSubset(a, b) && isSubset(b, a) })],
  ["trying every path", everyPath],
])("cheapest-with-fees accepts %s", async (_, answer) =>
  expect(await grade("cheapest-with-fees", answer)).toMatchObject({ correct: true }),
);

const perArc = (label, fee) => label.arcs.reduce((sum, arc) => sum + arc.cost + fee(arc.colour), 0);

test.each([
  ["ignoring the fees", { priority: ({ cost }) => cost }],
  ["a fee for every arc", { priority: perArc }],
  ["ignoring k", { limited: false }],
  ["one label for each vertex", { dominates: () => true }],
  ["dominance with the fees included", { dominates: (a, b, fee) => total(a, fee) <= total(b, fee) && isSubset(a, b) }],
])("cheapest-with-fees rejects %s, and says what the fees are", async (_, rules) =>
  expect(await grade("cheapest-with-fees", labelSearch(rules))).toMatchObject({
    correct: false,
    feedback: expect.stringContaining("7 for blue"),
    counterexample: expect.anything(),
  }),
);
