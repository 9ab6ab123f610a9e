// Draws what the lab describes: counterexamples and comparisons.
import type { Panel, Part } from "../course/lab/picture.js";
import { describeGraph } from "../figures/describe.js";
import { drawAny, type Figure } from "../figures/index.js";
import { drawSpread } from "../figures/spread.js";
import { tableOf, tableText } from "../figures/table.js";

type Text = { kind: "text"; text: string };
type Drawing = { kind: "figure"; figure: Figure };
type Titled = { kind: "column"; title: string; views: (Text | Drawing)[] };
type PartView =
  Text | Drawing | { kind: "row"; views: Titled[] } | { kind: "table"; html: string; text: string; rows: object[] };

/** Two of these fit side by side in a cell's output, and one on a phone. */
const PANEL_WIDTH = 330;

function panelView({ title, instance, ...options }: Panel): Titled {
  const legend = options.labels !== "none";
  const figure = drawAny(instance, undefined, { ...options, legend, width: PANEL_WIDTH });
  const view: Text | Drawing = figure ? { kind: "figure", figure } : { kind: "text", text: describeGraph(instance) };
  return { kind: "column", title, views: [view] };
}

export function partView(part: Part): PartView {
  if ("text" in part) return { kind: "text", text: part.text };
  if ("panels" in part) return { kind: "row", views: part.panels.map(panelView) };
  if ("spread" in part) return { kind: "figure", figure: drawSpread(part.spread) };
  return { kind: "table", html: tableOf(part.table), text: tableText(part.table), rows: part.table };
}
