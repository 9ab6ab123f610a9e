// Titles, legends and captions drawn inside the SVG. Plot's are HTML beside it, and its colour ramp needs a canvas.
import * as Plot from "@observablehq/plot";
import { textWidth } from "../drawing/labels.js";
import { PIXELS, plotElement } from "./figure.js";

/** The size of a chart's text, in pixels. */
export const FONT = 13;
const ROW = 20;
const INSET = 6;
const RAMP = { width: 240, height: 10, bands: 60 };

/** A strip as wide as the chart, above or below it. */
interface Strip {
  height: number;
  marks: Plot.Markish[];
}

function textAt(text: string, x: number, y: number, look: Plot.TextOptions = {}): Plot.Markish {
  return Plot.text([[x, y]], { text: () => text, textAnchor: "start", ...look });
}

/** The words of a title or caption, which Plot takes as text or as a node. */
export const wordsOf = (text: unknown): string => String((text as Node | undefined)?.textContent ?? text ?? "");

function paragraph(text: unknown, width: number, fontSize: number, fontWeight?: number): Strip {
  const lines: string[] = [];
  for (const word of wordsOf(text).match(/\S+/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, fontSize) < width - 2 * INSET) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  const marks = lines.map((line, i) => textAt(line, INSET, (i + 0.6) * ROW, { fontSize, fontWeight }));
  return { height: lines.length * ROW, marks };
}

function swatches(entries: { text: string; look: Plot.DotOptions }[], width: number): Strip {
  let [x, row] = [0, 0];
  const marks = entries.map(({ text, look }) => {
    const span = textWidth(text, FONT) + 30;
    if (x > 0 && x + span > width) [x, row] = [0, row + 1];
    const [left, y] = [x + 12, (row + 0.6) * ROW];
    x += span;
    return [Plot.dot([[left, y]], { r: 4.5, ...look }), textAt(text, left + 11, y)];
  });
  return { height: (row + 1) * ROW + 4, marks };
}

function labelOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  return String(typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value);
}

/** A continuous scale, as narrow bands with an axis under them. */
function ramp(scale: Plot.Scale, paint: (value: number) => Plot.RectOptions): Strip {
  const domain = Array.from(scale.domain ?? []);
  const ends = [domain[0], domain.at(-1)];
  const type = scale.type?.replace(/^diverging-?/, "") || "linear";
  const { exponent, base, constant } = scale;
  const left = 3 * INSET;
  const axis = Plot.scale({
    x: { type: type as Plot.ScaleType, exponent, base, constant, domain: ends, range: [left, left + RAMP.width] },
  });
  const band = RAMP.width / RAMP.bands;
  const bands = Array.from({ length: RAMP.bands }, (_, i) => {
    const x1 = left + i * band;
    const look = paint(axis.invert?.(x1 + band / 2));
    return Plot.rect([0], { x1, x2: x1 + band, y1: 4, y2: 4 + RAMP.height, shapeRendering: "crispEdges", ...look });
  });
  const ticks = [ends[0], axis.invert?.(left + RAMP.width / 2), ends[1]].map((value, i) =>
    textAt(labelOf(value), left + (i * RAMP.width) / 2, RAMP.height + 16, {
      textAnchor: (["start", "middle", "end"] as const)[i],
    }),
  );
  return { height: RAMP.height + ROW + 6, marks: [bands, ticks] };
}

/** The classes of a threshold scale, whose domain is the boundaries between them. */
function classesOf(scale: Plot.Scale, format: (value: unknown) => string): { text: string; value: unknown }[] {
  const bounds = Array.from(scale.domain ?? []);
  const above = bounds.map((value, i) => ({
    text: i + 1 < bounds.length ? `${format(value)} to ${format(bounds[i + 1])}` : `${format(value)} or more`,
    value,
  }));
  return [{ text: `below ${format(bounds[0])}`, value: -Infinity }, ...above];
}

function legends(plot: Plot.Plot, options: Plot.PlotOptions, width: number): Strip[] {
  const [colour, symbol] = [plot.scale("color"), plot.scale("symbol")];
  const wanted = (name: "color" | "symbol" | "opacity"): unknown => options[name]?.legend ?? options.legend;
  const paired = colour && symbol && String(colour.domain) === String(symbol.domain);
  return (["color", "symbol", "opacity"] as const).flatMap((name) => {
    const scale = plot.scale(name);
    if (!wanted(name) || !scale?.domain || scale.type === "identity") return [];
    if (name === "symbol" && paired && wanted("color")) return [];
    const { label, tickFormat } = options[name] ?? {};
    const format = (value: unknown): string =>
      typeof tickFormat === "function" ? String(tickFormat(value, 0)) : labelOf(value);
    const paint = (value: unknown): { fill: string; fillOpacity?: number } => ({
      fill: name === "color" || (name === "symbol" && paired) ? colour?.apply(value) : "currentColor",
      fillOpacity: name === "opacity" ? scale.apply(value) : undefined,
    });
    const heading = paragraph(label, width, FONT, 600);
    if (scale.type !== "ordinal" && scale.type !== "threshold") return [heading, ramp(scale, paint)];
    const classes =
      scale.type === "threshold"
        ? classesOf(scale, format)
        : Array.from(scale.domain, (value) => ({ text: format(value), value }));
    const entries = classes.map(({ text, value }) => {
      const shape = name === "symbol" || paired ? symbol?.apply(value) : "square";
      return { text, look: { ...paint(value), stroke: paint(value).fill, symbol: shape } };
    });
    return [heading, swatches(entries, width)];
  });
}

/** Makes a plot taller, and draws its title, subtitle and legends above it and its caption below. */
export function surround(plot: Element & Plot.Plot, options: Plot.PlotOptions): void {
  const width = Number(plot.getAttribute("width"));
  const drawn = (strips: Strip[]): Element[] =>
    strips.flatMap(({ height, marks }) => (height > 0 ? [plotElement({ ...PIXELS, width, height, marks })] : []));
  const titles = [paragraph(options.title, width, FONT + 2, 600), paragraph(options.subtitle, width, FONT)];
  const above = drawn([...titles, ...legends(plot, options, width)]);
  const parts = [...above, plot, ...drawn([paragraph(options.caption, width, FONT)])];
  if (parts.length === 1) return;
  let top = 0;
  const groups = parts.map((part) => {
    const group = plot.ownerDocument.createElementNS("http://www.w3.org/2000/svg", "g");
    group.setAttribute("transform", `translate(0,${top})`);
    group.append(...part.childNodes);
    top += Number(part.getAttribute("height"));
    return group;
  });
  plot.append(...groups);
  plot.setAttribute("height", String(top));
  plot.setAttribute("viewBox", `0 0 ${width} ${top}`);
}
