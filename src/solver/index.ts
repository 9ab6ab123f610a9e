export {
  frontier,
  minimumColourPath,
  type Frontier,
  type FrontierPoint,
  type FrontierSolveOptions,
  type UnprovedPoint,
  type MinimumColourResult,
} from "./frontier.js";
export { simplePaths } from "./methods/brute-force.js";
export { publishedPenalties } from "./methods/heuristic.js";
export { reduce } from "./methods/reduction.js";
export * from "./milp/index.js";
export type { Answer, ReaderMethod } from "./reader-method.js";
export { solve, type SolveOptions } from "./solve.js";
export { recordSteps } from "./record-steps.js";
export type { ReportedStep } from "./reported-step.js";
export type { InnerState, Step, TreeNode } from "./steps.js";
export { summarise } from "./summary.js";
export { METHOD_TABLE, METHODS, type MethodFacts, type MethodName } from "./table.js";
export { watchRuns, type Watcher } from "./watcher.js";
export type { Controls, Result, Stats, Status, StopReason } from "./types.js";
