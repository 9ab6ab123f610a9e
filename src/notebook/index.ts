// "kcsp/notebook": what a cell needs besides the solver.
export { check } from "../course/exercises/index.js";
export { bundleOf } from "./bundle.js";
export { claim } from "./claim.js";
export { checkbox, choice, slider, textBox, type Control, type ControlOptions } from "./controls/inputs.js";
export { interact, type ValuesOf } from "./controls/interact.js";
export { stepper } from "./controls/stepper.js";
export { setDisplay, type Display } from "./display.js";
export { setHost, type Bundle, type Host } from "./host.js";
export { column, maths, row, titled } from "./layout.js";
export { show } from "./show.js";
export type { Showable } from "./view.js";
