// Where things go on a map: its stations, and names that keep off the track.
import { between, distance } from "../drawing/curves.js";
import { PHONE_WIDTH } from "../drawing/frame.js";
import { around, boxOf, placeLabels, type Ink, type Label } from "../drawing/labels.js";
import type { Graph, Point } from "../graph/graph.js";
import { InputError } from "../support/errors.js";
import type { Trace } from "./marks.js";

export interface MapView {
  width: number;
  height: number;
  /** Each vertex, in pixels. */
  at: Point[];
}

export const MAP_FONT = 13;
const WIDEST = 560;

/** One scale in both directions, such that the chosen vertices fill the frame; with none chosen, all of them. */
export function viewOf(graph: Graph, chosen: number[], size: { width?: number; height?: number }): MapView {
  const points = Array.from({ length: graph.vertexCount }, (_, v) => graph.position(v));
  if (!points.every((point) => point !== undefined)) throw new InputError("A map needs a position for every vertex.");
  const zoomed = chosen.length > 0;
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
    const values = (zoomed ? chosen.map((v) => points[v]) : points).map((point) => point[axis]);
    return [Math.min(...values), Math.max(...values)];
  });
  const margin = zoomed ? 36 : 16;
  const { height = 400 } = size;
  const tallest = (height - 2 * margin) / (top - bottom);
  const needed = Math.ceil(tallest * (right - left) + 3 * margin) || 0;
  const { width = zoomed ? PHONE_WIDTH + 30 : Math.min(WIDEST, Math.max(PHONE_WIDTH, needed)) } = size;
  const fit = Math.min((width - 3 * margin) / (right - left), tallest);
  const scale = Number.isFinite(fit) ? fit : 1;
  const at = points.map(([x, y]): Point => [
    width / 2 + (x - (left + right) / 2) * scale,
    height / 2 - (y - (bottom + top) / 2) * scale,
  ]);
  return { width, height, at };
}

export const isInView = ({ width, height }: MapView, [x, y]: Point): boolean =>
  x > 0 && x < width && y > 0 && y < height;

/** Points a few pixels apart along the traces. */
function inkOf(view: MapView, traces: Trace[], weight: number): Ink[] {
  return traces.flatMap(({ points }) =>
    points.slice(1).flatMap((end, i) => {
      const steps = Math.min(200, Math.ceil(distance(points[i], end) / 5));
      const along = Array.from({ length: steps }, (_, step) => between(points[i], end, step / steps));
      return along.filter((point) => isInView(view, point)).map((point) => ({ point, weight }));
    }),
  );
}

/** Names keep off the route above all, and then off the network. One that stands far away gets a leader line. */
export function namesOn(
  view: MapView,
  stations: Map<string, Point>,
  traces: { route: Trace[]; network: Trace[] },
): { labels: Label[]; leaders: Point[][] } {
  const wanted = [...stations].map(([text, point]) => {
    const label = { text, size: MAP_FONT, role: "vertex" as const };
    const slidIntoView = ([x, y]: Point): Point => {
      const [left, , right] = boxOf({ ...label, centre: [x, y] });
      return [x + Math.max(0, 2 - left) - Math.max(0, right + 2 - view.width), y];
    };
    const spots = [10, 18, 30, 44, 60].flatMap((gap) => around(point, gap, text, MAP_FONT)).map(slidIntoView);
    return { ...label, spots: spots.filter(([, y]) => y > MAP_FONT / 2 && y < view.height - MAP_FONT / 2) };
  });
  const solids = [...stations.values()].map(([x, y]) => [x - 6, y - 6, x + 6, y + 6]);
  const networkWeight = traces.route.length > 0 ? 0.4 : 4;
  const labels = placeLabels(wanted, solids, [
    ...inkOf(view, traces.route, 500),
    ...inkOf(view, traces.network, networkWeight),
  ]);
  const leaders = labels.flatMap((label) => {
    const station = stations.get(label.text) ?? label.centre;
    const [left, top, right, bottom] = boxOf(label);
    const inset = 0.08 * (right - left);
    const nearest: Point = [
      Math.max(left + inset, Math.min(right - inset, station[0])),
      Math.max(top, Math.min(bottom, station[1])),
    ];
    return distance(station, nearest) > 17 ? [[station, nearest]] : [];
  });
  return { labels, leaders };
}
