// The exercises, one file to a lesson, named by its slug. A line here is all that a further file needs.
export { THE_PROBLEM } from "./the-problem.js";
export { NP_HARDNESS } from "./np-hardness.js";
export { THE_HEURISTIC } from "./the-heuristic.js";
export { THE_MILP } from "./the-milp.js";
export { STRONGER_MODELS } from "./stronger-models.js";
export { EXACT_SEARCH } from "./exact-search.js";
export { EXPERIMENTS } from "./experiments.js";
export { A_REAL_NETWORK } from "./a-real-network.js";
export { RELAXATIONS } from "./relaxations.js";
export { CUTTING_PLANES } from "./cutting-planes.js";
export { INSIDE_AUTO } from "./inside-auto.js";
export { THE_COLOUR_SEARCH } from "./the-colour-search.js";
export { SHARED_RISKS } from "./shared-risks.js";
