// Everything about a graph's drawing except the ink: shared by the SVG figure and the TikZ export.
import { InputError } from "../graph/errors.js";
import type { Edge, Graph, Point } from "../graph/graph.js";
import type { PartialInstance } from "../graph/instance.js";
import { between, curvesOf, distance, normal, pointAt, samples, shifted, trimmed, type Curve } from "./curves.js";
import { around, beside, boxOf, placeLabels, textWidth, type Label, type Wanted } from "./labels.js";
import { layoutOf } from "./layout.js";
import { legendOf, type LegendEntry } from "./legend.js";
import { GREY, stylesFor, type Style } from "./styles.js";

export interface SceneOptions {
  /** A result, route or step whose edges stand out. */
  path?: { edges: readonly { index: number }[] };
  /** Values of x, from a model's solution. Edges that carry some are labelled with it, and the rest fade. */
  flow?: readonly { index: number; value: number }[];
  /** Which edges fade. Default: those off the path, or with no flow. */
  faint?: (edge: Edge) => boolean;
  /** What each edge says. Default: its cost, and its colour too if there are more than eight. */
  labels?: "cost" | "colour" | "both" | "none" | ((edge: Edge) => string);
  /** Short texts to put beside vertices, by vertex name. */
  notes?: Readonly<Record<string, string>>;
  legend?: boolean;
  /** The width to aim for, in pixels. */
  width?: number;
  /** Pixels to keep free around the vertices, so that the picture holds still as its labels come and go. */
  room?: number;
  /** A fixed canvas in pixels, for an editor. The graph's positions are then pixels too, up from the bottom left. */
  canvas?: readonly [width: number, height: number];
}

export interface SceneEdge {
  index: number;
  curve: Curve;
  /** The corners of the arrowhead. */
  arrow?: Point[];
  style: Style;
  width: number;
  strong: boolean;
  faint: boolean;
}

export interface Scene {
  width: number;
  height: number;
  vertices: { name: string; centre: Point; radius: number; end: boolean; onPath: boolean }[];
  edges: SceneEdge[];
  labels: Label[];
  legend: LegendEntry[];
}

export const MOST_DRAWN = { vertices: 500, edges: 2000 };
export const isDrawable = (graph: Graph): boolean =>
  graph.vertexCount <= MOST_DRAWN.vertices && graph.edgeCount <= MOST_DRAWN.edges;

/** With more edges than this, only those that stand out are labelled. */
const MOST_LABELLED = 45;
const MOST_ARROWS = 300;
const [FONT, USUAL_WIDTH, USUAL_EDGE, MOST_HEIGHT] = [14, 560, 130, 440];

const clipped = (text: string): string => (text.length > 28 ? `${[...text].slice(0, 26).join("")}…` : text);

/** A fraction such as 1/3 where the value is one, and otherwise two decimals. */
export function fraction(value: number): string {
  const denominator = [1, 2, 3, 4, 5, 6, 7, 8].find((d) => Math.abs(value * d - Math.round(value * d)) < 1e-6);
  if (!denominator) return value.toFixed(2);
  return denominator === 1 ? String(Math.round(value)) : `${Math.round(value * denominator)}/${denominator}`;
}

/** Pixel positions, scaled so that a typical edge has a comfortable length if the width allows. */
function centresOf(graph: Graph, root: number, { width = USUAL_WIDTH, canvas }: SceneOptions): Point[] {
  const points = layoutOf(graph, Math.max(root, 0));
  if (canvas) return points.map(([x, y]) => [x, canvas[1] - y]);
  const [across, down] = [0, 1].map(
    (axis) => Math.max(...points.map((p) => p[axis])) - Math.min(...points.map((p) => p[axis])),
  );
  const lengths = Array.from(graph.from, (u, e) => distance(points[u], points[graph.to[e]])).filter(Boolean);
  const typical = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 1;
  const scale = Math.min(USUAL_EDGE / typical, (width - 50) / across, (MOST_HEIGHT * width) / USUAL_WIDTH / down);
  return points.map(([x, y]) => [x * scale, -y * scale]);
}

