// Observable Plot, with a `plot` that needs no DOM. Where there is a DOM, Plot is left to itself.
import * as Plot from "@observablehq/plot";
import { chartElement } from "./chart.js";
import { figureOf, type Figure } from "./figure.js";
import { FONT, wordsOf } from "./surround.js";

export * from "@observablehq/plot";

type Drawn = ReturnType<typeof Plot.plot>;

const hasDom = (options: { document?: Document }): boolean => Boolean(options.document ?? globalThis.window?.document);

/** Draws marks in the style of `chart`. `ariaLabel`, or else the title, says what the picture shows. */
export function plot(options: Plot.PlotOptions = {}): Drawn {
  if (hasDom(options)) return Plot.plot(options);
  const element = chartElement(options);
  const description = options.ariaLabel ?? [options.title, options.subtitle, options.caption].map(wordsOf).join(" ");
  if (description.trim()) element.setAttribute("aria-label", description.trim());
  return element as Drawn;
}

/** Draws the legend of a scale by itself. */
export function legend(options: Parameters<typeof Plot.legend>[0] = {}): ReturnType<typeof Plot.legend> {
  if (hasDom(options as Plot.PlotOptions)) return Plot.legend(options);
  const { color, symbol, opacity } = options as Plot.PlotOptions;
  return plot({ color, symbol, opacity, legend: true, height: 1, margin: 0, ariaLabel: "A legend." });
}

// A mark's `plot` method calls Plot's function directly, so it has to be pointed at this one.
Plot.Mark.prototype.plot = function (this: Plot.Markish, { marks = [], ...options }: Plot.PlotOptions = {}): Drawn {
  return plot({ ...options, marks: [...marks, this] });
};

function describeAxes(svg: Element): string {
  const [x, y] = ["x", "y"].map((axis) =>
    svg.querySelector(`[aria-label="${axis}-axis label"]`)?.textContent?.replace(/[↑↓←→]/g, ""),
  );
  return x && y ? `A plot of ${y.trim()} against ${x.trim()}.` : "A plot.";
}

/** What `Plot.plot` returned, as a figure; undefined for any other value. */
export function figureOfPlot(value: object): Figure | undefined {
  const node = value as Element & Partial<Plot.Plot>;
  if (node.nodeType !== 1 || typeof node.scale !== "function") return undefined;
  const svg = node.localName === "svg" ? node : [...node.children].findLast(({ localName }) => localName === "svg");
  return svg && figureOf(svg, svg.getAttribute("aria-label") ?? describeAxes(svg), FONT);
}
