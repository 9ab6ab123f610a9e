// "kcsp/controls": the player, for a page that shows the output of `interact`, `stepper`, `row` or `column`. It loads
// neither Plot nor the solver.
//
// 1. Prefer an output's CONTROLS_MIME to its other forms, and put CONTROLS_CSS in the page once.
// 2. At build time, write controlsHtml(data).
// 3. In the browser, call mountControls(element, data, { sanitise, render }), with or without step 2.
// 4. For frames on demand, give the worker's Host a `live(render)` that keeps the function and returns an id. The id
//    arrives as data.live. While the worker still has the function, pass a `render` that calls it: its argument and
//    its result are plain data. Without `render`, such controls ask for the cell to be run.
export { CAPTION_MIME, CONTROLS_MIME, isControlsData } from "./data.js";
export type { ControlData, ControlsData, Frame, Render, Setting } from "./data.js";
export { controlsHtml } from "./html.js";
export { mountControls, type Mounted, type MountOptions } from "./mount.js";
export { CONTROLS_CSS } from "./styles.js";
