// The form in which methods see a graph: arcs in typed arrays, sorted by tail.
import type { Graph } from "./graph.js";
import { groupBy, groupStarts, pickFloats, pickInts, range } from "../support/groups.js";

/** Columns with one entry per arc. */
export interface Arcs {
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** The cost in the graph's scaled units (`Graph.weights`). */
  readonly weight: Float64Array;
  readonly colour: Int32Array;
  /** The edge of the graph that the arc stands for. */
  readonly edge: Int32Array;
}

/** An undirected edge is two opposite arcs here. Loops are left out, since no path uses one. */
export interface Network extends Arcs {
  readonly graph: Graph;
  readonly vertexCount: number;
  readonly arcCount: number;
  readonly colourCount: number;
  /** The arcs leaving u are `outStart[u]` up to `outStart[u + 1]`. */
  readonly outStart: Int32Array;
  /** The arcs entering v are `inArc[i]` for i from `inStart[v]` up to `inStart[v + 1]`. */
  readonly inStart: Int32Array;
  readonly inArc: Int32Array;
  /** The graph's index of each vertex and colour. They differ only in a restricted network. */
  readonly graphVertex: Int32Array;
  readonly graphColour: Int32Array;
}

export function pickArcs(arcs: Arcs, indices: ArrayLike<number>): Arcs {
  return {
    tail: pickInts(arcs.tail, indices),
    head: pickInts(arcs.head, indices),
    weight: pickFloats(arcs.weight, indices),
    colour: pickInts(arcs.colour, indices),
    edge: pickInts(arcs.edge, indices),
  };
}

function isSorted(values: Int32Array): boolean {
  for (let i = 1; i < values.length; i++) if (values[i] < values[i - 1]) return false;
  return true;
}

/** Arcs with one tail keep their order. */
export function assemble(graph: Graph, unsorted: Arcs, graphVertex: Int32Array, graphColour: Int32Array): Network {
  const vertexCount = graphVertex.length;
  const arcs = isSorted(unsorted.tail) ? unsorted : pickArcs(unsorted, groupBy(unsorted.tail, vertexCount).items);
  const entering = groupBy(arcs.head, vertexCount);
  return {
    graph,
    vertexCount,
    arcCount: arcs.tail.length,
    colourCount: graphColour.length,
    tail: arcs.tail,
    head: arcs.head,
    weight: arcs.weight,
    colour: arcs.colour,
    edge: arcs.edge,
    outStart: groupStarts(arcs.tail, vertexCount),
    inStart: entering.start,
    inArc: entering.items,
    graphVertex,
    graphColour,
  };
}

/** The same arcs with other weights. It is built like any other network, for the reason given at `withK`. */
export function withWeights(network: Network, weight: Float64Array): Network {
  const { graph, vertexCount, arcCount, colourCount, tail, head, colour, edge } = network;
  const { outStart, inStart, inArc, graphVertex, graphColour } = network;
  return {
    graph,
    vertexCount,
    arcCount,
    colourCount,
    tail,
    head,
    weight,
    colour,
    edge,
    outStart,
    inStart,
    inArc,
    graphVertex,
    graphColour,
  };
}

function hasLoop({ from, to }: Graph): boolean {
  for (let e = 0; e < from.length; e++) if (from[e] === to[e]) return true;
  return false;
}

function arcsOf(graph: Graph): Arcs {
  const { from, to, colour, edgeCount } = graph;
  const edges = { tail: from, head: to, weight: graph.weights.values, colour, edge: range(edgeCount) };
  if (graph.directed && !hasLoop(graph)) return edges;
  const kept = edges.edge.filter((e) => from[e] !== to[e]);
  if (graph.directed) return pickArcs(edges, kept);
  const twice = range(2 * kept.length).map((a) => kept[a >> 1]);
  const arcs = pickArcs(edges, twice);
  for (let a = 1; a < twice.length; a += 2) {
    arcs.tail[a] = to[twice[a]];
    arcs.head[a] = from[twice[a]];
  }
  return arcs;
}

const networks = new WeakMap<Graph, Network>();

/** Built on first use and kept for as long as the graph is. */
export function networkOf(graph: Graph): Network {
  let network = networks.get(graph);
  if (!network) {
    network = assemble(graph, arcsOf(graph), range(graph.vertexCount), range(graph.colourCount));
    networks.set(graph, network);
  }
  return network;
}