function arrowOf(curve: Curve, radius: number, length: number): Point[] {
  const tip = trimmed(curve, 0, radius + 1)[3];
  const base = trimmed(curve, 0, radius + 1 + length)[3];
  return [tip, shifted(base, normal(base, tip), 0.42 * length), shifted(base, normal(base, tip), -0.42 * length)];
}

function edgeText(edge: Edge, labels: NonNullable<SceneOptions["labels"]>): string {
  if (typeof labels === "function") return labels(edge);
  const cost = String(Number(edge.cost.toPrecision(6)));
  return { cost, colour: clipped(edge.colour), both: `${cost} · ${clipped(edge.colour)}`, none: "" }[labels];
}

/** Beside the middle of the curve if there is room, on its outer side first; then further along; then on the curve. */
function spotsAlong(curve: Curve, text: string, size: number, gap: number): Point[] {
  const [middle, chord] = [pointAt(curve, 0.5), between(curve[0], curve[3], 0.5)];
  const stops = [0.5, 0.4, 0.6, 0.3, 0.7];
  const alongside = stops.flatMap((t) => {
    const side = normal(pointAt(curve, t - 0.01), pointAt(curve, t + 0.01));
    const bulge = side[0] * (middle[0] - chord[0]) + side[1] * (middle[1] - chord[1]);
    const sign = (Math.abs(bulge) > 1 ? bulge : -side[1] || side[0]) > 0 ? 1 : -1;
    return [sign, -sign].map((own) => beside(pointAt(curve, t), [own * side[0], own * side[1]], gap, text, size));
  });
  return [...alongside, ...[...stops, 0.22, 0.78].map((t) => pointAt(curve, t))];
}

/** Moves the drawing so that it starts at the top left, and measures it. */
function framed(scene: Omit<Scene, "legend" | "width" | "height">, room = 4): Omit<Scene, "legend"> {
  const boxes = [
    ...scene.labels.map(boxOf),
    ...scene.vertices.map(({ centre: [x, y], radius }) =>
      [-1, -1, 1, 1].map((sign, side) => (side % 2 ? y : x) + sign * (radius + room)),
    ),
    ...scene.edges.flatMap(({ curve }) => samples(curve, 4).map(([x, y]) => [x - 6, y - 6, x + 6, y + 6])),
  ];
  const extreme = (side: number, pick: typeof Math.min): number =>
    boxes.reduce((most, box) => pick(most, box[side]), boxes[0]?.[side] ?? 0);
  const [left, top] = [extreme(0, Math.min), extreme(1, Math.min)];
  const [right, bottom] = [extreme(2, Math.max), extreme(3, Math.max)];
  const width = Math.ceil(Math.max(right - left + 16, 280));
  const move = ([x, y]: Point): Point => [x - (left + right - width) / 2, y - top + 8];
  return {
    width,
    height: Math.ceil(bottom - top + 16),
    vertices: scene.vertices.map((vertex) => ({ ...vertex, centre: move(vertex.centre) })),
    edges: scene.edges.map((edge) => ({ ...edge, curve: edge.curve.map(move) as Curve, arrow: edge.arrow?.map(move) })),
    labels: scene.labels.map((label) => ({ ...label, centre: move(label.centre) })),
  };
}

