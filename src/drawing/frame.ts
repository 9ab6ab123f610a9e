// From a graph's own coordinates to a picture of a definite size.
import type { Graph, Point } from "../graph/graph.js";
import { listsBy } from "../support/groups.js";
import { distance, samples, type Curve } from "./curves.js";
import { boxOf } from "./labels.js";
import { layoutOf } from "./layout.js";
import { MOST_PATTERNS } from "./styles.js";
import type { Scene, SceneOptions } from "./types.js";

/** Pixels. A figure as wide as `PHONE_WIDTH` keeps its text above 11 px between the margins of a 375 px screen. */
export const PHONE_WIDTH = 370;
const [USUAL_WIDTH, USUAL_EDGE, MOST_HEIGHT, MARGINS] = [560, 130, 440, 54];

/** With more edges than this, only those that stand out are labelled. */
export const isCrowded = (graph: Graph): boolean => graph.edgeCount > 45;

/** The least length of a typical edge that leaves room for its label. It ignores the path, so that steps hold still. */
function shortestEdge(graph: Graph, { labels, flow }: SceneOptions): number {
  if (isCrowded(graph)) return 30;
  if (labels === "none" || (flow && !labels)) return 70;
  const brief = labels === "cost" || (!labels && graph.colourCount <= MOST_PATTERNS);
  return brief && graph.edgeCount <= 2 * graph.vertexCount ? 85 : USUAL_EDGE;
}

/**
 * The pixels to one unit of y. A dense graph in layers has its columns spread upwards, where a phone has room; any
 * other graph keeps its proportions.
 */
function verticalScale(graph: Graph, points: Point[], scale: number): number {
  const columns = [...listsBy(points, ([x]) => x).values()];
  const inLayers =
    2 * columns.length <= points.length && graph.from.every((u, e) => points[u][0] !== points[graph.to[e]][0]);
  if (!inLayers || graph.edgeCount <= 2 * graph.vertexCount) return scale;
  const tallest = columns.reduce((most, column) => (column.length > most.length ? column : most), []);
  const heights = tallest.map(([, y]) => y);
  const span = Math.max(...heights) - Math.min(...heights);
  const wanted = Math.min(MOST_HEIGHT, (isCrowded(graph) ? 60 : 90) * (tallest.length - 1));
  return span > 0 ? Math.max(scale, Math.min(2.5 * scale, wanted / span)) : scale;
}

export interface Projection {
  centres: Point[];
  /** Pixels to one unit of the graph's coordinates. */
  scale: number;
  toPixels(point: Point): Point;
}

/** Scales the graph to a phone's width if that leaves room, and never beyond a comfortable length of edge. */
export function projectionOf(graph: Graph, root: number, options: SceneOptions): Projection {
  const { width, canvas, discs = [] } = options;
  const points = layoutOf(graph, Math.max(root, 0));
  const [across, down] = [0, 1].map((axis) => {
    const rims = discs.flatMap(({ centre, radius }) => [centre[axis] - radius, centre[axis] + radius]);
    const values = [...points.map((point) => point[axis]), ...rims];
    return Math.max(...values) - Math.min(...values);
  });
  const lengths = Array.from(graph.from, (u, e) => distance(points[u], points[graph.to[e]])).filter(Boolean);
  const typical = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 1;
  const widest = width ?? USUAL_WIDTH;
  const most = Math.min(USUAL_EDGE / typical, (widest - 50) / across, (MOST_HEIGHT * widest) / USUAL_WIDTH / down);
  const enough = Math.max((PHONE_WIDTH - MARGINS) / across, shortestEdge(graph, options) / typical);
  const scale = canvas ? 1 : width ? most : Math.min(most, enough);
  const upwards = canvas || discs.length > 0 ? scale : verticalScale(graph, points, scale);
  const toPixels = ([x, y]: Point): Point => [x * scale, (canvas?.[1] ?? 0) - y * upwards];
  return { centres: points.map(toPixels), scale, toPixels };
}

/** Moves the drawing so that it starts at the top left, and measures it. */
export function framed(scene: Omit<Scene, "legend" | "width" | "height">, room = 4): Omit<Scene, "legend"> {
  const boxes = [
    ...scene.labels.map(boxOf),
    ...scene.vertices.map(({ centre: [x, y], radius }) =>
      [-1, -1, 1, 1].map((sign, side) => (side % 2 ? y : x) + sign * (radius + room)),
    ),
    ...scene.discs.map(({ centre: [x, y], radius }) => [x - radius, y - radius, x + radius, y + radius]),
    ...scene.edges.flatMap(({ curve }) => samples(curve, 4).map(([x, y]) => [x - 6, y - 6, x + 6, y + 6])),
  ];
  const extreme = (side: number, pick: typeof Math.min): number =>
    boxes.reduce((most, box) => pick(most, box[side]), boxes[0]?.[side] ?? 0);
  const [left, top] = [extreme(0, Math.min), extreme(1, Math.min)];
  const [right, bottom] = [extreme(2, Math.max), extreme(3, Math.max)];
  const width = Math.ceil(Math.max(right - left + 16, 280));
  const move = ([x, y]: Point): Point => [x - (left + right - width) / 2, y - top + 8];
  const moved = <Part extends { centre: Point }>(part: Part): Part => ({ ...part, centre: move(part.centre) });
  return {
    width,
    height: Math.ceil(bottom - top + 16),
    vertices: scene.vertices.map(moved),
    edges: scene.edges.map((edge) => ({
      ...edge,
      curve: edge.curve.map(move) as Curve,
      strokes: edge.strokes.map((stroke) => ({ ...stroke, curve: stroke.curve.map(move) as Curve })),
      arrow: edge.arrow?.map(move),
    })),
    groups: scene.groups,
    discs: scene.discs.map(moved),
    tints: scene.tints.map(moved),
    labels: scene.labels.map(moved),
  };
}
