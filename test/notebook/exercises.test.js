import { digraph, splitExample } from "kcsp";
import { grade } from "kcsp/exercises";
import { afterAll, expect, test } from "vitest";
import { Kernel } from "../../dist/kernel/client.js";
import { FOLDER, itemsOf, LESSONS } from "../support/lessons.js";

const kernel = await Kernel.start(FOLDER);
afterAll(() => kernel.close());

const checked = LESSONS.flatMap((lesson) =>
  itemsOf(lesson).flatMap(({ id, kind, text }) => {
    const solution = kind === "Exercise" && /```ts\n([^]*?)```/.exec(text)?.[1];
    const [imports, starter] = [
      lesson.cells.find((cell) => cell.id === "imports"),
      lesson.cells[lesson.cells.findIndex((cell) => cell.id === id) + 1],
    ];
    return solution ? [{ id, solution, imports: imports.text, starter: starter.text }] : [];
  }),
);

test.each(checked)(
  "$id rejects its starting answer and accepts its worked solution",
  async ({ imports, starter, solution }) => {
    const verdict = async (code) =>
      (await kernel.execute(`${imports}\n${code}`)).outputs.findLast(({ text }) => text).text;
    expect(await verdict(starter)).toMatch(/^✗ Not yet\. \S/);
    expect(await verdict(solution)).toMatch(/^✓ Correct\./);
  },
);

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
