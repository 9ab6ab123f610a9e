// A heuristic for instances where feasible paths are rare. It starts from whatever the published heuristic finds, so
// it is never the worse of the two. Then beams of growing width search the colour tree, until one of them finds a
// better path or a fixed budget of work is spent. Last, a local search re-routes stretches of a path, which is what
// works when paths are long.
import type { Problem } from "../../graph/problem.js";
import { beam } from "./beam.js";
import { ColourTree } from "./colour-tree.js";
import { Rerouter } from "./reroute.js";
import { windowOf } from "./window.js";
import { heuristic } from "../methods/heuristic.js";
import type { Run } from "../run.js";

/** Roughly in arcs looked at, for all the beams together. */
const WORK_BUDGET = 1_500_000;
/** The local search's work, for each arc of the shortest path. */
const REROUTE_WORK_PER_ARC = 40_000;
const MOST_REROUTE_WORK = 50_000_000;
const WIDTHS = [200, 1200];

export async function beamSearch(problem: Problem, run: Run): Promise<void> {
  await heuristic(problem, run);
  delete run.details.penalty;
  const toBeat = run.upper;
  if (run.settled) return;
  run.needs(100 * problem.network.vertexCount + 16 * problem.network.arcCount);
  const window = await windowOf(problem, toBeat, run);
  if (window.toTarget.distance[problem.source] === Infinity) return;
  const tree = new ColourTree(window, run);
  for (const width of WIDTHS) if (run.upper === toBeat) await beam(tree, width, WORK_BUDGET, run);
  const rerouter = new Rerouter(problem, window.toTarget);
  await rerouter.improve(problem.k, Math.min(REROUTE_WORK_PER_ARC * rerouter.pathLength, MOST_REROUTE_WORK), run);
  run.details.work = tree.work + rerouter.work;
}
