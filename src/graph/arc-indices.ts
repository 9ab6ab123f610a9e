// Finds a list of arcs in a graph. They may come from a copy of part of it, which numbers its edges afresh.
import type { Edge } from "./edge.js";
import type { Graph } from "./graph.js";

/** What an edge is, apart from its index. An undirected edge is the same from either end. */
function describe({ directed }: Graph, { from, to, cost, colour }: Partial<Edge>): string {
  return JSON.stringify([directed ? [from, to] : [from, to].sort(), cost, colour]);
}

/** Each arc as it is, unless its index names a different edge and the graph has one with its ends, cost and colour. */
export function foundIn(graph: Graph, arcs: readonly { index: number }[]): { index: number }[] {
  let edges: Map<string, Edge> | undefined;
  return arcs.map((arc) => {
    if (!Number.isInteger(arc?.index) || !("from" in arc)) return arc;
    const description = describe(graph, arc as Edge);
    const inRange = arc.index >= 0 && arc.index < graph.edgeCount;
    if (inRange && describe(graph, graph.edge(arc.index)) === description) return arc;
    edges ??= new Map(graph.edges().map((edge) => [describe(graph, edge), edge]));
    return edges.get(description) ?? arc;
  });
}
