// The last resort of `auto`: one search of the whole graph.
import { restrict, type Problem } from "../../graph/problem.js";
import type { Tree } from "../methods/dijkstra.js";
import type { Run } from "../run.js";
import { beam } from "./beam.js";
import { ColourSearch } from "./colour-search.js";
import { ColourTree } from "./colour-tree.js";
import { gateWork } from "./gates.js";
import { repeatsFavourJoin } from "./join-plan.js";
import { levelsByDepth } from "./levels.js";
import { SETUP_WORK, type Race } from "./race.js";
import { Tandem } from "./tandem.js";
import { estimatedWork } from "./tree-plan.js";
import { arcsOf, windowOf, type Search, type Window } from "./window.js";

/** Where paths are plentiful, a depth-first dive finds one within this work, besides its tables', and spares the beam. */
const DIVE_WORK = 60_000;
const DIVE_STEP = 2000;
/** The estimated work of the whole search that pays for one place in the opening beam. */
const WORK_PER_BEAM_PLACE = 100_000;
const NARROWEST_BEAM = 50;
const WIDEST_BEAM = 300;
/** The most work that the opening beam may do. */
const BEAM_WORK = 5_000_000;
/** No beam is needed if the best path weighs at most this many times the lower bound. */
const GOOD_PATH_RATIO = 2.5;
/**
 * A smaller graph is built only if it keeps less than this share of the arcs. That is less if there is no path to prune
 * with, or if a tree has filled its tables already.
 */
const SHARE_WORTH_RESTRICTING = { withoutPath: 0.5, withTree: 0.7, otherwise: 1 };

/** Whether a short dive into the tree finds a better path. */
function diveSucceeds(tree: ColourTree, run: Run): boolean {
  const toBeat = run.upper;
  const budget = DIVE_WORK + gateWork(tree.window.problem.network);
  const search = new ColourSearch(tree, run, () => undefined);
  while (run.upper === toBeat && tree.work < budget && !search.advance(DIVE_STEP));
  search.backToRoot();
  return run.upper < toBeat;
}

/** Searches all that could beat the best path, after a dive or a beam has looked for one to prune with. */
export async function searchAll(problem: Problem, toTarget: Tree, race: Race, run: Run): Promise<void> {
  const window = await windowOf(problem, Infinity, run, toTarget);
  const width = Math.floor(Math.min(estimatedWork(problem) / WORK_PER_BEAM_PLACE, WIDEST_BEAM));
  const goodPathKnown = run.upper <= GOOD_PATH_RATIO * run.lower;
  const beamPays = !goodPathKnown && width >= NARROWEST_BEAM && SETUP_WORK * problem.network.arcCount < BEAM_WORK;
  // Gates steer the beam, and they mislead it where a path can turn back.
  const tree =
    beamPays && levelsByDepth(problem)[problem.target] >= problem.k ? new ColourTree(window, run) : undefined;
  if (tree && !diveSucceeds(tree, run)) await beam(tree, width, BEAM_WORK, run);
  const arcs = arcsOf(window, run.upper);
  const share = SHARE_WORTH_RESTRICTING[!run.best ? "withoutPath" : tree ? "withTree" : "otherwise"];
  if (arcs.length >= share * problem.network.arcCount)
    return race.search(window, run, () => challengerIn(window, run, tree));
  if (arcs.length === 0) return run.exhausted();
  return race.search(await windowOf(restrict(problem, arcs), run.upper, run), run, challengerIn);
}

function challengerIn(window: Window, run: Run, tree = new ColourTree(window, run)): Search {
  const colours = new ColourSearch(tree, run);
  return repeatsFavourJoin(window.problem, window.toTarget, run) ? new Tandem(colours, window, run) : colours;
}
