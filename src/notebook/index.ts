// "kcsp/notebook": what a cell needs besides the solver.
export { check } from "../course/exercises/index.js";
export { claim } from "./claim.js";
export { setDisplay, type Display } from "./display.js";
export { setHost, type Bundle, type Host } from "./host.js";
export { show, type Showable } from "./show.js";
