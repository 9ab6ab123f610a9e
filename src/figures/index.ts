// "kcsp/figures": pictures as SVG text, drawn with Observable Plot.
import * as ObservablePlot from "./plot.js";

/** Observable Plot, for the marks of a `chart`. Its `plot` needs no DOM, and draws in the same style. */
export import Plot = ObservablePlot;
export { isDrawable } from "../drawing/scene.js";
export { layoutOf } from "../drawing/layout.js";
export { colourStyles, PALETTE, type Style } from "../drawing/styles.js";
export { escapeMarkup } from "../support/markup.js";
export { chart } from "./chart.js";
export type { Figure } from "./figure.js";
export { filesOf, type FigureFiles } from "./files.js";
export { drawFrontier, type FrontierOptions } from "./frontier.js";
export { drawGraph, type GraphFigureOptions } from "./graph.js";
export { drawMap, legsOf, type MapOptions } from "./map.js";
export { drawAny, drawRoute } from "./result.js";
export { drawStep, type StepPicture } from "./step.js";
export { drawTree, type TreeOptions } from "./tree.js";
export { tableOf } from "./table.js";
