import { fiveVertexExample, penaltyExample, PriorityQueue, recordSteps, smallLayeredExample } from "kcsp";
import { drawStep, drawTree } from "kcsp/figures";
import { expect, test } from "vitest";
import { AWKWARD } from "../support/names.js";

const five = fiveVertexExample();
const stepsOf = async (instance, options) => (await recordSteps(instance, options)).steps;

test("the heuristic shows its labels, its queue and what is settled", async () => {
  const steps = await stepsOf(penaltyExample(), { method: "heuristic", penalties: [6] });
  expect(steps[2]).toMatchObject({
    notes: { s: 0, 3: 7, 1: 8 },
    groups: { settled: ["s"] },
    tables: {
      Queue: [
        { vertex: "3", label: 7 },
        { vertex: "1", label: 8 },
      ],
    },
  });
});

test("the dynamic programme shows both labels of C with their colour sets", async () => {
  const steps = await stepsOf(five, { method: "dynamic-programming" });
  expect(steps.findLast(({ tables }) => tables["Settled at C"]).tables["Settled at C"]).toEqual([
    { vertex: "C", cost: 3, colours: "{red, blue}" },
    { vertex: "C", cost: 5, colours: "{blue}" },
  ]);
});

test("branch and bound shows its tree with the bounds", async () => {
  const steps = await stepsOf(five, { method: "branch-and-bound" });
  expect(steps[0].node).toEqual({ choices: [], bound: 8, outcome: "branch" });
  expect(steps.map(({ node }) => node)).toContainEqual({ choices: ["without red"], bound: 10, outcome: "feasible" });
  expect(drawStep(five, steps, 0).tree.alt).toContain("1 node");
  expect(drawStep(five, steps, 3).tree.alt).toContain("4 nodes");
});

test("the colour search shows both fronts", async () => {
  const { groups } = (await stepsOf(await smallLayeredExample())).find(({ node }) => node);
  expect(Object.values(groups)).toEqual([["1"], ["14"]]);
});

test("a reader's state is copied when it is reported, and an endless method is cut short", async () => {
  function endless({ graph }, step) {
    const [queue, settled] = [new PriorityQueue(), new Set()];
    for (let i = 0; ; i++) {
      queue.push({ arcs: [graph.arcsFrom("A")[0]], colours: new Set(["red"]) }, i);
      step({
        queue,
        groups: { settled },
        notes: new Map([
          ["A", i],
          ["nowhere", 1],
        ]),
      });
      settled.add("A");
    }
  }
  const { steps, result } = await recordSteps(five, { method: endless }, 12);
  expect([steps.length, result]).toEqual([12, undefined]);
  expect(steps[0]).toMatchObject({
    groups: { settled: [] },
    tables: { Queue: [{ priority: 0, arcs: "A B", colours: "{red}" }] },
  });
  expect(drawStep(five, steps, 11).tables[0].title).toBe("Queue (first 8 of 12)");
});

test("a tree keeps text as text, and the marked node in view", () => {
  const { svg, alt } = drawTree([...AWKWARD.map((name) => ({ choices: [name] })), { choices: ["last"], bound: null }]);
  expect(drawTree([{ choices: [AWKWARD[1]] }]).svg).not.toContain("<script");
  expect(alt).toContain("last: bound ∞");
  expect(svg).toContain("and 10 more nodes");
});
