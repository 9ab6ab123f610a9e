// The Plot marks that graphs and maps share: strokes, edges, patches and legends.
import * as Plot from "@observablehq/plot";
import { between, distance, pointAt, samples, type Curve } from "../drawing/curves.js";
import { FAINT, OUTLINE } from "../drawing/edges.js";
import { LEGEND_SIZE, samplesOf } from "../drawing/legend.js";
import type { LegendEntry } from "../drawing/types.js";
import { cornersOf } from "../drawing/patches.js";
import { coatsOf } from "../drawing/strokes.js";
import type { Style } from "../drawing/styles.js";
import type { Patch, SceneEdge } from "../drawing/types.js";
import type { Point } from "../graph/graph.js";
import { listsBy } from "../support/groups.js";
import { PAPER } from "./figure.js";

export function pointsOf(curve: Curve): Point[] {
  const straight = distance(pointAt(curve, 0.5), between(curve[0], curve[3], 0.5)) < 2;
  return straight ? [curve[0], curve[3]] : samples(curve, 16);
}

/** One path per shape, in order. */
export function shapes(points: Point[][], options: Plot.LineOptions): Plot.Markish {
  const data = points.flatMap((shape, z) => shape.map(([x, y]) => ({ x, y, z })));
  return Plot.line(data, { x: "x", y: "y", z: "z", ...options });
}

/** A line through some points. */
export interface Trace {
  points: Point[];
  style: Style;
  width: number;
  opacity?: number;
}

/** Traces that look alike share a mark. */
export function traceMarks(traces: Trace[]): Plot.Markish[] {
  const alike = listsBy(traces, ({ style, width, opacity }) => JSON.stringify([style, width, opacity]));
  return [...alike.values()].flatMap((group) => {
    const { style, width, opacity } = group[0];
    const dash = style.dash.map((length) => (length * (width > 3 ? 1.2 : 1)).toFixed(1));
    return coatsOf(style, width).map((coat) =>
      shapes(
        group.map(({ points }) => points),
        {
          stroke: coat.hue,
          strokeWidth: Number(coat.width.toFixed(2)),
          strokeLinecap: "butt",
          strokeDasharray: dash.join(" ") || undefined,
          opacity,
        },
      ),
    );
  });
}

function outlineMarks({ curve, width }: SceneEdge): Plot.Markish[] {
  const pen = (stroke: string, extra: number): Plot.Markish =>
    shapes([pointsOf(curve)], { stroke, strokeWidth: width + extra, strokeLinecap: "butt" });
  return [pen("currentColor", OUTLINE.outer), pen(PAPER, OUTLINE.inner)];
}

function arrowMarks(edges: SceneEdge[]): Plot.Markish[] {
  const pointed = edges.filter(({ arrow }) => arrow);
  return [...listsBy(pointed, ({ strokes, faint }) => `${strokes[0].style.hue} ${faint}`).values()].map((group) => {
    const { hue, casing = "none" } = group[0].strokes[0].style;
    const opacity = group[0].faint ? FAINT : undefined;
    const arrows = group.map(({ arrow = [] }) => arrow);
    return shapes(arrows, { fill: hue, stroke: casing, strokeWidth: 0.8, curve: "linear-closed", opacity });
  });
}

/** The strong edges are drawn last. */
export function edgeMarks(edges: SceneEdge[]): Plot.Markish[] {
  const tracesOf = ({ strokes, faint }: SceneEdge): Trace[] =>
    strokes.map(({ curve, style, width }) => ({
      points: pointsOf(curve),
      style,
      width,
      opacity: faint ? FAINT : undefined,
    }));
  return [edges.filter(({ strong }) => !strong), edges.filter(({ strong }) => strong)].map((layer) => [
    layer.filter(({ outlined }) => outlined).map(outlineMarks),
    traceMarks(layer.flatMap(tracesOf)),
    arrowMarks(layer),
  ]);
}

export function patchMarks(patches: Patch[]): Plot.Markish[] {
  const alike = listsBy(patches, ({ hue, shape, radius }) => `${hue} ${shape} ${radius}`);
  return [...alike.values()].map((group) => {
    const { hue, rim, shape, radius, opacity } = group[0];
    const paint = { fill: hue, fillOpacity: opacity, stroke: rim, strokeWidth: 1 };
    return shape === "circle"
      ? Plot.dot(
          group.map(({ centre }) => centre),
          { ...paint, r: radius },
        )
      : shapes(group.map(cornersOf), { ...paint, curve: "linear-closed" });
  });
}

export function legendMarks(entries: LegendEntry[]): Plot.Markish[] {
  const { edges, tints } = samplesOf(entries);
  const text = entries.map((entry) => entry.text.replace(/\s/g, " "));
  const starts = entries.map(({ line }) => line[1]);
  return [
    edgeMarks(edges),
    patchMarks(tints),
    Plot.text(starts, { text, dx: 6, textAnchor: "start", fontSize: LEGEND_SIZE }),
  ];
}
