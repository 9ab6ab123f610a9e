// Observable Plot to standalone SVG text, by the same code in a notebook, a build and a worker.
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom/worker";
import { escapeMarkup, NOT_XML } from "../support/markup.js";
import { mix } from "../support/seeded.js";
import { attachedSource } from "./source.js";

/** A picture, with its description. */
export interface Figure {
  /** A complete SVG document. */
  svg: string;
  /** What it shows, in words. */
  alt: string;
}

/** A page may replace these two to give figures a dark theme. Everything else is drawn in currentColor or a hue. */
export const PAPER = "#ffffff";
const INK = "#1f2328";

/** Marks whose coordinates are pixels. */
export const PIXELS: Plot.PlotOptions = {
  margin: 0,
  x: { type: "identity", axis: null },
  y: { type: "identity", axis: null },
  r: { type: "identity" },
  color: { type: "identity" },
  opacity: { type: "identity" },
};

export function plotElement(options: Plot.PlotOptions): Element & Plot.Plot {
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  return Plot.plot({ ...options, title: undefined, subtitle: undefined, caption: undefined, figure: false, document });
}

/** Rounds coordinates, which keeps stored notebooks small and the same on every machine. */
const rounded = (value: string): string =>
  value.replace(/-?\d+\.\d+(e-\d+)?/g, (number) => String(Math.round(10 * Number(number)) / 10));
const GEOMETRY = /^(d|transform|[cr]?[xy][12]?|r|width|height)$/;

function serialise(node: Node): string {
  if (node.nodeType !== 1) return escapeMarkup(node.textContent ?? "");
  const { localName, attributes, childNodes } = node as Element;
  if (localName === "style") return "";
  // The figure has one text alternative; labels on its parts would only be noise.
  const kept = [...attributes].filter(({ name }) => !name.startsWith("aria-"));
  const written = kept.map(
    ({ name, value }) => ` ${name}="${escapeMarkup(GEOMETRY.test(name) ? rounded(value) : value)}"`,
  );
  return `<${localName}${written.join("")}>${Array.from(childNodes, serialise).join("")}</${localName}>`;
}

/** Plot numbers its markers and clips with a running count. Ids made from the content do not depend on what ran before. */
function withStableIds(svg: string): string {
  const PLOT_ID = /(?<=id="|url\(#)plot-\w+-\d+/g;
  const ids = [...new Set(svg.match(PLOT_ID))];
  if (ids.length === 0) return svg;
  const hash = [...svg.replace(PLOT_ID, "")].reduce((sum, c) => mix(sum + c.charCodeAt(0)), 0) >>> 0;
  return svg.replace(PLOT_ID, (id) => `plot-${hash.toString(36)}-${ids.indexOf(id)}`);
}

export function figureOf(plot: Element, alt: string, fontSize: number): Figure {
  const [width, height] = ["width", "height"].map((name) => plot.getAttribute(name));
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" class="kcsp-figure" role="img" aria-label="${escapeMarkup(alt)}" ` +
    `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" color="${INK}" fill="currentColor" ` +
    `font-family="system-ui, sans-serif" font-size="${fontSize}" text-anchor="middle">` +
    `<rect class="paper" width="${width}" height="${height}" fill="${PAPER}"></rect>${Array.from(plot.childNodes, serialise).join("")}`;
  const drawing = withStableIds(svg.replace(NOT_XML, "\ufffd").replaceAll("var(--plot-background)", PAPER));
  return { svg: `${drawing}${attachedSource(plot)}</svg>`, alt };
}
