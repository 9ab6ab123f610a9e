// Levels sort the vertices into layers from the source to the target. Any numbering makes valid gates;
// the gates are tight when there are many levels and few arcs skip one.
import { components } from "../../graph/components.js";
import { groupBy } from "../../support/groups.js";
import type { Problem } from "../../graph/problem.js";

/** An arc that weighs more than this many times the mean is likely to be a long one, which skips levels. */
const DEAR_TO_MEAN = 3;

/** The fewest arcs from the source, among those of at most this weight. Suits graphs with cycles. */
function byHops({ network: { vertexCount, outStart, head, weight }, source }: Problem, most = Infinity): Int32Array {
  const level = new Int32Array(vertexCount).fill(-1);
  level[source] = 0;
  const queue = [source];
  for (const u of queue) {
    for (let arc = outStart[u]; arc < outStart[u + 1]; arc++) {
      if (level[head[arc]] >= 0 || weight[arc] > most) continue;
      level[head[arc]] = level[u] + 1;
      queue.push(head[arc]);
    }
  }
  return level;
}

/** Hops without the dear arcs; none if there are no such arcs, or if some vertex cannot be reached without them. */
function byCheapHops(problem: Problem, hops: Int32Array): Int32Array | undefined {
  const { weight, arcCount } = problem.network;
  let total = 0;
  let heaviest = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    total += weight[arc];
    heaviest = Math.max(heaviest, weight[arc]);
  }
  const most = (DEAR_TO_MEAN * total) / arcCount;
  if (heaviest <= most) return undefined;
  const level = byHops(problem, most);
  return level.every((cheap, v) => cheap >= 0 || hops[v] < 0) ? level : undefined;
}

/** The most strongly connected components on the way from the source. No arc descends, and a shortcut does not mislead it. */
export function levelsByDepth({ network, source }: Problem): Int32Array {
  const { vertexCount, outStart, head } = network;
  const component = components(network);
  const depth = new Int32Array(vertexCount).fill(-1);
  depth[component[source]] = 0;
  for (const u of groupBy(component, vertexCount).items) {
    const current = component[u];
    for (let arc = outStart[u]; depth[current] >= 0 && arc < outStart[u + 1]; arc++) {
      const next = component[head[arc]];
      if (next !== current) depth[next] = Math.max(depth[next], depth[current] + 1);
    }
  }
  return component.map((current) => depth[current]);
}

/** About how many arcs it takes to climb from the source's level to the target's. */
function climb({ network: { arcCount, tail, head }, target }: Problem, level: Int32Array): number {
  let rising = 0;
  let rise = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    const step = level[head[arc]] - level[tail[arc]];
    if (step <= 0) continue;
    rising++;
    rise += step;
  }
  return rising > 0 ? (level[target] * rising) / rise : 0;
}

/** Several parts of a search ask for the same levels. */
const known = new WeakMap<Problem, Int32Array>();

/** A level for each vertex: 0 at the source, -1 where the source does not reach. */
export function levelsOf(problem: Problem): Int32Array {
  let level = known.get(problem);
  if (!level) {
    const hops = byHops(problem);
    const numberings = [hops, levelsByDepth(problem), byCheapHops(problem, hops)].filter((one) => one !== undefined);
    const climbs = numberings.map((numbering) => climb(problem, numbering));
    level = numberings[climbs.indexOf(Math.max(...climbs))];
    known.set(problem, level);
  }
  return level;
}

/** The midline runs just below this level. */
export const midlineOf = (problem: Problem): number => Math.ceil(levelsOf(problem)[problem.target] / 2);
