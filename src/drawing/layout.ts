// Positions for a graph that has none. A grid or a layered graph is drawn as one, and a large graph like a map. Any
// other has the source on the left, and a spring layout that keeps to its layers.
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Graph, Point } from "../graph/graph.js";
import { hopsFrom, neighboursOf } from "./hops.js";
import { gridLayout, layeredLayout } from "./regular-layouts.js";
import { stressLayout } from "./stress-layout.js";

const EDGE_LENGTH = 60;
/** Springs look best on a small graph, but fold up the long chains of a large one. */
const MOST_ON_SPRINGS = 80;
/** Only springs can keep the positions that some vertices have. Beyond this they are too slow, and all are placed afresh. */
const MOST_PINNED_ON_SPRINGS = 2000;

/** A position for every vertex: its own where the graph gives one. The same graph always gets the same layout. */
export function layoutOf(graph: Graph, root = 0): Point[] {
  const given = Array.from({ length: graph.vertexCount }, (_, v) => graph.position(v));
  if (given.every((point) => point !== undefined)) return given;
  const neighbours = neighboursOf(graph);
  const hops = hopsFrom(neighbours, root);
  const isUnplaced = given.every((point) => point === undefined);
  const regular = isUnplaced ? (gridLayout(graph) ?? layeredLayout(graph, hops)) : undefined;
  if (regular) return regular;
  if (graph.vertexCount > (isUnplaced ? MOST_ON_SPRINGS : MOST_PINNED_ON_SPRINGS))
    return stressLayout(neighbours, root);
  return springLayout(graph, hops, given);
}

function springLayout(graph: Graph, hops: number[], given: (Point | undefined)[]): Point[] {
  const filled: number[] = [];
  const nodes = hops.map((hop, v) => {
    const place = (filled[hop] = (filled[hop] ?? 0) + 1);
    const [fx, fy] = given[v]?.map((coordinate) => coordinate * EDGE_LENGTH) ?? [];
    return { x: hop * EDGE_LENGTH, y: (place % 2 ? 1 : -1) * (place / 2) * EDGE_LENGTH, hop, fx, fy };
  });
  const pairs = new Map(
    Array.from(graph.from, (u, e) => [[u, graph.to[e]].sort().join(), { source: u, target: graph.to[e] }]),
  );
  const links = [...pairs.values()].filter(({ source, target }) => source !== target);
  forceSimulation(nodes)
    .force("edges", forceLink(links).distance(EDGE_LENGTH))
    .force("spread", forceManyBody().strength(-400))
    .force("apart", forceCollide(EDGE_LENGTH / 2.4))
    .force("layers", forceX<(typeof nodes)[number]>((node) => node.hop * EDGE_LENGTH * 1.2).strength(0.4))
    .force("middle", forceY().strength(0.08))
    .stop()
    .tick(300);
  return nodes.map(
    ({ x, y }, v) => given[v] ?? [Math.round((100 * x) / EDGE_LENGTH) / 100, Math.round((100 * y) / EDGE_LENGTH) / 100],
  );
}
