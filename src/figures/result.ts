import { MOST_NAMED } from "../drawing/annotate.js";
import { PHONE_WIDTH } from "../drawing/frame.js";
import { isDrawable, MOST_DRAWN } from "../drawing/scene.js";
import type { Graph } from "../graph/graph.js";
import type { PartialInstance } from "../graph/instance.js";
import { digraph } from "../graph/literal.js";
import type { Route } from "../graph/route.js";
import { warnOfUnknownOptions } from "../support/options.js";
import type { Figure } from "./figure.js";
import { GRAPH_OPTIONS, graphFigure, type GraphFigureOptions } from "./graph.js";
import { MAP_OPTIONS, mapFigure, type MapOptions } from "./map.js";

/** A route by itself, winding across the page; undefined if it is empty or too long. */
export function drawRoute({ path, edges }: Pick<Route, "path" | "edges">): Figure | undefined {
  if (edges.length === 0 || path.length > MOST_DRAWN.vertices) return undefined;
  // Long names stand beside their vertices, and need few of them in a row, at full spacing.
  const roomy = path.length <= MOST_NAMED && path.some((name) => name.length > 3);
  const across = roomy ? 3 : Math.max(4, Math.ceil(Math.sqrt(0.6 * path.length)));
  const width = roomy ? Infinity : Math.min(720, Math.max(PHONE_WIDTH, 85 * across));
  const positions = path.map((name, i) => {
    const row = Math.floor(i / across);
    return [name, [row % 2 ? across - 1 - (i % across) : i % across, -0.7 * row]];
  });
  const graph = digraph(edges, { vertices: path, positions: Object.fromEntries(positions) });
  return graphFigure({ graph, source: path[0], target: path[path.length - 1] }, { width });
}

/** Whether a graph is large, placed and sparse. A map has no arrows, so most of its arcs must run both ways. */
function looksLikeMap(graph: Graph): boolean {
  const { vertexCount, edgeCount, from, to } = graph;
  if (vertexCount <= 100 || edgeCount > 5 * MOST_DRAWN.edges || !graph.positions?.every(Number.isFinite)) return false;
  if (!graph.directed) return edgeCount < 2.5 * vertexCount;
  const arcs = new Set(Array.from(from, (u, e) => u * vertexCount + to[e]));
  const twoWay = from.filter((u, e) => arcs.has(to[e] * vertexCount + u));
  return arcs.size < 3 * vertexCount && twoWay.length > 0.8 * edgeCount;
}

/** The best picture that the graph's size allows: the whole graph, a map, the route alone, or none. */
export function drawAny(
  instance: PartialInstance,
  route?: Pick<Route, "path" | "edges">,
  options: GraphFigureOptions & Omit<MapOptions, "path"> = {},
): Figure | undefined {
  warnOfUnknownOptions("A figure", options, [...GRAPH_OPTIONS, ...MAP_OPTIONS]);
  const { graph } = instance;
  const { path = route, backup, groups, discs, flow } = options;
  const needsGraph = Boolean(backup || groups || discs || flow) && isDrawable(graph);
  if (looksLikeMap(graph) && !needsGraph) {
    const edges = path?.edges.map((edge) => ({ ...graph.edge(edge.index), ...edge })) ?? [];
    return mapFigure(instance, { ...options, path: { edges } });
  }
  if (isDrawable(graph)) return graphFigure(instance, { ...options, path });
  return route && drawRoute(route);
}
