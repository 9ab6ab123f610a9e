// How each edge looks: bold on a path or with flow, faint off it, and thin where there are many.
import type { Edge, Graph } from "../graph/graph.js";
import { arrowOf, trimmed, type Curve } from "./curves.js";
import { isCrowded } from "./frame.js";
import { bandWidth, stripesOf } from "./strokes.js";
import { GREY, type GraphStyles, type Style } from "./styles.js";
import type { SceneEdge, SceneOptions } from "./types.js";

/** The edges that stand out, by index. */
export interface Emphasis {
  path: Set<number>;
  backup: Set<number>;
  flow: Map<number, number>;
}

const MOST_ARROWS = 300;
/** Widths, in pixels. */
export const WIDTHS = { bold: 4.5, usual: 2.2, faint: 1.6, colourless: 1.2 };
/** The opacity of a faint edge: as low as a dark theme allows. */
export const FAINT = 0.6;
/** What the outline of a backup path adds to an edge's width, outside and inside its line. */
export const OUTLINE = { outer: 7, inner: 4.6 };

export function emphasisOf(options: SceneOptions): Emphasis {
  const flow = new Map<number, number>();
  for (const { index, value } of options.flow ?? []) flow.set(index, (flow.get(index) ?? 0) + value);
  const [path, backup] = [options.path, options.backup].map((route) => new Set(route?.edges.map(({ index }) => index)));
  return { path, backup, flow };
}

export function edgesOf(
  graph: Graph,
  { curves, radius }: { curves: Curve[]; radius: number },
  { styles, listed, fixed, colourless }: GraphStyles,
  options: SceneOptions,
): SceneEdge[] {
  const { path, backup, flow } = emphasisOf(options);
  const crowded = isCrowded(graph);
  const isOffRoute = ({ index }: Edge): boolean =>
    !backup.has(index) && (options.flow ? !flow.has(index) : path.size + backup.size > 0 && !path.has(index));

  return graph.edges().map((edge, index) => {
    const colours = [...graph.colourIndices(index)];
    const [bold, outlined] = [path.has(index) || flow.has(index), backup.has(index)];
    const [strong, faint] = [bold || outlined, (options.faint ?? isOffRoute)(edge)];

    function lineWidth(): number {
      const share = Math.min(1, flow.get(index) ?? 1);
      if (bold) return WIDTHS.usual + (WIDTHS.bold - WIDTHS.usual) * share * (colours.length > 0 ? 1 : 0.5);
      if (outlined) return colours.length > 0 ? WIDTHS.usual : WIDTHS.colourless;
      const width = crowded ? Math.max(0.6, Math.min(1.5, 500 / graph.edgeCount)) : faint ? WIDTHS.faint : WIDTHS.usual;
      return colours.length > 0 ? width : Math.min(WIDTHS.colourless, 0.7 * width);
    }
    function styleOf(colour: number): Style {
      // In a crowd, grey lets the route stand out; but with sets of colours it would hide which edges have any.
      if (crowded && faint && !fixed.has(colour) && !graph.colourSets) return GREY;
      return crowded && (!strong || listed.length === 0) ? { ...styles[colour], dash: [] } : styles[colour];
    }

    const width = bandWidth(colours.length, lineWidth());
    const hasArrow = graph.directed && (strong || graph.edgeCount <= MOST_ARROWS);
    const head = hasArrow ? Math.min(radius + 2, 6 + 1.8 * width) : 0;
    const curve = trimmed(curves[index], radius, radius + head);
    const strokes = stripesOf(curve, colours.length > 0 ? colours.map(styleOf) : [colourless.style], width);
    const arrow = hasArrow ? arrowOf(curves[index], radius, head) : undefined;
    return { index, curve, strokes, arrow, width, strong, faint, outlined };
  });
}
