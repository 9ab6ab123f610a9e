import { digraph, splitExample } from "kcsp";
import { grade } from "kcsp/exercises";
import { expect, test } from "vitest";

test.each([
  ["largest-k", 6, "safe, at 16.7%, but so are more"],
  ["largest-k", 8, "21.6%, which is too much"],
  ["largest-k", "seven", "should be a number"],
  ["best-path", ["s", "a", "b", "e", "t"], "uses 4 colours"],
  ["best-path", ["s", "t"], "no edge from s to t"],
  ["beat-the-search", [1, 2, 5, 7, 8, 10], "a cheaper path exists"],
  ["within-k", () => null.size, "Your function threw TypeError"],
  [
    "unsatisfiable",
    [
      ["x", "x"],
      ["¬x", "¬x"],
    ],
    "exactly two different variables",
  ],
  ["threshold", 50, "so does a smaller one"],
  ["defeat-heuristic", { graph: digraph([["t", "s", 1, "x"]]), source: "s", target: "t", k: 2 }, "no feasible path"],
  ["lp-bound", 10, "is not 10"],
  ["lp-gap", splitExample(), "the instance is feasible"],
  ["reduced-away", [], "not the vertices that go"],
  ["three-lines", ["Spandau", "Pankov"], 'Did you mean "Pankow"?'],
])("%s says what is wrong with a plausible answer", async (exercise, answer, feedback) => {
  expect(await grade(exercise, answer)).toMatchObject({ correct: false, feedback: expect.stringContaining(feedback) });
});
