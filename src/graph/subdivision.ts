// The searches know one colour per edge. A graph with several colours on an edge, or none, is turned into such a graph:
//   - An edge with several colours becomes a chain with one piece per colour. The first piece carries the cost.
//   - The edges with no colour all get one extra colour. A new first edge of that colour leads to the source, so every
//     path pays for it, and k is raised by one.
// Paths of the two graphs then correspond one to one, with the same costs and, but for the extra one, the same colours.
import { range } from "../support/groups.js";
import { Graph } from "./graph.js";
import { Names } from "./names.js";
import { networkOf } from "./network.js";
import type { Problem } from "./problem.js";
import { across, routeOf, type Route } from "./route.js";

/** A name that is not yet in the list, added to it. */
function addFresh(names: Names, wanted: string): number {
  let name = wanted;
  for (let copy = 2; names.indexOf(name) >= 0; copy++) name = `${wanted} (${copy})`;
  return names.add(name);
}

export class Subdivision {
  /** The name of the colour that stands for no colour, if any edge needs it. */
  readonly extraColour?: string;
  /** The user's vertices and colours keep their indices in it. */
  private readonly pieces: Graph;
  /** The user's edge that each piece is part of; -1 for the new first edge. */
  private readonly owner: Int32Array;
  private readonly start: number;

  /** Naming the new vertices takes time, and only the messages of steps need it. */
  constructor(
    private readonly graph: Graph,
    private readonly source: number,
    named: boolean,
  ) {
    const colours = Names.from(graph.colours);
    const extra = graph.colour.includes(-1) ? addFresh(colours, "no colour") : -1;
    const names = named ? Names.from(graph.vertices) : undefined;
    let vertexCount = graph.vertexCount;
    const newVertex = (name: () => string): number => (names ? addFresh(names, name()) : vertexCount++);

    const pieceCount = (edge: number): number => Math.max(1, graph.colourIndices(edge).length);
    const count = range(graph.edgeCount).reduce((sum, edge) => sum + pieceCount(edge), extra < 0 ? 0 : 1);
    const [from, to, colour] = [new Int32Array(count), new Int32Array(count), new Int32Array(count).fill(extra)];
    const cost = new Float64Array(count);
    this.owner = new Int32Array(count).fill(-1);
    let piece = 0;
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const [first, last] = [piece, piece + pieceCount(edge) - 1];
      const partway = (): string => `partway along ${graph.edge(edge).from}–${graph.edge(edge).to}`;
      colour.set(graph.colourIndices(edge), first);
      cost[first] = graph.cost[edge];
      for (; piece <= last; piece++) {
        from[piece] = piece === first ? graph.from[edge] : to[piece - 1];
        to[piece] = piece === last ? graph.to[edge] : newVertex(partway);
        this.owner[piece] = edge;
      }
    }
    this.start = extra < 0 ? source : newVertex(() => "the start");
    if (extra >= 0) {
      [from[piece], to[piece]] = [this.start, source];
      this.extraColour = colours.name(extra);
    }
    const vertices = names ?? Names.numbered(vertexCount);
    this.pieces = new Graph({ directed: graph.directed, vertices, colours, from, to, cost, colour });
  }

  /** The same question, with one colour on each edge. */
  problem(target: number, k: number): Problem {
    const extra = this.extraColour === undefined ? 0 : 1;
    return { network: networkOf(this.pieces), source: this.start, target, k: k + extra };
  }

  /** A walk along pieces, as the user's edges that it covers from end to end. */
  route(walk: readonly number[]): Route {
    const edges: number[] = [];
    let [at, lastReal] = [this.start, this.source];
    for (const piece of walk) {
      at = across(this.pieces, piece, at);
      if (at >= this.graph.vertexCount || at === lastReal) continue;
      edges.push(this.owner[piece]);
      lastReal = at;
    }
    return routeOf(this.graph, this.source, edges);
  }
}
