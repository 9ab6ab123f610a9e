// Places each label at the best of its candidate spots: off other labels first, then off vertices, then off edges.
import type { Point } from "../graph/graph.js";

export interface Label {
  text: string;
  centre: Point;
  /** The font size, in pixels. */
  size: number;
  role: "vertex" | "edge" | "note";
  faint?: boolean;
}

export interface Wanted extends Omit<Label, "centre"> {
  /** In order of preference. */
  spots: Point[];
  /** The edge that it labels, which it may cover. */
  edge?: number;
}

/** A generous estimate for a sans-serif font: there is nothing to measure text with outside a browser. */
export function textWidth(text: string, size: number): number {
  const narrow = /[ .,:;'!|()ijlt·]/;
  const width = (c: string): number =>
    narrow.test(c) ? 0.34 : /[A-Zmw@%&]/.test(c) ? 0.76 : c > "\u2e7f" ? 1.05 : 0.6;
  return size * Array.from(text, width).reduce((sum, share) => sum + share, 0);
}

/** The names of vertices, and notes, are bold and so wider. */
const BOLD = 1.15;

/** Left, top, right and bottom. */
export function boxOf({ text, size, role, centre: [x, y] }: Label): number[] {
  const half = textWidth(text, role === "edge" ? size : BOLD * size) / 2;
  return [x - half, y - size / 2, x + half, y + size / 2];
}

export const overlaps = (a: number[], b: number[], gap = 0): boolean =>
  a[0] < b[2] + gap && b[0] < a[2] + gap && a[1] < b[3] + gap && b[1] < a[3] + gap;

/** A point along an edge. */
export interface Ink {
  point: Point;
  edge?: number;
  /** What it costs the name of a vertex to cover it. Default 20. */
  weight?: number;
}

/** A label across another edge is worst. One merely close to another edge might be taken for that edge's. */
function inkPenalty([left, top, right, bottom]: number[], ink: Ink[], labelledEdge?: number): number {
  let penalty = 0;
  for (const { point, edge, weight = 20 } of ink) {
    const gap = Math.max(left - point[0], point[0] - right, top - point[1], point[1] - bottom);
    if (labelledEdge === undefined) penalty += gap < 3 ? weight : 0;
    else if (edge !== labelledEdge) penalty += gap < 2 ? 30 : gap < 7 ? 8 : 0;
  }
  return penalty;
}

/** `solids` are the boxes of vertices. A label with no room is left out. */
export function placeLabels(wanted: Wanted[], solids: number[][], ink: Ink[]): Label[] {
  const taken = [...solids];
  const placed: Label[] = [];
  for (const { spots, edge, ...label } of wanted) {
    let best: { centre: Point; box: number[]; penalty: number } | undefined;
    spots.forEach((centre, rank) => {
      if (best && best.penalty <= rank) return;
      const box = boxOf({ ...label, centre });
      if (taken.some((other) => overlaps(box, other, 2))) return;
      const penalty = rank + inkPenalty(box, ink, edge);
      if (!best || penalty < best.penalty) best = { centre, box, penalty };
    });
    if (!best) continue;
    taken.push(best.box);
    placed.push({ ...label, centre: best.centre });
  }
  return placed;
}

/** The centre of a label that stands `gap` away from a point, in a direction. */
export function beside([x, y]: Point, [dx, dy]: Point, gap: number, text: string, size: number): Point {
  const reach = gap + (Math.abs(dx) * textWidth(text, size) + Math.abs(dy) * size) / 2;
  return [x + dx * reach, y + dy * reach];
}

const COMPASS: Point[] = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [0.7, -0.7],
  [-0.7, -0.7],
  [0.7, 0.7],
  [-0.7, 0.7],
];

export const around = (centre: Point, gap: number, text: string, size: number): Point[] =>
  COMPASS.map((direction) => beside(centre, direction, gap, text, BOLD * size));
