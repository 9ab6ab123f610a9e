// The lines of a map: the network, and the route over it.
import { straight } from "../drawing/curves.js";
import { FAINT, WIDTHS } from "../drawing/edges.js";
import type { LegendItem } from "../drawing/types.js";
import { bandWidth, stripesOf } from "../drawing/strokes.js";
import { DOTTED, GREY, stylesOf, type GraphStyles, type Style } from "../drawing/styles.js";
import type { Edge, Graph, Point } from "../graph/graph.js";
import { listsBy } from "../support/groups.js";
import { isInView, type MapView } from "./map-layout.js";
import type { Trace } from "./marks.js";

export interface Tracks {
  traces: Trace[];
  items: LegendItem[];
}

/** A legend of more colours than this would dwarf the map. */
const MOST_LISTED = 30;

function stripesBetween(a: Point, b: Point, styles: Style[], band: number): Trace[] {
  return stripesOf(straight(a, b), styles, band).map(({ curve, ...pen }) => ({ ...pen, points: [curve[0], curve[3]] }));
}

/** Lines on one track lie side by side. Without `kind`, a colour is grey unless its name gives it a hue or it is in a set. */
export function networkTracks(
  graph: Graph,
  view: MapView,
  { styles, used, fixed, colourless }: GraphStyles,
  { faint, kind }: { faint: boolean; kind?: (edge: Edge) => string },
): Tracks {
  const edges = graph
    .edges()
    .filter(({ index }) => [graph.from, graph.to].some((ends) => isInView(view, view.at[ends[index]])));
  const coloured = edges.filter(({ colours }) => colours.length > 0);
  const namesOf = (edge: Edge): readonly string[] => (kind ? [kind(edge)] : edge.colours);
  const names = kind
    ? [...new Set(coloured.flatMap(namesOf))].filter(Boolean)
    : used.filter((colour) => fixed.has(colour) || graph.colourSets).map((colour) => graph.colours.name(colour));
  const pens = kind ? stylesOf(names) : names.map((name) => styles[graph.colours.indexOf(name)]);
  const solid = new Map(names.map((name, i): [string, Style] => [name, { ...pens[i], dash: [] }]));

  const endsOf = ({ index }: Edge): number[] => [graph.from[index], graph.to[index]].sort((u, v) => u - v);
  const traces = [...listsBy(edges, (edge) => endsOf(edge).join()).values()].flatMap((track) => {
    const [a, b] = endsOf(track[0])
      .map((v) => view.at[v])
      .sort((p, q) => p[0] - q[0]);
    const lines = track.filter(({ colours }) => colours.length > 0).flatMap(namesOf);
    const byHue = new Map(lines.map((name) => solid.get(name) ?? GREY).map((style) => [style.hue, style]));
    const stripes = byHue.size > 0 ? [...byHue.values()] : [DOTTED];
    const band = faint ? 1.1 * stripes.length : Math.min(5, 0.6 + 1.3 * stripes.length);
    return stripesBetween(a, b, stripes, band).map((trace) => ({
      ...trace,
      opacity: faint || trace.style === GREY ? FAINT : undefined,
    }));
  });
  const items: LegendItem[] = solid.size <= MOST_LISTED ? Array.from(solid, ([text, style]) => ({ text, style })) : [];
  if (coloured.length < edges.length) items.push({ text: colourless.text, style: DOTTED, width: 2 });
  return { traces, items };
}

/** Consecutive edges of one colour make one trace, so that its dashes run on. */
export function routeTracks(
  graph: Graph,
  { at }: MapView,
  { styles, colourless }: GraphStyles,
  edges: readonly Edge[],
): Tracks {
  const traces: Trace[] = [];
  const items = new Map<string, LegendItem>();
  for (const { from, to, colour, colours = [colour] } of edges) {
    const [a, b] = [from, to].map((name) => at[graph.vertices.indexOf(name)]);
    const lines: LegendItem[] = colours.map((text) => ({ text, style: styles[graph.colours.indexOf(text)] ?? GREY }));
    if (lines.length === 0) lines.push({ text: colourless.text, style: DOTTED });
    for (const line of lines) items.set(line.text, line);
    const band = colours.length > 0 ? bandWidth(lines.length, WIDTHS.bold) : 3;
    const last = traces.at(-1);
    if (lines.length === 1 && last?.style === lines[0].style && last.points.at(-1) === a) last.points.push(b);
    else
      traces.push(
        ...stripesBetween(
          a,
          b,
          lines.map(({ style }) => style),
          band,
        ),
      );
  }
  return { traces, items: [...items.values()] };
}
