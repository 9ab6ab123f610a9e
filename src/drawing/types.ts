// What a scene is asked for, and what it holds.
import type { Edge, Point } from "../graph/graph.js";
import type { Name } from "../graph/names.js";
import type { Curve } from "./curves.js";
import type { Label } from "./labels.js";
import type { Stroke } from "./strokes.js";
import type { Style } from "./styles.js";

export interface SceneOptions {
  /** A result, route or step whose edges stand out. */
  path?: { edges: readonly { index: number }[] };
  /** A second path, drawn inside an outline. */
  backup?: { edges: readonly { index: number }[] };
  /** Sets of vertices to tint, by their names in the legend: `{ settled: ["s", "a"] }`. */
  groups?: Readonly<Record<string, Iterable<Name>>>;
  /** Translucent discs behind the graph, in its own coordinates, each in the hue of a colour. */
  discs?: readonly { centre: readonly number[]; radius: number; colour: Name }[];
  /** Values of x, from a model's solution. Edges that carry some are labelled with it, and the rest fade. */
  flow?: readonly { index: number; value: number }[];
  /** Which edges fade. Default: those off the path, or with no flow. */
  faint?: (edge: Edge) => boolean;
  /** What each edge says. Default: its cost, and its colour too if there are more than eight. */
  labels?: "cost" | "colour" | "both" | "none" | ((edge: Edge) => string);
  /** Short texts to put beside vertices, by vertex name. */
  notes?: Readonly<Record<string, string>>;
  legend?: boolean;
  /** The width to aim for, in pixels. Default: a phone's, or more if the graph needs it. */
  width?: number;
  /** Pixels to keep free around the vertices, so that the picture holds still as its labels come and go. */
  room?: number;
  /** A fixed canvas in pixels, for an editor. The graph's positions are then pixels too, up from the bottom left. */
  canvas?: readonly [width: number, height: number];
}

export const SCENE_OPTIONS: readonly (keyof SceneOptions)[] = [
  "path",
  "backup",
  "groups",
  "discs",
  "flow",
  "faint",
  "labels",
  "notes",
  "legend",
  "width",
  "room",
  "canvas",
];

export interface SceneEdge {
  index: number;
  curve: Curve;
  /** The corners of the arrowhead. */
  arrow?: Point[];
  /** One for each of its colours. */
  strokes: Stroke[];
  /** Of all its strokes together. */
  width: number;
  /** Whether it is on the backup path. */
  outlined: boolean;
  strong: boolean;
  faint: boolean;
}

/** A translucent shape: a disc behind the graph, or the tint on a vertex. */
export interface Patch {
  centre: Point;
  radius: number;
  hue: string;
  /** The hue of its border. */
  rim: string;
  shape: "circle" | "square" | "diamond";
  opacity: number;
}

export interface LegendItem {
  text: string;
  style: Style;
  /** Of the sample stroke. */
  width?: number;
  /** Whether the sample lies in the outline of a backup path. */
  outlined?: boolean;
  /** A shape to show in place of a stroke. */
  tint?: Omit<Patch, "centre" | "radius">;
}

export interface LegendEntry extends LegendItem {
  /** The sample stroke. The text starts just after it. */
  line: [Point, Point];
}

export interface Scene {
  width: number;
  height: number;
  vertices: { name: string; centre: Point; radius: number; end: boolean; onPath: boolean }[];
  edges: SceneEdge[];
  discs: Patch[];
  tints: Patch[];
  /** The names of the vertices in each group. */
  groups: Record<string, string[]>;
  labels: Label[];
  legend: LegendEntry[];
}
