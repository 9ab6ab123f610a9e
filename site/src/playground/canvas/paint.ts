// The whole picture: edges, the route, vertices and as many names as fit.
import type { App } from "../app.ts";
import { Brush } from "./brush.ts";
import { paintCosts, paintEdges } from "./paint-edges.ts";
import { SMALL, type Pixel, type View } from "./view.ts";

const SMALLEST_DOT = 2.4;
const MOST_DOTS = 4000;
/** From this many pixels between vertices, all of them are named, where there is room. */
const NAMED_FROM = 34;
const LONGEST_NAME = 28;

/** Writes a text on the first free side of a vertex. If none is free, it is left out unless `insist` is set. */
function writeBeside(brush: Brush, view: View, [x, y]: Pixel, radius: number, text: string, insist = false): void {
  const width = brush.widthOf(text);
  const [across, down] = [radius + 9 + width / 2, radius + 14];
  const inSight = Math.max(width / 2 + 4, Math.min(view.width - width / 2 - 4, x));
  const sides: Pixel[] = [
    [inSight, y - down],
    [inSight, y + down],
    [x + across, y],
    [x - across, y],
  ];
  const fits = (side: Pixel): boolean => side[0] > width / 2 && side[0] < view.width - width / 2;
  const side = sides.find((point) => fits(point) && brush.claim(point, width + 4, 13));
  if (side || insist) brush.write(text, side ?? sides[0], brush.ink);
}

/** Writes a vertex's name inside it, if it fits. */
function writeInside(brush: Brush, view: View, vertex: number, hue: string): boolean {
  const [name, centre, { radius }] = [view.picture.names[vertex], view.pixelOf(vertex), view];
  if (radius < 9) return false;
  for (const size of view.picture.longestName > 2 && view.picture.names.length > SMALL ? [11] : [15, 13, 11]) {
    brush.setFont(size, 600);
    if (size > 1.3 * radius || brush.widthOf(name) > 2 * radius - 4) continue;
    brush.write(name, centre, hue, false);
    return true;
  }
  return false;
}

const shortened = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);

/** The ends of the route's edges, and those at which its colours change. */
function stopsOf({ picture }: View, route: number[]): { stops: number[]; changes: number[] } {
  const { from, to, set } = picture;
  const changes = route.slice(1).flatMap((e, i) => {
    const before = route[i];
    return set[e] === set[before] ? [] : [from[e] === from[before] || from[e] === to[before] ? from[e] : to[e]];
  });
  return { stops: [...new Set(route.flatMap((e) => [from[e], to[e]]))], changes };
}

export function paint(context: CanvasRenderingContext2D, view: View, { route, styles, state }: App): void {
  const brush = new Brush(context);
  const { picture, radius } = view;
  const { names } = picture;
  const edges = view.visibleEdges();
  const routeEdges = route?.edges.map(({ index }) => index) ?? [];
  paintEdges(brush, view, edges, routeEdges, styles);

  const pixels = (vertices: number[]): Pixel[] => vertices.map((v) => view.pixelOf(v));
  const onCanvas = radius < SMALLEST_DOT ? [] : [...names.keys()].filter((v) => view.shows(view.pixelOf(v)));
  const visible = onCanvas.length > MOST_DOTS ? [] : onCanvas;
  const { stops, changes } = stopsOf(view, routeEdges);
  const landmarks = changes.length <= 12 && !view.isClose ? changes : [];
  brush.discs(pixels(visible), radius, brush.paper, brush.quiet, view.isClose ? 1.5 : 1);
  if (visible.length > 0) brush.discs(pixels(stops), radius, brush.paper, brush.ink, view.isClose ? 2.5 : 1);
  brush.discs(pixels(landmarks), Math.max(radius, 5), brush.paper, brush.ink, 2);
  if (view.gap >= NAMED_FROM || view.isClose)
    for (const centre of pixels(visible)) brush.claim(centre, 2 * radius, 2 * radius, true);

  // On a map, names keep off the route.
  if (!view.isClose) for (const centre of pixels(stops)) if (view.shows(centre)) brush.claim(centre, 8, 8, true);

  const named = new Set<number>();
  for (const role of ["source", "target"] as const) {
    const v = names.indexOf(state.settings[role]);
    if (v < 0 || !view.shows(view.pixelOf(v))) continue;
    const [centre, size] = [view.pixelOf(v), Math.max(radius, 7)];
    brush.discs([centre], size, brush.ink, brush.paper);
    if (role === "target") brush.discs([centre], size + 3, undefined, brush.ink);
    const isInside = writeInside(brush, view, v, brush.paper);
    brush.setFont(13, 700);
    writeBeside(brush, view, centre, size + 2, isInside ? role : `${shortened(names[v])} (${role})`, true);
    named.add(v);
  }
  for (const v of visible) if (!named.has(v) && writeInside(brush, view, v, brush.ink)) named.add(v);
  const everyName = view.gap >= NAMED_FROM || view.isClose;
  // Numbers beside vertices would be taken for costs.
  const isWordy = (v: number): boolean => view.isClose || !/^\d+$/.test(names[v]);
  for (const v of new Set([...landmarks, ...(everyName ? [...stops, ...visible].filter(isWordy) : [])])) {
    if (named.has(v) || !view.shows(view.pixelOf(v))) continue;
    brush.setFont(12, landmarks.includes(v) ? 700 : 500);
    writeBeside(brush, view, view.pixelOf(v), radius, shortened(names[v]));
  }
  paintCosts(brush, view, edges, routeEdges);
}
