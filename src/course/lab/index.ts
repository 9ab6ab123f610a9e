// Tools for a reader who writes methods, reductions and rows: counterexamples and comparisons.
export { compare, type CompareOptions, type Comparison, type Contender } from "./compare.js";
export { counterexample, type Counterexample, type CounterexampleOptions, type Finding } from "./counterexample.js";
export { reductionCounterexample, type ReductionCounterexample, type ReductionOptions } from "./reduction.js";
export { rowCounterexample, type RowContext, type RowOptions } from "./rows.js";
export type { ComparisonRow } from "./runs.js";
export type { ComparisonSummary } from "./summary.js";
