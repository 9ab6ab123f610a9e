// What the seeded generators share: checked options, and columns to fill.
import { InputError, quote } from "../support/errors.js";
import { Graph } from "../graph/graph.js";
import { checkSize, whole } from "../graph/limits.js";
import { Names } from "../graph/names.js";
import { networkOf } from "../graph/network.js";
import { arcsFromRoot, shortestTree } from "../solver/methods/dijkstra.js";
import type { Random } from "../support/seeded.js";

export interface Recipe {
  /** The same seed gives the same instance on every machine. Default 1. */
  seed?: number;
  /** The number of colours to draw from, as a share of the number of edges. */
  density?: number;
  /** The number of colours to draw from, in place of `density`. */
  colours?: number;
  /** Default true. */
  directed?: boolean;
  /** Overrides the recipe's own choice of k. */
  k?: number;
}

export const RECIPE_OPTIONS: readonly (keyof Recipe)[] = ["seed", "density", "colours", "directed", "k"];

/** Edges between vertices named 1, 2, and so on. They get their colours last, when their number is known. */
export class Draft {
  size = 0;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly cost: Float64Array;

  constructor(
    private readonly vertexCount: number,
    capacity: number,
  ) {
    checkSize("vertices", vertexCount);
    checkSize("edges", capacity);
    this.from = new Int32Array(capacity);
    this.to = new Int32Array(capacity);
    this.cost = new Float64Array(capacity);
  }

  add(from: number, to: number, cost: number): void {
    this.from[this.size] = from;
    this.to[this.size] = to;
    this.cost[this.size++] = cost;
  }

  finish(random: Random, recipe: Recipe, usualDensity: number, positions?: Float64Array): Graph {
    const { density = usualDensity, directed = true } = recipe;
    if (typeof density !== "number" || !(density > 0)) {
      throw new InputError(`density must be a number above 0, not ${quote(density)}.`);
    }
    const colourCount = whole(recipe.colours ?? Math.max(1, Math.floor(density * this.size)), "colours", 1);
    checkSize("colours", colourCount);
    return new Graph({
      directed,
      vertices: Names.numbered(this.vertexCount),
      colours: Names.numbered(colourCount),
      from: this.from.subarray(0, this.size),
      to: this.to.subarray(0, this.size),
      cost: this.cost.subarray(0, this.size),
      colour: new Int32Array(this.size).map(() => random.between(0, colourCount - 1)),
      positions,
    });
  }
}

/** Two fewer colours than the shortest path from the first vertex to the last has, and at least one. */
export function tightK(graph: Graph): number {
  // A copy, so that the graph that is handed out carries no cached network.
  const network = networkOf(new Graph(graph));
  const arcs = arcsFromRoot(network, shortestTree(network, 0, "from").via, graph.vertexCount - 1);
  return Math.max(1, new Set(arcs.map((arc) => network.colour[arc])).size - 2);
}
