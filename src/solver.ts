// "kcsp/solver": everything in "kcsp" but the file formats, and so no CSV or XML parser.
export { GraphBuilder } from "./graph/builder.js";
export { InputError } from "./graph/errors.js";
export { Graph, type Edge, type Point } from "./graph/graph.js";
export type { Instance, PartialInstance } from "./graph/instance.js";
export { LIMITS } from "./graph/limits.js";
export { digraph, graph, type EdgeInput, type GraphOptions } from "./graph/literal.js";
export type { Name } from "./graph/names.js";
export type { Route } from "./graph/route.js";
export * from "./generators/examples.js";
export { seeded, type Random } from "./generators/seeded.js";
export { simplePaths } from "./methods/brute-force.js";
export * from "./methods/types.js";
export { solve } from "./solve.js";
export {
  frontier,
  minimumColourPath,
  type Frontier,
  type FrontierPoint,
  type MinimumColourResult,
} from "./frontier.js";
export { gridInstance, type GridOptions } from "./generators/grid.js";
export { layeredInstance, type LayeredOptions } from "./generators/layered.js";
export { randomInstance, type RandomOptions } from "./generators/random.js";
export { publishedPenalties } from "./methods/heuristic.js";
export { reduce } from "./methods/reduction.js";
export { checkPath, type Claim, type Verdict } from "./graph/check.js";
export { fromSat, parseFormula, type Formula } from "./generators/sat.js";
export { fromSetCover, type Reduction, type SetCover } from "./generators/set-cover.js";
export { configureHighs } from "./milp/highs.js";
export { INEQUALITIES, type Inequality } from "./milp/inequalities.js";
export {
  buildModel,
  lpRelaxation,
  solveModel,
  type FlowModel,
  type ModelOptions,
  type ModelSolution,
} from "./milp/inspect.js";
export { modelLatex } from "./milp/latex.js";
export { writeLp } from "./milp/lp-file.js";
export { violation, type Row, type RowFamily } from "./milp/rows.js";
export { summarise } from "./methods/summary.js";
export {
  bridgedExample,
  EXAMPLES,
  FORMULA_EXAMPLE,
  networkExample,
  rotatedExample,
  SET_COVER_EXAMPLE,
  smallLayeredExample,
  splitExample,
  trapExample,
} from "./generators/lesson-examples.js";
