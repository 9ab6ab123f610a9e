// The shapes of edges, in pixels with y downwards. Every edge is one cubic Bézier curve.
import type { Graph, Point } from "../graph/graph.js";
import { listsBy } from "../support/groups.js";

export type Curve = [start: Point, first: Point, second: Point, end: Point];

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const between = (a: Point, b: Point, t: number): Point => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];
export const shifted = ([x, y]: Point, [dx, dy]: Point, by: number): Point => [x + dx * by, y + dy * by];

/** The unit vector at right angles to the way from a to b. */
export function normal(a: Point, b: Point): Point {
  const length = distance(a, b);
  return length > 0 ? [(b[1] - a[1]) / length, (a[0] - b[0]) / length] : [0, -1];
}

/** The parts before and after t, by de Casteljau's construction. */
function split([p, q, r, s]: Curve, t: number): [Curve, Curve] {
  const [a, b, c] = [between(p, q, t), between(q, r, t), between(r, s, t)];
  const [d, e] = [between(a, b, t), between(b, c, t)];
  const middle = between(d, e, t);
  return [
    [p, a, d, middle],
    [middle, e, c, s],
  ];
}

export const pointAt = (curve: Curve, t: number): Point => split(curve, t)[0][3];

export const samples = (curve: Curve, steps: number): Point[] =>
  Array.from({ length: steps + 1 }, (_, i) => pointAt(curve, i / steps));

/** Cuts off what lies within these distances of the curve's two ends. */
export function trimmed(curve: Curve, fromStart: number, fromEnd: number): Curve {
  const leave = (part: Curve, radius: number): Curve => {
    let [low, high] = [0, 0.48];
    for (let i = 0; i < 14; i++) {
      const t = (low + high) / 2;
      if (distance(pointAt(part, t), part[0]) < radius) low = t;
      else high = t;
    }
    return split(part, low)[1];
  };
  const reversed = (part: Curve): Curve => [part[3], part[2], part[1], part[0]];
  return reversed(leave(reversed(leave(curve, fromStart)), fromEnd));
}

/** A curve that runs alongside, `by` to one side. */
export function offset([p, q, r, s]: Curve, by: number): Curve {
  return [
    shifted(p, normal(p, q), by),
    shifted(q, normal(p, r), by),
    shifted(r, normal(q, s), by),
    shifted(s, normal(r, s), by),
  ];
}

export const straight = (a: Point, b: Point): Curve => [a, between(a, b, 1 / 3), between(a, b, 2 / 3), b];

/** Its middle lies `bend` to the side of the straight line. */
function bent(a: Point, b: Point, bend: number): Curve {
  const side = normal(a, b);
  return [a, shifted(between(a, b, 0.22), side, (4 * bend) / 3), shifted(between(a, b, 0.78), side, (4 * bend) / 3), b];
}

function loop(centre: Point, angle: number, reach: number): Curve {
  const arm = (turn: number): Point => shifted(centre, [Math.cos(angle + turn), Math.sin(angle + turn)], reach);
  return [centre, arm(-0.55), arm(0.55), centre];
}

/** Parallel and opposite edges fan out, `spread` apart, and edges bend round the vertices in their way. */
export function curvesOf(graph: Graph, centres: Point[], radius: number, spread: number): Curve[] {
  const { from, to } = graph;
  const bundles = listsBy(from.keys(), (e) => Math.min(from[e], to[e]) * graph.vertexCount + Math.max(from[e], to[e]));
  const middle = centres.reduce((sum, centre) => shifted(sum, centre, 1 / centres.length), [0, 0] as Point);
  const curves = new Array<Curve>(graph.edgeCount);
  for (const edges of bundles.values()) {
    const [u, v] = [from[edges[0]], to[edges[0]]];
    const [a, b] = [centres[u], centres[v]];
    if (u === v) {
      const outwards = distance(a, middle) > 1 ? Math.atan2(a[1] - middle[1], a[0] - middle[0]) : -Math.PI / 2;
      edges.forEach((e, i) => (curves[e] = loop(a, outwards + 1.2 * (i - (edges.length - 1) / 2), 2 * radius + 34)));
      continue;
    }
    const bends = edges.map((_, i) => ((edges.length - 1) / 2 - i) * spread);
    const length = distance(a, b);
    const nearby = centres.filter((c, w) => w !== u && w !== v && distance(a, c) < length && distance(b, c) < length);
    const blocked = (shift: number): boolean =>
      bends.some((bend) =>
        samples(bent(a, b, bend + shift), 24).some((point) => nearby.some((c) => distance(point, c) < radius + 7)),
      );
    const shifts =
      nearby.length > 0 && graph.edgeCount <= 200 ? [0, 1, -1, 2, -2, 3, -3].map((step) => step * (radius + 6)) : [];
    const shift = shifts.find((candidate) => !blocked(candidate)) ?? 0;
    edges.forEach((e, i) => (curves[e] = from[e] === u ? bent(a, b, bends[i] + shift) : bent(b, a, -bends[i] - shift)));
  }
  return curves;
}

/** The corners of an arrowhead that touches a vertex of this radius at the curve's end. */
export function arrowOf(curve: Curve, radius: number, length: number): Point[] {
  const tip = trimmed(curve, 0, radius + 1)[3];
  const base = trimmed(curve, 0, radius + 1 + length)[3];
  return [tip, shifted(base, normal(base, tip), 0.42 * length), shifted(base, normal(base, tip), -0.42 * length)];
}
