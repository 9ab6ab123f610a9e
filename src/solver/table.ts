// The one table of methods. The library, the command line, the site and the tests all read it, so a method that is
// listed here is offered everywhere, and is compared with brute force.
import { auto, autoSeries } from "./auto/auto.js";
import { beamSearch } from "./auto/beam-search.js";
import { branchAndBound } from "./methods/branch-and-bound.js";
import { bruteForce } from "./methods/brute-force.js";
import { dijkstra } from "./methods/dijkstra.js";
import { dynamicProgramming } from "./methods/dynamic-programming.js";
import { heuristic } from "./methods/heuristic.js";
import { milp, pathCuts, reducedMilp } from "./milp/methods.js";
import type { Method } from "./run.js";

/** One row of `METHOD_TABLE`. */
export interface MethodFacts {
  /** What a menu calls it. */
  title: string;
  /** Whether it ends with a proof, given enough time and memory. */
  exact: boolean;
  /** Whether it reports its moves to `onStep`. */
  steps: boolean;
  /** The options that it reads, besides the limits that every method honours. */
  options: readonly ("penalties" | "inequalities")[];
  /** The lesson that teaches it: the name of its notebook, without the number. */
  lesson: string;
  /** The method itself. Call it through `solve`. */
  run: Method;
  /** Makes a copy of the method that shares work between calls with ever smaller k. `frontier` uses it. */
  series?: () => Method;
}

const ROWS = {
  auto: {
    title: "kcsp's own search",
    exact: true,
    steps: true,
    options: [],
    lesson: "inside-auto",
    run: auto,
    series: autoSeries,
  },
  heuristic: {
    title: "Penalised Dijkstra",
    exact: false,
    steps: true,
    options: ["penalties"],
    lesson: "the-heuristic",
    run: heuristic,
  },
  "beam-search": {
    title: "Beam search",
    exact: false,
    steps: true,
    options: ["penalties"],
    lesson: "the-colour-search",
    run: beamSearch,
  },
  milp: {
    title: "The flow model",
    exact: true,
    steps: true,
    options: ["inequalities"],
    lesson: "the-milp",
    run: milp,
  },
  "reduced-milp": {
    title: "Reduction, then the flow model",
    exact: true,
    steps: true,
    options: ["penalties", "inequalities"],
    lesson: "exact-search",
    run: reducedMilp,
  },
  "path-cuts": {
    title: "Path cuts",
    exact: true,
    steps: true,
    options: ["inequalities"],
    lesson: "cutting-planes",
    run: pathCuts,
  },
  "dynamic-programming": {
    title: "Dynamic programming",
    exact: true,
    steps: true,
    options: [],
    lesson: "exact-search",
    run: dynamicProgramming,
  },
  "branch-and-bound": {
    title: "Branch and bound",
    exact: true,
    steps: true,
    options: [],
    lesson: "exact-search",
    run: branchAndBound,
  },
  "brute-force": {
    title: "Brute force",
    exact: true,
    steps: true,
    options: [],
    lesson: "the-problem",
    run: bruteForce,
  },
  dijkstra: {
    title: "Dijkstra, ignoring colours",
    exact: false,
    steps: false,
    options: [],
    lesson: "the-problem",
    run: dijkstra,
  },
} satisfies Record<string, MethodFacts>;

/** The name of one of kcsp's methods. */
export type MethodName = keyof typeof ROWS;

/** Every method by name: whether it is exact, whether it reports steps, its options and its lesson. */
export const METHOD_TABLE: Readonly<Record<MethodName, MethodFacts>> = ROWS;

/** The names that the `method` option of `solve` takes. */
export const METHODS = Object.keys(ROWS) as readonly MethodName[];
