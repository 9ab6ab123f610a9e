export { configureHighs } from "./highs.js";
export { INEQUALITIES, type Inequality } from "./inequalities.js";
export {
  buildModel,
  lpRelaxation,
  solveModel,
  type FlowModel,
  type ModelOptions,
  type ModelSolution,
} from "./inspect.js";
export { modelLatex, writeLp } from "./flow-text.js";
export { sum, type Constraint, type Expression, type Linear, type Variable } from "./modelling/expression.js";
export { flowModel } from "./modelling/flow-model.js";
export { Model } from "./modelling/model.js";
export type { Solution } from "./modelling/solution.js";
export type { ModelSolveOptions } from "./modelling/solve.js";
export type { VariableOptions, Variables } from "./modelling/variables.js";
export type { Sense } from "./program.js";
export { violation, type Row, type RowFamily } from "./rows.js";
