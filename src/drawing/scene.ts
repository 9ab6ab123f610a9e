// Everything about a graph's drawing except the ink: shared by the SVG figure and the TikZ export.
import { InputError } from "../support/errors.js";
import type { Graph, Point } from "../graph/graph.js";
import type { PartialInstance } from "../graph/instance.js";
import { clipped, labelsOf } from "./annotate.js";
import { curvesOf, distance } from "./curves.js";
import { edgesOf, emphasisOf, WIDTHS } from "./edges.js";
import { framed, isCrowded, projectionOf } from "./frame.js";
import { legendOf } from "./legend.js";
import type { LegendItem } from "./types.js";
import { checkDiscs, discsOf, tintsOf } from "./patches.js";
import { GREY, MOST_PATTERNS, stylesFor, type GraphStyles } from "./styles.js";
import type { Scene, SceneOptions } from "./types.js";

export const MOST_DRAWN = { vertices: 500, edges: 2000 };
/** Whether a graph is small enough for `drawGraph`. */
export const isDrawable = (graph: Graph): boolean =>
  graph.vertexCount <= MOST_DRAWN.vertices && graph.edgeCount <= MOST_DRAWN.edges;

/** The radius of every vertex: most of them then keep well clear of their neighbours. */
function radiusOf(centres: Point[]): number {
  const gaps = centres.map((a, v) => Math.min(...centres.map((b, w) => (v === w ? Infinity : distance(a, b)))));
  const gap = gaps.sort((a, b) => a - b)[gaps.length >> 2] ?? Infinity;
  return Math.max(3, Math.min(15, (centres.length > 60 ? 0.18 : 0.26) * gap));
}

/** The legend's entries for colours, for edges with none, and for two paths. */
function edgeItems(graph: Graph, { styles, listed, colourless }: GraphStyles, options: SceneOptions): LegendItem[] {
  const colours = (options.legend ?? options.labels !== "colour") ? listed : [];
  const items: LegendItem[] = colours.map((colour) => ({ text: graph.colours.name(colour), style: styles[colour] }));
  if (graph.colour.includes(-1)) items.push({ ...colourless, width: WIDTHS.colourless });
  if (options.backup && options.path) items.push({ text: "path", style: GREY, width: WIDTHS.bold });
  if (options.backup) items.push({ text: "backup", style: GREY, width: WIDTHS.usual, outlined: true });
  return items;
}

export function sceneOf({ graph, source, target }: PartialInstance, options: SceneOptions = {}): Scene {
  if (!isDrawable(graph)) {
    throw new InputError(
      `${graph}: too large to draw. The limit is ${MOST_DRAWN.vertices} vertices and ${MOST_DRAWN.edges} edges.`,
    );
  }
  const ends = [source, target].map((end) => (end === undefined ? -1 : graph.vertices.indexOf(end)));
  checkDiscs(options);
  const projection = projectionOf(graph, ends[0], options);
  const { centres } = projection;
  const radius = radiusOf(centres);
  const crowded = isCrowded(graph);

  const { path, backup, flow } = emphasisOf(options);
  // A disc keeps its hue whichever path is drawn.
  const look = stylesFor(graph, options.discs?.length ? [] : [...path, ...backup, ...flow.keys()]);
  const curves = curvesOf(graph, centres, radius, crowded ? radius : 30);
  const edges = edgesOf(graph, { curves, radius }, look, options);
  const visited = new Set([...path, ...backup].flatMap((e) => [graph.from[e], graph.to[e]]));
  const vertices = [...graph.vertices].map((name, v) => ({
    name,
    centre: centres[v],
    radius,
    end: ends.includes(v),
    onPath: visited.has(v),
  }));
  const discs = discsOf(graph, options, look.styles, projection);
  // Groups keep their hues too, so they avoid those of the edges only where those do not depend on the path.
  const edgeHues = look.used.length <= MOST_PATTERNS ? look.used.map((colour) => look.styles[colour].hue) : [];
  const {
    tints,
    groups,
    items: groupItems,
  } = tintsOf(graph, options, vertices, [...edgeHues, ...discs.map(({ hue }) => hue)]);

  const parts = { vertices, edges, discs, tints, groups };
  const listed = look.listed.map((colour) => graph.colours.name(colour));
  const labels = labelsOf({ ...parts, graph, curves, flow, crowded, listed }, options);
  const scene = options.canvas
    ? { ...parts, labels, width: options.canvas[0], height: options.canvas[1] }
    : framed({ ...parts, labels }, options.room ?? (options.groups && 8));
  const items = options.legend === false ? [] : [...edgeItems(graph, look, options), ...groupItems];
  const legend = legendOf(
    items.map((item) => ({ ...item, text: clipped(item.text) })),
    scene.width,
    scene.height,
  );
  return { ...scene, height: scene.height + legend.height, legend: legend.entries };
}
