import { counted } from "../support/counted.js";
import { InputError, quote } from "../support/errors.js";
import type { Groups } from "../support/groups.js";
import { suggest } from "../support/suggest.js";
import { ArcLists } from "./arc-lists.js";
import { colourLabel, type Edge } from "./edge.js";
import type { Name, Names } from "./names.js";
import { weigh, type Weights } from "./weights.js";

export type { Edge };

/** Where to draw a vertex: x grows to the right and y upwards, in any unit. */
export type Point = readonly [x: number, y: number];

/** The columns of a graph. `from`, `to` and `colour` hold indices into `vertices` and `colours`. */
export interface GraphData {
  directed: boolean;
  vertices: Names;
  colours: Names;
  from: Int32Array;
  to: Int32Array;
  cost: Float64Array;
  /** Each edge's colour. With `colourSets`, its first colour, or -1 if it has none. */
  colour: Int32Array;
  /** All the colours of each edge. Absent when every edge has exactly one. */
  colourSets?: Groups;
  /** x and y of each vertex in turn; NaN where a vertex has no position. */
  positions?: Float64Array;
}

/** An edge-coloured graph, never changed once made. Make one with `graph`, `digraph` or `GraphBuilder`. */
export class Graph implements Readonly<GraphData> {
  readonly directed: boolean;
  readonly vertices: Names;
  readonly colours: Names;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  readonly colour: Int32Array;
  readonly colourSets?: Groups;
  readonly positions?: Float64Array;
  #weights?: Weights;
  #arcLists?: ArcLists;

  /** Takes the columns as they are, unchecked. */
  constructor(data: GraphData) {
    this.directed = data.directed;
    this.vertices = data.vertices;
    this.colours = data.colours;
    this.from = data.from;
    this.to = data.to;
    this.cost = data.cost;
    this.colour = data.colour;
    if (data.colourSets) this.colourSets = data.colourSets;
    this.positions = data.positions;
  }

  get vertexCount(): number {
    return this.vertices.size;
  }

  get edgeCount(): number {
    return this.from.length;
  }

  get colourCount(): number {
    return this.colours.size;
  }

  get weights(): Weights {
    return (this.#weights ??= weigh(this.cost, this.vertexCount));
  }

  /** The colours of one edge, as indices into `colours`. */
  colourIndices(edge: number): Int32Array {
    const sets = this.colourSets;
    return sets ? sets.items.subarray(sets.start[edge], sets.start[edge + 1]) : this.colour.subarray(edge, edge + 1);
  }

  /** The edge at this place in the list. */
  edge(index: number): Edge {
    const colours = this.colourSets
      ? Array.from(this.colourIndices(index), (colour) => this.colours.name(colour))
      : [this.colours.name(this.colour[index])];
    return {
      index,
      from: this.vertices.name(this.from[index]),
      to: this.vertices.name(this.to[index]),
      cost: this.cost[index],
      colour: colourLabel(colours),
      colours: Object.freeze(colours),
    };
  }

  /** One object per edge: meant for small graphs. */
  edges(): Edge[] {
    return Array.from(this.from, (_, index) => this.edge(index));
  }

  /** Every edge in each direction in which it can be followed: an undirected edge gives two arcs with one `index`. */
  arcs(): Edge[] {
    return this.#lists().all();
  }

  /** The arcs that leave a vertex. Each has that vertex as its `from`. */
  arcsFrom(vertex: Name): Edge[] {
    return this.#lists().at("from", this.#find(vertex));
  }

  /** The arcs that enter a vertex. Each has that vertex as its `to`. */
  arcsInto(vertex: Name): Edge[] {
    return this.#lists().at("to", this.#find(vertex));
  }

  #lists(): ArcLists {
    return (this.#arcLists ??= new ArcLists(this));
  }

  #find(vertex: Name): number {
    const index = this.vertices.indexOf(vertex);
    if (index >= 0) return index;
    if (typeof vertex === "object")
      throw new InputError("Expected the name of a vertex, such as arc.to, not an object.");
    const hint = vertex === undefined ? "" : suggest(String(vertex), this.vertices);
    throw new InputError(`${quote(vertex)} is not a vertex of the graph.${hint}`);
  }

  position(vertex: number): Point | undefined {
    if (!this.positions || Number.isNaN(this.positions[2 * vertex])) return undefined;
    return [this.positions[2 * vertex], this.positions[2 * vertex + 1]];
  }

  toString(): string {
    const edges = counted(this.edgeCount, this.directed ? "arc" : "edge");
    const sizes = `${counted(this.vertexCount, "vertex", "vertices")}, ${edges} and ${counted(this.colourCount, "colour")}`;
    return `${this.directed ? "Directed" : "Undirected"} graph with ${sizes}`;
  }
}
