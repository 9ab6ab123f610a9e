import { splitExample, sum } from "kcsp";
import { check as plainCheck, grade } from "kcsp/exercises";
import { check, setHost } from "kcsp/notebook";
import { expect, onTestFinished, test, vi } from "vitest";
import * as searches from "../../dist/course/exercises/searches.js";
import { byHigherDegree, correct, MISTAKES, stages } from "../support/reader-methods.js";

const bothEnds = stages((edge) => edge);

test.each([
  ["within-k", (edges, k) => new Set(edges.splice(0).map(({ colour }) => colour)).size <= k],
  ["dominates", (a, b) => a.cost <= b.cost && a.colours.splice(0).every((colour) => b.colours.includes(colour))],
  ["conflict", (a, b, reaches) => [!reaches(a.to, b.from) && !reaches(b.to, a.from), (a.to = b.to = "s")][0]],
  ["count-changes", (edges) => edges.splice(0).filter((e, i, all) => i > 0 && e.colour !== all[i - 1].colour).length],
  ["vertex-cover", (edges, k) => bothEnds(edges.splice(0), k)],
  ["expected-colours", (arcs, colours) => colours * (1 - (1 - 1 / colours) ** arcs)],
  ["path-cut", [1, 3, 1, 3, 1]],
  ["path-cut", [0.33, 1, 0.33, 1, 0.33]],
  ["reduced-away", ["c"]],
])("%s accepts a right answer that is scaled or consumes its input (%#)", async (exercise, answer) =>
  expect(await grade(exercise, answer)).toMatchObject({ correct: true }),
);

test.each([
  ["vertex-cover", byHigherDegree],
  ["dominates", (a, b) => a.cost <= b.cost && a.colours.every((colour) => b.colours.join().includes(colour))],
  ["dominates", (a, b) => a.cost <= b.cost && b.colours.sort().join().includes(a.colours.sort().join())],
  ["dominates", (a, b) => a.cost < b.cost && a.colours.every((colour) => b.colours.includes(colour))],
  ["within-k", (edges, k) => new Set(edges.map(({ colour }) => colour[0])).size <= k],
  ["count-changes", (edges) => edges.filter((e, i) => i > 0 && !e.colour.includes(edges[i - 1].colour)).length],
  ["conflict", (a, b, reaches) => !reaches(a.to, b.from)],
  ["path-cut", [0, 0, 0, 0, 0]],
  ["path-cut", [-1, -3, -1, -3, -1]],
  ["path-cut", [1, 2, 1, 2, 1]],
])("%s rejects a near miss (%#)", async (exercise, answer) =>
  expect(await grade(exercise, answer)).toMatchObject({ correct: false }),
);

test.each([
  ["lp-bound", 8, 10],
  ["reduced-away", ["c", "d"], []],
  ["path-cut", [1, 1, 1, 1, 1], [1, 2, 1, 3, 1]],
])("%s does not point from a wrong answer to the right one", async (exercise, first, second) => {
  const [a, b] = [await grade(exercise, first), await grade(exercise, second)];
  const [one, other] = [a, b].map(({ feedback }) => feedback.replace(/is not \d+/, ""));
  expect([a.correct, one]).toEqual([false, other]);
});

test("check draws the counterexample under its verdict", async () => {
  const outputs = [];
  const log = vi.spyOn(console, "log").mockImplementation((text) => outputs.push(text));
  setHost({ display: (bundle) => outputs.push(bundle["text/html"].match(/<img/g).length) });
  onTestFinished(() => [setHost(undefined), log.mockRestore()]);
  await check("vertex-cover", byHigherDegree);
  await plainCheck("vertex-cover", byHigherDegree);
  expect(outputs).toEqual([
    expect.stringMatching(/^✗ Not yet\. The graph/),
    2,
    expect.stringMatching(/^✗ Not yet\..*\nThe input/),
  ]);
});

const { allOf, correctHeuristic, correctMethod, raisesBound, validRows } = searches;
const tries = 80;
const marks = async (grader, answers) => {
  const verdicts = [];
  for (const answer of answers) verdicts.push((await grader(answer)).correct);
  return verdicts;
};

test("a method is marked by counterexample, called as the exercise says", async () => {
  const grader = correctMethod({ tries, call: (mine, instance) => mine(instance, instance.k) });
  expect(await marks(grader, [(x, k) => correct({ ...x, k }), MISTAKES.greedy])).toEqual([true, false]);
});

test("a heuristic may miss the optimum, but may not cheat or do nothing", async () => {
  const answers = [MISTAKES["one label per vertex"], MISTAKES["ignoring k"], () => null];
  expect(await marks(correctHeuristic({ tries }), answers)).toEqual([true, false, false]);
});

test("rows must be there, be valid and be strong enough", async () => {
  const stars =
    (arcsAt) =>
    ({ model, graph, x, y }) =>
      model.addRows("link", graph.vertices, (v) =>
        [...graph.colours].map((c) =>
          sum(
            arcsAt(graph, v).filter(({ colour }) => colour === c),
            x,
          ).atMost(y(c)),
        ),
      );
  const answers = [
    stars((g, v) => g.arcsFrom(v)),
    stars((g) => g.arcs()),
    stars((g, v) => g.arcsFrom(v).slice(0, 1)),
    () => {},
  ];
  const grader = allOf(validRows({ tries }), raisesBound(splitExample, 5));
  expect(await marks(grader, answers)).toEqual([true, false, false, false]);
  expect(await marks(validRows({ tries }), answers.slice(2))).toEqual([true, false]);
});
