// The reduction of Cerrone and Russo (2023): given a feasible cost U, an arc (u, v) with
// d(s, u) + w + d(v, t) > U lies on no optimal path, and neither does a vertex that has only such arcs.
import { GraphBuilder } from "../../graph/builder.js";
import { InputError, quote } from "../../support/errors.js";
import { range } from "../../support/groups.js";
import type { Instance } from "../../graph/instance.js";
import { problemOf, type Problem } from "../../graph/problem.js";
import { shortestTree } from "./dijkstra.js";

/** Rounding must not drop an arc of the very path that gave the bound. */
const ROUNDING = 1e-12;

/** The arcs that lie on a walk from source to target of weight `upper` or less. */
export function arcsWithin({ network, source, target }: Problem, upper: number): Int32Array {
  const { tail, head, weight } = network;
  const fromSource = shortestTree(network, source, "from").distance;
  const toTarget = shortestTree(network, target, "to").distance;
  const limit = network.graph.weights.exact ? upper : upper * (1 + ROUNDING);
  return range(network.arcCount).filter((arc) => {
    const through = fromSource[tail[arc]] + weight[arc] + toTarget[head[arc]];
    return through < Infinity && through <= limit;
  });
}

/** The instance without the vertices and edges that no path of cost `upperBound` or less can use. */
export function reduce(instance: Instance, upperBound: number): Instance {
  if (typeof upperBound !== "number" || !(upperBound >= 0)) {
    throw new InputError(`The upper bound must be a cost, 0 or more, not ${quote(upperBound)}.`);
  }
  const problem = problemOf(instance);
  const { graph, edge } = problem.network;
  const scaled = upperBound * graph.weights.scale;
  const kept = arcsWithin(problem, graph.weights.scale === 1 ? scaled : scaled * (1 + ROUNDING));
  const builder = new GraphBuilder();
  const keep = (vertex: number): number => builder.addVertex(graph.vertices.name(vertex), graph.position(vertex));
  keep(problem.source);
  for (const index of new Set(kept.map((arc) => edge[arc]).sort())) {
    const { from, to, cost, colours } = graph.edge(index);
    keep(graph.from[index]);
    keep(graph.to[index]);
    builder.addEdge(from, to, cost, colours);
  }
  keep(problem.target);
  return { ...instance, graph: builder.build(graph.directed) };
}
