import { isDrawable, MOST_DRAWN } from "../drawing/scene.js";
import type { PartialInstance } from "../graph/instance.js";
import { digraph } from "../graph/literal.js";
import type { Route } from "../graph/route.js";
import type { Figure } from "./figure.js";
import { drawGraph, type GraphFigureOptions } from "./graph.js";
import { drawMap } from "./map.js";

/** A route by itself, winding across the page; undefined if it is empty or too long. */
export function drawRoute({ path, edges }: Pick<Route, "path" | "edges">): Figure | undefined {
  if (edges.length === 0 || path.length > MOST_DRAWN.vertices) return undefined;
  const across = Math.max(6, Math.ceil(Math.sqrt(2 * path.length)));
  const positions = path.map((name, i) => {
    const row = Math.floor(i / across);
    return [name, [row % 2 ? across - 1 - (i % across) : i % across, -0.8 * row]];
  });
  const graph = digraph(edges, { vertices: path, positions: Object.fromEntries(positions) });
  return drawGraph({ graph, source: path[0], target: path[path.length - 1] }, { width: 720 });
}

/** The best picture that the graph's size allows: the whole graph, a map, the route alone, or none. */
export function drawAny(
  instance: PartialInstance,
  route?: Pick<Route, "path" | "edges">,
  options: GraphFigureOptions = {},
): Figure | undefined {
  const { graph } = instance;
  const sparse = graph.edgeCount < 2.5 * graph.vertexCount && !graph.directed;
  const mapped = graph.positions?.every(Number.isFinite) && graph.edgeCount <= 5 * MOST_DRAWN.edges;
  if (mapped && sparse && graph.vertexCount > 100) return drawMap(instance, { ...options, path: route });
  if (isDrawable(graph)) return drawGraph(instance, { path: route, ...options });
  return route && drawRoute(route);
}
