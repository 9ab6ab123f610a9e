import { zoomIdentity, type ZoomTransform } from "d3-zoom";
import type { Route } from "kcsp/solver";
import { boxAround, type Box, type Picture } from "./picture.ts";
import type { Pixel } from "./view.ts";

/** The most pixels between neighbours that fitting gives. */
const WIDEST_GAP = 200;
/** In a graph with more vertices than this, a short route is hard to see. */
const MAP_VERTICES = 100;
/** A route is shown with this much around it, and at no more than this zoom. */
const AROUND_ROUTE = { margin: 1.6, zoom: 3 };

/** The zoom and position that show the whole picture or, on a map, the surroundings of a route. */
export function fitted(picture: Picture, [width, height]: Pixel, route?: Route): ZoomTransform {
  const room = [Math.max(40, width - Math.min(160, 0.2 * width)), Math.max(40, height - 130)];
  const scaleFor = (box: Box): number =>
    Math.min(room[0] / box.width, room[1] / box.height, WIDEST_GAP / picture.spacing);
  const centredOn = (box: Box, scale: number): ZoomTransform =>
    zoomIdentity
      .translate(width / 2, height / 2)
      .scale(scale)
      .translate(-box.left - box.width / 2, -box.top - box.height / 2);
  const whole = scaleFor(picture.box);
  const stops = route?.edges.flatMap(({ index }) => [picture.from[index], picture.to[index]]) ?? [];
  if (stops.length === 0 || picture.names.length <= MAP_VERTICES) return centredOn(picture.box, whole);
  const box = boxAround(
    Float64Array.from(stops, (v) => picture.x[v]),
    Float64Array.from(stops, (v) => picture.y[v]),
  );
  const near = Math.min(scaleFor(box) / AROUND_ROUTE.margin, AROUND_ROUTE.zoom * whole);
  return near > whole ? centredOn(box, near) : centredOn(picture.box, whole);
}
