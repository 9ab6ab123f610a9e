import { flowModel, sum } from "kcsp";
import { grade } from "kcsp/exercises";
import { describe, expect, test } from "vitest";

/** A method that changes the flow model and solves it. */
const variant = (change) => async (instance) => {
  const { model, x, y } = await flowModel(instance);
  const arcsOf = (colour) => instance.graph.arcs().filter((arc) => arc.colour === colour);
  change({ ...instance, model, x, y, used: (colour) => sum(arcsOf(colour), x), arcsOf });
  return (await model.solve()).path(x);
};

async function expectCounterexample(exercise, change, kind) {
  const { correct, counterexample } = await grade(exercise, variant(change));
  expect([correct, counterexample?.kind]).toEqual([false, expect.stringMatching(kind)]);
}

test.each([
  ["model-rivals", () => {}, "uses both rivals"],
  [
    "model-rivals",
    ({ model, y }) => model.removeRows("budget").addRow("rivals", y("red").plus(y("blue")).atMost(1)),
    /uses \d colours?, but k is \d/,
  ],
  ["model-tickets", () => {}, "needs 2 tickets, but k is 1"],
])("%s names the rule that a path breaks", async (exercise, change, reason) =>
  expect((await grade(exercise, variant(change))).feedback).toMatch(reason),
);

describe("model-rivals", () => {
  test.each([
    ["a row on the colours", ({ model, y }) => model.addRow("rivals", y("red").plus(y("blue")).atMost(1))],
    [
      "a row for each pair of arcs",
      ({ model, x, arcsOf }) =>
        model.addRows("rivals", arcsOf("red"), (red) => arcsOf("blue").map((blue) => x(red).plus(x(blue)).atMost(1))),
    ],
  ])("accepts %s", async (_, change) => expect((await grade("model-rivals", variant(change))).correct).toBe(true));

  test.each([
    ["no row", () => {}, /infeasible/],
    ["banning one rival", ({ model, y }) => model.addRow("rivals", y("red").equals(0)), /missed|dearer/],
    [
      "forcing one rival",
      ({ model, y }) => model.addRow("rivals", y("red").plus(y("blue")).equals(1)),
      /missed|dearer/,
    ],
    [
      "counting arcs",
      ({ model, used }) => model.addRow("rivals", used("red").plus(used("blue")).atMost(1)),
      /missed|dearer/,
    ],
  ])("rejects %s", (_, change, kind) => expectCounterexample("model-rivals", change, kind));
});

describe("model-tickets", () => {
  const tickets =
    (family, rowOf = (used, held) => used.atMost(held.times(2))) =>
    ({ model, graph, k, used }) => {
      const held = model[family]("z", graph.colours);
      model.addRows("link", graph.colours, (colour) => rowOf(used(colour), held(colour)));
      model.removeRows("budget").addRow("budget", sum(graph.colours, held).atMost(k));
    };

  test("accepts a whole number of tickets for each colour", async () =>
    expect((await grade("model-tickets", variant(tickets("integers")))).correct).toBe(true));

  test.each([
    ["the flow model", () => {}, /infeasible/],
    ["one ticket for a colour at most", tickets("binaries"), /missed|dearer/],
    ["half tickets", tickets("reals"), /infeasible/],
    ["tickets that must be used up", tickets("integers", (used, held) => used.equals(held.times(2))), /missed|dearer/],
    [
      "k colours and 2k arcs",
      ({ model, graph, x, k }) => model.addRow("arcs", sum(graph.arcs(), x).atMost(2 * k)),
      /infeasible/,
    ],
  ])("rejects %s", (_, change, kind) => expectCounterexample("model-tickets", change, kind));
});
