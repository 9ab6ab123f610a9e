// A graph's arcs as objects, for code that readers write. Each object is made on first use and then kept, so that one
// arc is always the same object and can be the key of a Map. Arcs are frozen, since all callers share them.
import { groupBy, range, type Groups } from "../support/groups.js";
import type { Edge } from "./edge.js";

interface Edges {
  readonly directed: boolean;
  readonly vertexCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  edge(index: number): Edge;
}

const graphs = new WeakMap<Edge, Edges>();

/** The graph whose `arcs()` gave this very object. A model finds its graph so, without being told. */
export const graphOfArc = (arc: Edge): unknown => graphs.get(arc);

/** In a directed graph, arc i is edge i. Otherwise arcs 2i and 2i + 1 are edge i, forwards and then backwards. */
export class ArcLists {
  private readonly made: (Edge | undefined)[];
  private readonly byEnd: { from?: Groups; to?: Groups } = {};

  constructor(private readonly graph: Edges) {
    this.made = new Array(graph.from.length * (graph.directed ? 1 : 2));
  }

  all(): Edge[] {
    const arcs = Array.from(range(this.made.length), (arc) => this.arc(arc));
    if (!graphs.has(arcs[0])) for (const arc of arcs) graphs.set(arc, this.graph);
    return arcs;
  }

  /** The arcs that have this vertex as their `from`, or as their `to`. */
  at(end: "from" | "to", vertex: number): Edge[] {
    const { start, items } = (this.byEnd[end] ??= groupBy(this.ends(end), this.graph.vertexCount));
    const arcs: Edge[] = [];
    for (let i = start[vertex]; i < start[vertex + 1]; i++) arcs.push(this.arc(items[i]));
    return arcs;
  }

  private ends(end: "from" | "to"): Int32Array {
    const { graph } = this;
    if (graph.directed) return graph[end];
    const opposite = end === "from" ? graph.to : graph.from;
    return range(this.made.length).map((arc) => (arc % 2 === 0 ? graph[end] : opposite)[arc >> 1]);
  }

  private arc(arc: number): Edge {
    return (this.made[arc] ??= Object.freeze(this.make(arc)));
  }

  private make(arc: number): Edge {
    if (this.graph.directed) return this.graph.edge(arc);
    const edge = this.graph.edge(arc >> 1);
    return arc % 2 === 0 ? edge : { ...edge, from: edge.to, to: edge.from };
  }
}
