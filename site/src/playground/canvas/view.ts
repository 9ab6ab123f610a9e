// A picture at one zoom and position: where things are in pixels, how much detail fits, and what is under a pointer.
import type { Item } from "../work/sketch.ts";
import type { Picture } from "./picture.ts";

export type Pixel = [x: number, y: number];
/** A quadratic curve. */
export type Track = [start: Pixel, control: Pixel, end: Pixel];

/** A graph of up to this many vertices keeps its detail at any zoom. */
export const SMALL = 30;
/**
 * From this many pixels between vertices, each edge is drawn apart, with its arrow. A map has many arcs that repeat
 * each other, and needs more room.
 */
const CLOSE = { map: 240, other: 85 };
/** From this many, a map shows its costs. */
const COSTED = 70;

export function along([start, control, end]: Track, t: number): Pixel {
  const at = (i: number): number => (1 - t) ** 2 * start[i] + 2 * t * (1 - t) * control[i] + t ** 2 * end[i];
  return [at(0), at(1)];
}

export const distance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function distanceToSegment(point: Pixel, a: Pixel, b: Pixel): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, share));
  return distance(point, [a[0] + t * dx, a[1] + t * dy]);
}

export class View {
  /** The usual number of pixels between neighbouring vertices. */
  readonly gap: number;
  readonly isClose: boolean;
  readonly showsCosts: boolean;
  /** Whether there are too many edges to draw each at full strength. */
  readonly isDense: boolean;
  readonly radius: number;
  readonly lineWidth: number;

  constructor(
    readonly picture: Picture,
    readonly transform: { k: number; x: number; y: number },
    readonly width: number,
    readonly height: number,
  ) {
    const isSmall = picture.names.length <= SMALL;
    this.gap = picture.spacing * transform.k;
    const isMap = picture.everyLine.repeats > picture.from.length / 4;
    this.isClose = isSmall || this.gap >= (isMap ? CLOSE.map : CLOSE.other);
    this.showsCosts = this.isClose || (isMap && this.gap >= COSTED);
    this.isDense = picture.from.length > 4 * picture.names.length;
    // A vertex is a dot until it can be large enough to hold any of the names.
    const roomy = Math.max(11, 2.5 + 3.9 * picture.longestName);
    if (isSmall) this.radius = Math.max(11, Math.min(17, 0.22 * this.gap));
    else
      this.radius =
        roomy <= Math.min(23, (this.isDense ? 0.31 : 0.2) * this.gap) ? roomy : Math.min(6, 0.14 * this.gap);
    this.lineWidth = this.isClose ? 2.6 : Math.max(1.6, Math.min(3, this.gap / 5));
  }

  pixelOf(vertex: number): Pixel {
    const { k, x, y } = this.transform;
    return [k * this.picture.x[vertex] + x, k * this.picture.y[vertex] + y];
  }

  /** The position in the graph's own coordinates, with no more digits than a pixel deserves. */
  placeAt([left, top]: Pixel): number[] {
    const { k, x, y } = this.transform;
    const digits = Math.max(0, Math.min(20, Math.ceil(Math.log10(k))));
    return [(left - x) / k, (y - top) / k].map((value) => Number(value.toFixed(digits)));
  }

  shows([x, y]: Pixel, margin = 20): boolean {
    return x > -margin && y > -margin && x < this.width + margin && y < this.height + margin;
  }

  /** The edges that may cross the canvas. From afar, one stands for all that would be drawn alike. */
  visibleEdges(): number[] {
    const { from, to, x, y, everyLine } = this.picture;
    const [left, bottom] = this.placeAt([-60, this.height + 60]);
    const [right, top] = this.placeAt([this.width + 60, -60]);
    const edges: number[] = [];
    for (let e = 0; e < from.length; e++) {
      const u = from[e];
      const v = to[e];
      if (Math.max(x[u], x[v]) < left || Math.min(x[u], x[v]) > right) continue;
      if (Math.max(y[u], y[v]) < -top || Math.min(y[u], y[v]) > -bottom) continue;
      if (this.isClose || !everyLine.repeated[e]) edges.push(e);
    }
    return edges;
  }

  /** The course of an edge, moved `aside` pixels to its left. */
  trackOf(edge: number, aside = 0): Track {
    const { from, to, everyEdge, everyLine } = this.picture;
    const [a, b] = [this.pixelOf(from[edge]), this.pixelOf(to[edge])];
    if (from[edge] === to[edge]) {
      const rise = (4.5 + 2 * everyEdge.lane[edge]) * this.radius + 2 * aside;
      return [
        [a[0] - 0.8 * this.radius, a[1]],
        [a[0], a[1] - rise],
        [a[0] + 0.8 * this.radius, a[1]],
      ];
    }
    const length = distance(a, b) || 1;
    const moved = ([x, y]: Pixel, by: number): Pixel => [
      x + (by * (b[1] - a[1])) / length,
      y - (by * (b[0] - a[0])) / length,
    ];
    const shift = aside + (this.isClose ? 0 : everyLine.lane[edge] * this.lineWidth * 1.15);
    const bend = this.isClose ? everyEdge.lane[edge] * Math.min(56, 0.45 * length) : 0;
    return [moved(a, shift), moved([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], shift + bend), moved(b, shift)];
  }

  anchorOf({ kind, index }: Item): Pixel {
    return kind === "vertex" ? this.pixelOf(index) : along(this.trackOf(index), 0.5);
  }

  /** The nearest vertex, if the point is on it or within `reach` of its centre. */
  vertexAt(point: Pixel, reach: number): number | undefined {
    let [nearest, least] = [-1, Math.max(reach, this.radius + 3)];
    for (let v = 0; v < this.picture.names.length; v++) {
      const apart = distance(point, this.pixelOf(v));
      if (apart < least) [nearest, least] = [v, apart];
    }
    return nearest < 0 ? undefined : nearest;
  }

  itemAt(point: Pixel, reach: number): Item | undefined {
    const vertex = this.vertexAt(point, reach);
    if (vertex !== undefined) return { kind: "vertex", index: vertex };
    const edges = this.visibleEdges();
    let [nearest, least] = [-1, 0.75 * reach];
    for (const e of edges.length > 5000 ? [] : edges) {
      const track = this.trackOf(e);
      const points = [0, 0.25, 0.5, 0.75, 1].map((t) => along(track, t));
      const apart = Math.min(...points.slice(1).map((end, i) => distanceToSegment(point, points[i], end)));
      if (apart < least) [nearest, least] = [e, apart];
    }
    return nearest < 0 ? undefined : { kind: "edge", index: nearest };
  }
}
