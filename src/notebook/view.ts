// Whatever can be shown is first made into a view, which suits an output, a layout and a frame of controls alike.
import { describeGraph } from "../figures/describe.js";
import { drawAny, drawFrontier, type Figure, type GraphFigureOptions } from "../figures/index.js";
import { figureOfPlot } from "../figures/plot.js";
import { tableOf, tableText } from "../figures/table.js";
import type { Graph } from "../graph/graph.js";
import type { PartialInstance } from "../graph/instance.js";
import type { Frontier } from "../solver/frontier.js";
import { originOf } from "../solver/origin.js";
import { summarise } from "../solver/summary.js";
import type { Result } from "../solver/types.js";
import { InputError, quote } from "../support/errors.js";
import type { Bundle } from "./host.js";

/**
 * Whatever `show` can display: a graph, instance, result, frontier, figure, plot, text, layout or list of rows,
 * `{ bundle }`, or an object whose `[Symbol.for("kcsp.show")]()` method returns any of those.
 */
export type Showable = string | object;

export type View =
  | { kind: "text"; text: string }
  | { kind: "figure"; figure: Figure; caption?: string }
  | { kind: "table"; html: string; text: string; rows: readonly object[] }
  | { kind: "bundle"; bundle: Bundle }
  | { kind: "row" | "column"; title?: string; views: View[] };

const SHOW = Symbol.for("kcsp.show");
const VIEW = Symbol.for("kcsp.view");

/** A view that is ready made, as something to show. */
export const showableOf = (view: View): object => ({ [VIEW]: view });

type Fields = Record<string | symbol, unknown>;
const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

// Values are known by their shape, because a kernel and its cells may load different copies of kcsp.
const isGraph = (value: unknown): value is Graph =>
  isObject(value) && typeof value.edge === "function" && typeof value.edgeCount === "number";
const isResult = (value: Fields): value is Fields & Result =>
  isObject(value.stats) && typeof value.lowerBound === "number" && Array.isArray(value.path) && "status" in value;
const isFrontier = (value: Fields): value is Fields & Frontier =>
  Array.isArray(value.points) && typeof value.complete === "boolean";

function instanceView(instance: PartialInstance & { notes?: string[] }, options: GraphFigureOptions): View {
  const notes = (instance.notes ?? []).map((note) => `Note: ${note}`);
  const figure = drawAny(instance, undefined, options);
  if (figure) return { kind: "figure", figure, caption: notes.join("\n") };
  return { kind: "text", text: [...notes, `${describeGraph(instance)} It is too large to draw.`].join("\n") };
}

function resultView(result: Result, options: GraphFigureOptions): View {
  const instance = originOf(result);
  const figure = instance && drawAny(instance, result, options);
  return figure ? { kind: "figure", figure, caption: summarise(result) } : { kind: "text", text: summarise(result) };
}

export const tableView = (rows: readonly object[]): View => ({
  kind: "table",
  html: tableOf(rows),
  text: tableText(rows),
  rows,
});

/** The view of a value that is a picture in itself; undefined for a text, a list or anything else. */
export function pictureOf(value: unknown, options: GraphFigureOptions = {}): View | undefined {
  if (!isObject(value)) return undefined;
  if (typeof value[SHOW] === "function") return together(viewsOf(value[SHOW](), options));
  if (value[VIEW]) return value[VIEW] as View;
  if (isGraph(value)) return instanceView({ graph: value }, options);
  if (isResult(value)) return resultView(value, options);
  if (isGraph(value.graph)) return instanceView({ ...value, graph: value.graph }, options);
  if (isFrontier(value)) return { kind: "figure", figure: drawFrontier(value) };
  if (typeof value.svg === "string" && value.svg.includes("<svg"))
    return { kind: "figure", figure: { svg: value.svg, alt: String(value.alt ?? "A figure.") } };
  if (isObject(value.bundle) && Object.keys(value.bundle).some((mime) => mime.includes("/")))
    return { kind: "bundle", bundle: value.bundle };
  const figure = figureOfPlot(value);
  return figure && { kind: "figure", figure };
}

/** The view of one thing. A list is a table. */
export function viewOf(what: unknown, options: GraphFigureOptions = {}): View {
  if (typeof what === "string") return { kind: "text", text: what };
  if (!isObject(what)) throw new InputError(`show cannot draw ${quote(what)}. Use console.log.`);
  if (typeof what.then === "function")
    throw new InputError("show was given a promise. Put await before the call that made it.");
  const view = pictureOf(what, options) ?? (Array.isArray(what) ? tableView(what) : undefined);
  if (view) return view;
  throw new InputError(
    "show draws a graph, an instance, a result, a frontier, a figure, a plot, a text or a list of objects.",
  );
}

/** The views of one thing or of a list of things. A list of plain objects is one table, and a blank is left out. */
export function viewsOf(what: unknown, options: GraphFigureOptions = {}): View[] {
  if (what === undefined || what === null || what === false) return [];
  if (typeof what === "number" || what === true) return [{ kind: "text", text: String(what) }];
  if (!Array.isArray(what)) return [viewOf(what, options)];
  const pictures = what.map((item) => pictureOf(item, options));
  const isRow = (item: unknown, i: number): boolean =>
    isObject(item) && !Array.isArray(item) && !pictures[i] && typeof item.then !== "function";
  if (what.length > 0 && what.every(isRow)) return [tableView(what)];
  return what.flatMap((item, i) => pictures[i] ?? viewsOf(item, options));
}

/** Several views as one. A figure keeps the text that follows it as its caption. */
export function together(views: View[]): View {
  const [first, second] = views;
  if (views.length === 2 && first.kind === "figure" && !first.caption && second.kind === "text")
    return { ...first, caption: second.text };
  return views.length === 1 ? first : { kind: "column", views };
}
