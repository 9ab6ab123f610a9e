import type { GraphFigureOptions } from "../figures/index.js";
import { bundleOfView } from "./bundle.js";
import { recordView } from "./controls/record.js";
import { display, goesToHost, hasDisplay } from "./display.js";
import { viewOf, type Showable } from "./view.js";

/**
 * Displays a graph, instance, result, frontier, figure or plot as a picture, a list of objects as a table, and a text
 * as a paragraph. Outside a notebook it prints a description.
 * @example show(await solve(fiveVertexExample()));
 */
export function show(what: Showable, options: GraphFigureOptions = {}): void {
  const view = viewOf(what, options);
  if (recordView(view)) return;
  if (view.kind === "text" && !goesToHost()) console.log(view.text);
  else if (view.kind === "table" && !hasDisplay()) console.table(view.rows);
  else display(bundleOfView(view));
}
