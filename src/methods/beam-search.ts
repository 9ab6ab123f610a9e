// A heuristic for instances where feasible paths are rare. Beams of growing width search the colour tree until one
// finds a path or a fixed budget of work is spent. If none does, the published heuristic has the last word: it is
// the better of the two when k is large.
import type { Problem } from "../graph/problem.js";
import { beam } from "./exact/beam.js";
import { ColourTree } from "./exact/colour-tree.js";
import { windowOf } from "./exact/window.js";
import { heuristic } from "./heuristic.js";
import type { Run } from "./run.js";

/** Roughly in arcs looked at, for all the beams together. */
const WORK_BUDGET = 1_500_000;
const WIDTHS = [200, 1200];

export async function beamSearch(problem: Problem, run: Run): Promise<void> {
  run.needs(100 * problem.network.vertexCount + 16 * problem.network.arcCount);
  const window = await windowOf(problem, Infinity, run);
  const shortest = window.toTarget.distance[problem.source];
  if (shortest === Infinity) return;
  run.raiseBound(shortest);
  const tree = new ColourTree(window, run);
  for (const width of WIDTHS) if (!run.best) await beam(tree, width, WORK_BUDGET, run);
  run.details.work = tree.work;
  if (!run.best) await heuristic(problem, run);
}
