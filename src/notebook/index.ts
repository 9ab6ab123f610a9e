// "kcsp/notebook": what a cell needs besides the solver.
export { check } from "../exercises/index.js";
export { claim } from "./claim.js";
export { setDisplay, type Display } from "./display.js";
export { show, type Showable } from "./show.js";