export function sceneOf({ graph, source, target }: PartialInstance, options: SceneOptions = {}): Scene {
  if (!isDrawable(graph)) {
    throw new InputError(
      `${graph}: too large to draw. The limit is ${MOST_DRAWN.vertices} vertices and ${MOST_DRAWN.edges} edges.`,
    );
  }
  const ends = [source, target].map((end) => (end === undefined ? -1 : graph.vertices.indexOf(end)));
  const centres = centresOf(graph, ends[0], options);
  const gaps = centres.map((a, v) => Math.min(...centres.map((b, w) => (v === w ? Infinity : distance(a, b)))));
  const crowded = graph.edgeCount > MOST_LABELLED;
  const radius = Math.max(
    3,
    Math.min(15, (graph.vertexCount > 60 ? 0.18 : 0.26) * (gaps.sort((a, b) => a - b)[gaps.length >> 2] ?? Infinity)),
  );

  const flow = new Map<number, number>();
  for (const { index, value } of options.flow ?? []) flow.set(index, (flow.get(index) ?? 0) + value);
  const taken = new Set(options.path?.edges.map(({ index }) => index));
  const visited = new Set([...taken].flatMap((e) => [graph.from[e], graph.to[e]]));
  const fades =
    options.faint ?? (({ index }: Edge) => (options.flow ? !flow.has(index) : taken.size > 0 && !taken.has(index)));
  const isStrong = (index: number): boolean => taken.has(index) || flow.has(index);
  const { styles, listed: coloursListed } = stylesFor(graph, [...taken, ...flow.keys()]);
  const curves = curvesOf(graph, centres, radius, crowded ? radius : 30);
  const all = graph.edges();
  const edges = all.map((edge, index): SceneEdge => {
    const strong = isStrong(index);
    const width = strong
      ? 2.2 + 2.3 * Math.min(1, flow.get(index) ?? 1)
      : crowded
        ? Math.max(0.4, Math.min(1.5, 500 / graph.edgeCount))
        : 2.2;
    const head =
      graph.directed && (strong || graph.edgeCount <= MOST_ARROWS) ? Math.min(radius + 2, 6 + 1.8 * width) : 0;
    const style = crowded && fades(edge) ? GREY : styles[graph.colour[index]];
    const curve = trimmed(curves[index], radius, radius + head);
    const arrow = head > 0 ? arrowOf(curves[index], radius, head) : undefined;
    return {
      index,
      curve,
      arrow,
      width,
      strong,
      faint: fades(edge),
      style: crowded && (!strong || coloursListed.length === 0) ? { ...style, dash: [] } : style,
    };
  });
  const vertices = [...graph.vertices].map((name, v) => ({
    name,
    centre: centres[v],
    radius,
    end: ends.includes(v),
    onPath: visited.has(v),
  }));

  const inner: Label[] = [];
  const wanted: Wanted[] = [];
  const nameSize = Math.min(FONT, 1.15 * radius);
  const allFit = radius >= 9 && vertices.every(({ name }) => textWidth(name, nameSize) <= 2 * radius - 2);
  for (const { name, centre, end, onPath } of vertices) {
    const [text, note] = [clipped(name), options.notes && Object.hasOwn(options.notes, name) && options.notes[name]];
    if (allFit) inner.push({ text, centre, size: nameSize, role: "vertex" });
    else if (end || (onPath && !crowded) || vertices.length <= 30)
      wanted.push({ text, size: FONT - 1, role: "vertex", spots: around(centre, radius + 5, text, FONT - 1) });
    if (note)
      wanted.push({ text: note, size: FONT - 1, role: "note", spots: around(centre, radius + 6, note, FONT - 1) });
  }
  const patterned = coloursListed.length > 0;
  for (const { index, strong, faint, width } of [...edges].sort((a, b) => Number(b.strong) - Number(a.strong))) {
    const value = flow.get(index);
    const usual = options.flow
      ? value
        ? fraction(value)
        : ""
      : edgeText(all[index], patterned ? "cost" : crowded ? "colour" : "both");
    const text = options.labels ? edgeText(all[index], options.labels) : usual;
    const size = crowded ? FONT - 2 : FONT - 1;
    if (text && (strong || !crowded))
      wanted.push({
        text,
        size,
        role: "edge",
        edge: index,
        faint,
        spots: spotsAlong(curves[index], text, size, 3.5 + width / 2),
      });
  }
  const solids = centres.map(([x, y]) => [x - radius, y - radius, x + radius, y + radius]);
  const ink = edges
    .filter(({ strong }) => strong || !crowded)
    .flatMap(({ index }) => samples(curves[index], 40).map((point) => ({ point, edge: index })));
  const parts = { vertices, edges, labels: [...inner, ...placeLabels(wanted, solids, ink)] };

  const scene = options.canvas
    ? { ...parts, width: options.canvas[0], height: options.canvas[1] }
    : framed(parts, options.room);
  const listed = (options.legend ?? options.labels !== "colour") ? coloursListed : [];
  const items = listed.map((colour) => ({ text: clipped(graph.colours.name(colour)), style: styles[colour] }));
  const legend = legendOf(items, scene.width, scene.height);
  return { ...scene, height: scene.height + legend.height, legend: legend.entries };
}
