import * as Plot from "@observablehq/plot";
import { textWidth } from "../drawing/labels.js";
import { PALETTE } from "../drawing/styles.js";
import { InputError } from "../support/errors.js";
import { chartSource } from "./chart-source.js";
import { figureOf, plotElement, type Figure } from "./figure.js";
import { attachSource } from "./source.js";
import { FONT, surround } from "./surround.js";
import { withTips } from "./tips.js";

const SIZE = { width: 540, height: 300, marginLeft: 56, marginRight: 20, marginTop: 30, marginBottom: 44 };
const WIDEST_MARGIN = 180;

/** The room that a plot's categories and facets need, where that is more than usual. */
function roomFor(plot: Plot.Plot): Partial<typeof SIZE> {
  const namesOn = (axis: "y" | "fy"): string[] => {
    const scale = plot.scale(axis);
    return scale?.type === "band" || scale?.type === "point" ? Array.from(scale.domain ?? [], String) : [];
  };
  const marginFor = (names: string[]): number =>
    Math.min(WIDEST_MARGIN, Math.ceil(names.reduce((most, name) => Math.max(most, textWidth(name, FONT)), 0)) + 34);
  const [rows, facets] = [namesOn("y"), namesOn("fy")];
  return {
    ...(marginFor(rows) > SIZE.marginLeft && { marginLeft: marginFor(rows) }),
    ...(facets.length > 0 && { marginRight: marginFor(facets), height: 100 * Math.min(facets.length, 8) + 100 }),
    ...(plot.scale("fx") && { marginTop: 44 }),
  };
}

/** Whether colour tells categories apart. Given a palette, Plot takes any numbers for categories. */
function hasCategories(plot: Plot.Plot, { color }: Plot.PlotOptions, mostNumbered: number): boolean {
  const scale = plot.scale("color");
  if (scale?.type !== "ordinal") return !scale;
  const domain = Array.from(scale.domain ?? []);
  const quantities = domain.every((value) => typeof value === "number" || value instanceof Date);
  return Boolean(color?.type) || !quantities || domain.length <= mostNumbered;
}

/**
 * A plot in the style of the other figures, as one SVG element that holds its titles and legends. Up to
 * `mostNumbered` different numbers are coloured as categories.
 */
export function chartElement(options: Plot.PlotOptions, mostNumbered = 0): Element & Plot.Plot {
  if ([options.marks].flat(Infinity as 1).some((mark) => mark instanceof Plot.Raster))
    throw new InputError("Plot.raster needs a canvas, and a cell has none. Use Plot.cell, Plot.rect or Plot.contour.");
  const { color, symbol, opacity, margin } = options;
  const draw = (room: Partial<typeof SIZE>, range?: readonly string[]): Element & Plot.Plot =>
    withTips(() =>
      plotElement({
        ...(margin === undefined ? { ...SIZE, ...room } : { width: SIZE.width, height: SIZE.height }),
        ...options,
        legend: false,
        color: { range, ...color, legend: false },
        symbol: symbol && { ...symbol, legend: false },
        opacity: opacity && { ...opacity, legend: false },
      }),
    );
  // Only a drawn plot tells what its scales are, so some plots are drawn twice.
  const palette = color?.scheme || color?.interpolate ? undefined : PALETTE;
  let plot = draw({}, palette);
  const room = roomFor(plot);
  const categories = hasCategories(plot, options, mostNumbered);
  if (!categories || Object.keys(room).length > 0) plot = draw(room, categories ? palette : undefined);
  surround(plot, options);
  attachSource(plot, chartSource(options));
  return plot;
}

/**
 * An Observable Plot chart in the style of the other figures. `alt` says what it shows, for readers who cannot see it.
 * Titles, captions and legends are drawn inside the picture.
 * @example chart("The squares grow.", { marks: [Plot.lineY([0, 1, 4, 9])] })
 */
export function chart(alt: string, options: Plot.PlotOptions): Figure {
  if (typeof alt !== "string")
    throw new InputError('chart takes a description first, as in chart("Cost falls with k", { marks }).');
  return figureOf(chartElement(options, PALETTE.length), alt, FONT);
}
