// Edges, in as much detail as there is room for: grey threads, then colours, then arrows and costs.
import type { Style } from "kcsp/figures";
import type { Brush } from "./brush.ts";
import { along, distance, type Track, type View } from "./view.ts";

const MOST_THREADS = 45_000;
const MOST_COLOURED = 2500;
const MOST_AT_FULL_STRENGTH = 150;
const MOST_LABELLED = 1200;
/** Beyond this, hues and dashes cannot tell colours apart, so edges name theirs. */
const MOST_TOLD_APART = 8;
const GREY: Style = { hue: "#868e99", dash: [] };
const COLOURLESS: Style = { ...GREY, dash: [2, 2.5] };

/** Hairlines, which are the quickest thing to draw. Of a great many, an even sample gives the same shape. */
function paintThreads({ context }: Brush, view: View, edges: number[]): void {
  const { from, to, everyEdge } = view.picture;
  const stride = Math.ceil(edges.length / MOST_THREADS);
  const crowding = Math.min(1, (3 * view.picture.names.length) / edges.length + 0.15);
  context.beginPath();
  for (let i = 0; i < edges.length; i += stride) {
    const e = edges[i];
    // Of two arcs between the same vertices, one will do.
    if (everyEdge.lane[e] * (to[e] - from[e]) > 0) continue;
    context.moveTo(...view.pixelOf(from[e]));
    context.lineTo(...view.pixelOf(to[e]));
  }
  const lineWidth = 1 / devicePixelRatio;
  Object.assign(context, { strokeStyle: GREY.hue, lineWidth, lineCap: "butt", globalAlpha: 0.6 * crowding });
  context.stroke();
  context.globalAlpha = 1;
}

function paintArrow({ context }: Brush, track: Track, radius: number, size: number, hue: string): void {
  const [, control, end] = track;
  const tip = along(track, Math.max(0.5, 1 - (radius + 1) / (2 * distance(control, end) || 1)));
  const angle = Math.atan2(end[1] - control[1], end[0] - control[0]);
  context.beginPath();
  context.moveTo(...tip);
  for (const turn of [-0.42, 0.42])
    context.lineTo(tip[0] - size * Math.cos(angle + turn), tip[1] - size * Math.sin(angle + turn));
  context.fillStyle = hue;
  context.fill();
}

/** An edge with several colours has a stripe for each. */
function paintColoured(brush: Brush, view: View, edges: number[], styles: Map<string, Style>, width: number): void {
  const { sets, set, directed } = view.picture;
  const bySet = new Map<number, number[]>();
  for (const e of edges) if (!bySet.get(set[e])?.push(e)) bySet.set(set[e], [e]);
  for (const [index, alike] of bySet) {
    const stripes = sets[index].length > 0 ? sets[index].map((colour) => styles.get(colour) ?? GREY) : [COLOURLESS];
    const pitch = stripes.length > 1 ? Math.min(14 / stripes.length, 0.6 * width + 1.3) : width;
    stripes.forEach((style, i) => {
      const tracks = alike.map((e) => view.trackOf(e, (i - (stripes.length - 1) / 2) * pitch));
      const thickness = stripes.length > 1 ? 0.85 * pitch : width;
      const dash = view.isClose || style === COLOURLESS ? style.dash : [];
      if (style.casing) brush.stroke(tracks, style.casing, thickness + 1, dash);
      brush.stroke(tracks, style.hue, style.casing ? thickness - 0.6 : thickness, dash);
    });
    const { hue, casing = hue } = stripes[0];
    if (directed && view.isClose)
      for (const e of alike) paintArrow(brush, view.trackOf(e), view.radius, 7 + 1.5 * width, casing);
  }
}

export function paintEdges(
  brush: Brush,
  view: View,
  edges: number[],
  route: number[],
  styles: Map<string, Style>,
): void {
  const { context } = brush;
  const isCrowded = view.isDense && edges.length > MOST_AT_FULL_STRENGTH;
  if (edges.length > MOST_COLOURED) paintThreads(brush, view, edges);
  else {
    const faint = isCrowded ? 0.3 : view.isClose ? 0.7 : 0.8;
    context.globalAlpha = route.length > 0 || isCrowded ? faint : 1;
    paintColoured(brush, view, edges, styles, isCrowded ? 1.2 : view.lineWidth);
    context.globalAlpha = 1;
  }
  const tracks = route.map((e) => view.trackOf(e));
  const width = view.isClose ? 5.5 : 4.5;
  if (view.isClose) {
    brush.stroke(tracks, brush.paper, width + 9);
    context.globalAlpha = 0.13;
    brush.stroke(tracks, brush.ink, width + 9);
    context.globalAlpha = 1;
  } else {
    brush.stroke(tracks, brush.paper, width + 7);
    brush.stroke(tracks, brush.ink, width + 3.5);
  }
  paintColoured(brush, view, route, styles, width);
}

/** The route's labels come first, and any label that would cover another is left out. */
export function paintCosts(brush: Brush, view: View, edges: number[], route: number[]): void {
  if (!view.showsCosts) return;
  const { from, to, cost, sets, set, colourCount } = view.picture;
  const written = new Set<string>();
  const onRoute = new Set(route);
  const others = edges.length > MOST_LABELLED ? [] : edges.filter((e) => !onRoute.has(e));
  const namesColours = colourCount > MOST_TOLD_APART && view.isClose && view.gap > 150;
  for (const e of [...route, ...others]) {
    // Lines that run side by side at one cost share a label.
    const stretch = [Math.min(from[e], to[e]), Math.max(from[e], to[e]), cost[e]].join();
    if (!view.isClose && written.has(stretch)) continue;
    written.add(stretch);
    const number = String(Number(cost[e].toPrecision(8)));
    const text = namesColours ? [number, ...sets[set[e]]].join(" · ") : number;
    brush.setFont(view.gap > 110 ? 14 : 12, onRoute.has(e) ? 700 : 500);
    const spots = [0.5, 0.38, 0.62, 0.28, 0.72].map((t) => along(view.trackOf(e), t));
    const spot = spots.find((point) => view.shows(point) && brush.claim(point, brush.widthOf(text) + 4, 13));
    if (!spot) continue;
    const half = Math.max(0.1, brush.widthOf(text) / 2 - 4);
    brush.stroke([[[spot[0] - half, spot[1]], spot, [spot[0] + half, spot[1]]]], brush.paper, 17);
    brush.write(text, spot, brush.ink, false);
  }
}
