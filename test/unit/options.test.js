import {
  fiveVertexExample,
  frontier,
  graph,
  gridInstance,
  layeredInstance,
  randomInstance,
  solve,
  watchRuns,
} from "kcsp";
import { afterEach, expect, test, vi } from "vitest";

const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
afterEach(() => {
  warn.mockClear();
  watchRuns(undefined);
});

test.each([
  ["metod", "method", () => solve(fiveVertexExample(), { metod: "milp" })],
  ["timelimit", "timeLimit", () => frontier(fiveVertexExample(), { timelimit: 3 })],
  ["colors", "colours", () => graph([], { colors: ["red"] })],
  ["row", "rows", () => gridInstance({ row: 3 })],
  ["layer", "layers", () => layeredInstance({ layer: 3, k: 2 })],
  ["sed", "seed", () => randomInstance({ sed: 3 })],
])("the option %s gets one warning that suggests %s", async (typed, meant, call) => {
  await call();
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining(`no option "${typed}", and ignores it. Did you mean "${meant}"?`)],
  ]);
});

test("known options get no warning", async () => {
  await solve(fiveVertexExample(), { method: "heuristic", penalties: [1], timeLimit: 5, onStep() {} });
  expect(warn).not.toHaveBeenCalled();
});

test("a watcher hears a run beside its caller, and can stop it", async () => {
  const heard = [];
  watchRuns(() => ({ signal: AbortSignal.abort(), onEnd: ({ stats }) => heard.push(stats.stopped) }));
  await solve(fiveVertexExample(), { signal: new AbortController().signal, onProgress: () => heard.push("caller") });
  expect(heard).toEqual(["caller", "aborted"]);
});

test("a position for a vertex that is not there gets a warning, and the rest are kept", () => {
  expect(graph([["a", "b", 1, "red"]], { positions: { a: [1, 2], B: [0, 0] } }).position(0)).toEqual([1, 2]);
  expect(warn).toHaveBeenCalledWith('positions: there is no vertex "B". Did you mean "b"?');
});
