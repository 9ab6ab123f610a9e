// How each colour of a graph is drawn: a hue, and a dash pattern for readers who cannot tell the hues apart.
import type { Graph } from "../graph/graph.js";
import { casingOf, hueNamed, huesBeside, NEUTRAL } from "./hues.js";
import { livery } from "./livery.js";

export { PALETTE } from "./hues.js";

/** How one colour is drawn. */
export interface Style {
  /** As #rrggbb. */
  hue: string;
  /** Lengths on and off, in pixels; empty for a solid line. */
  dash: number[];
  /** An outline, for a hue too light for white paper or too dark for a dark theme. */
  casing?: string;
}

const DASHES = [
  [],
  [9, 4],
  [2.5, 3.5],
  [11, 3.5, 2.5, 3.5],
  [17, 4],
  [5, 4],
  [11, 3, 2.5, 3, 2.5, 3],
  [2.5, 3, 2.5, 9],
];

/** Up to this many colours each have a pattern of their own. */
export const MOST_PATTERNS = DASHES.length;

export const GREY: Style = { hue: NEUTRAL, dash: [] };
export const DOTTED: Style = { hue: NEUTRAL, dash: [2, 2.5] };

function styleOf(hue: string, dash: number[]): Style {
  const casing = casingOf(hue);
  return casing ? { hue, dash, casing } : { hue, dash };
}

/** Lines that share a hue differ in their dashes. None is dotted, as a walk is. */
const LINE_DASHES = [DASHES[0], DASHES[4], DASHES[5]];

/** The styles of Berlin's lines if most of the graph's vertices are its stations, and otherwise none. */
function lineStyles({ vertices }: Graph): Map<string, Style> {
  const stations = livery.stations.filter((name) => vertices.indexOf(name) >= 0);
  if (2 * stations.length <= vertices.size) return new Map();
  return new Map(
    livery.lines.map(([name, hue], i) => {
      const earlier = livery.lines.slice(0, i).filter(([, other]) => other === hue);
      return [name, styleOf(hue, LINE_DASHES[earlier.length % LINE_DASHES.length])];
    }),
  );
}

/** One style per name. A colour called "red" is drawn red; the others take, in order, hues unlike those `taken`. */
export function stylesOf(names: Iterable<string>, taken: readonly string[] = []): Style[] {
  const namedHues = Array.from(names, hueNamed);
  const spare = huesBeside([...taken, ...namedHues.filter((hue) => hue !== undefined)]);
  let next = 0;
  return namedHues.map((hue, i) => styleOf(hue ?? spare[next++ % spare.length], DASHES[i % DASHES.length]));
}

export interface GraphStyles {
  /** By the index of the colour. */
  styles: Style[];
  /** The colours that some edge has. */
  used: number[];
  /** The colours that a legend can tell apart. */
  listed: number[];
  /** The colours whose names decide their hues. They are never turned grey. */
  fixed: Set<number>;
  /** How to draw an edge with no colour, and what to call it. */
  colourless: { text: string; style: Style };
}

/** If there are too many colours to tell apart, those of the featured edges get the styles and the rest are grey. */
export function stylesFor(graph: Graph, featured: number[] = []): GraphStyles {
  const names = [...graph.colours];
  const lines = lineStyles(graph);
  const fixedHues = names.map((name) => lines.get(name)?.hue ?? hueNamed(name));
  const taken = fixedHues.filter((hue) => hue !== undefined);
  const used = [...new Set(graph.colourSets?.items ?? graph.colour)].sort((a, b) => a - b);
  const shown =
    used.length <= MOST_PATTERNS || featured.length === 0
      ? used
      : [...new Set(featured.flatMap((e) => [...graph.colourIndices(e)]))];
  const styled = used.every((colour) => colour < MOST_PATTERNS) ? [...names.keys()] : shown;
  const styles = fixedHues.map((hue) => (hue ? styleOf(hue, []) : GREY));
  const styledNames = styled.map((colour) => names[colour]);
  stylesOf(styledNames, taken).forEach((style, i) => (styles[styled[i]] = style));
  return {
    styles: styles.map((style, colour) => lines.get(names[colour]) ?? style),
    used,
    listed: shown.length <= MOST_PATTERNS ? shown : [],
    fixed: new Set([...names.keys()].filter((colour) => fixedHues[colour])),
    colourless: lines.size > 0 ? { text: "walk", style: DOTTED } : { text: "no colour", style: GREY },
  };
}

/**
 * How figures draw each colour of a graph, by name: for swatches and legends. Give the `path` that is drawn, if any:
 * with more than eight colours, the choice depends on it.
 * @example colourStyles(fiveVertexExample().graph).get("red")
 */
export function colourStyles(graph: Graph, path?: { edges: readonly { index: number }[] }): Map<string, Style> {
  const { styles } = stylesFor(
    graph,
    path?.edges.map(({ index }) => index),
  );
  return new Map(styles.map((style, colour) => [graph.colours.name(colour), style]));
}
