// The heuristic of Cerrone and Russo (2023): Dijkstra's algorithm, with a penalty λ added to each arc whose
// colour is not yet on the path to its tail. It tries each λ in turn and stops at the first path within k colours.
// It keeps one label per vertex, so its failure proves nothing.
import { InputError, quote } from "../../support/errors.js";
import type { Graph } from "../../graph/graph.js";
import { costFault } from "../../graph/limits.js";
import type { Problem } from "../../graph/problem.js";
import { ColourSets, EMPTY } from "./colour-sets.js";
import { arcsFromRoot } from "./dijkstra.js";
import { Heap } from "../../support/heap.js";
import { HeuristicSteps } from "./heuristic-steps.js";
import type { Run } from "../run.js";

/** 0, min/4, min/2, min, 2·min, mean/4, mean/2, mean and max of the costs, in that order. */
export function publishedPenalties({ cost }: Graph): number[] {
  if (cost.length === 0) return [0];
  const min = cost.reduce((least, value) => Math.min(least, value));
  const max = cost.reduce((most, value) => Math.max(most, value));
  const mean = cost.reduce((sum, value) => sum + value) / cost.length;
  return [0, min / 4, min / 2, min, 2 * min, mean / 4, mean / 2, mean, max];
}

/** One run with one λ, in the user's units. Returns the arcs of the path, or null if the target is out of reach. */
export async function penalisedDijkstra(problem: Problem, penalty: number, run: Run): Promise<number[] | null> {
  const { network, source, target } = problem;
  const { vertexCount, outStart, tail, head, weight, colour } = network;
  run.needs(50 * vertexCount + 8 * network.colourCount);
  const lambda = penalty * network.graph.weights.scale;
  const distance = new Float64Array(vertexCount).fill(Infinity);
  const via = new Int32Array(vertexCount).fill(-1);
  const paid = new Uint8Array(vertexCount);
  const sets = new ColourSets(vertexCount, network.colourCount);
  const setOf = new Int32Array(vertexCount).fill(EMPTY);
  const queue = new Heap();
  const steps = run.tracing ? new HeuristicSteps(problem, via, penalty, run) : undefined;
  distance[source] = 0;
  queue.push(0, source);

  while (queue.size > 0) {
    const reached = queue.least;
    const u = queue.pop();
    if (reached > distance[u]) continue;
    run.nodes++;
    steps?.settled(u);
    if (u !== source) setOf[u] = paid[u] ? sets.plus(setOf[tail[via[u]]], colour[via[u]]) : setOf[tail[via[u]]];
    if (u === target) {
      steps?.arrived(sets.size(setOf[u]), reached);
      return arcsFromRoot(network, via, target);
    }
    for (let arc = outStart[u]; arc < outStart[u + 1]; arc++) {
      const v = head[arc];
      if (distance[v] <= reached || (reached + weight[arc] >= distance[v] && !steps)) continue;
      const isNew = !sets.has(setOf[u], colour[arc]);
      // The first edge of a subdivision brings the colour that stands for none, which is free.
      const next = reached + weight[arc] + (isNew && !(u === source && run.extraColours > 0) ? lambda : 0);
      steps?.relaxed(arc, isNew, next, distance[v]);
      if (next >= distance[v]) continue;
      distance[v] = next;
      via[v] = arc;
      paid[v] = Number(isNew);
      queue.push(next, v);
    }
    if (run.tick(4 * (outStart[u + 1] - outStart[u]))) await run.breathe();
  }
  return null;
}

export function checkPenalties(penalties: readonly number[]): void {
  if (!Array.isArray(penalties) || penalties.length === 0) {
    throw new InputError(`penalties must be a list of one or more numbers, not ${JSON.stringify(penalties)}.`);
  }
  penalties.forEach((penalty, i) => {
    const fault = costFault(penalty);
    if (fault) throw new InputError(`Penalty ${i + 1}: ${quote(penalty)} ${fault}.`);
  });
}

export async function heuristic(problem: Problem, run: Run): Promise<void> {
  const { network } = problem;
  for (const penalty of run.options.penalties ?? publishedPenalties(network.graph)) {
    const arcs = await penalisedDijkstra(problem, penalty, run);
    if (!arcs) return;
    if (penalty === 0) run.raiseBound(arcs.reduce((sum, arc) => sum + network.weight[arc], 0));
    if (run.offer(network, arcs)) {
      run.details.penalty = penalty;
      return;
    }
  }
}
