import { findEnds, type PartialInstance } from "../graph/instance.js";
import { counted } from "../support/counted.js";
import { originOf } from "./origin.js";
import type { Result } from "./types.js";

const STOPPED = { "time-limit": "at the time limit", aborted: "on request", "memory-limit": "at the memory limit" };
const MOST_NAMES = 24;

/** Long lists lose their middle. */
function shortened(names: string[], separator: string): string {
  const half = MOST_NAMES / 2;
  const gap = `… ${names.length - MOST_NAMES} more …`;
  return (names.length > MOST_NAMES + 2 ? [...names.slice(0, half), gap, ...names.slice(-half)] : names).join(
    separator,
  );
}

/** Whether any path leads from the source to the target, with the arrows followed or ignored. */
function isReachable(instance: PartialInstance, followArrows: boolean): boolean {
  const { vertexCount, edgeCount, from, to } = instance.graph;
  const { source, target } = findEnds(instance);
  // The arcs that leave a vertex form a linked list. Arc 2e is edge e, and arc 2e + 1 its reverse.
  const first = new Int32Array(vertexCount).fill(-1);
  const next = new Int32Array(2 * edgeCount);
  for (let arc = 0; arc < 2 * edgeCount; arc += followArrows ? 2 : 1) {
    const tail = arc % 2 ? to[arc >> 1] : from[arc >> 1];
    next[arc] = first[tail];
    first[tail] = arc;
  }
  const seen = new Uint8Array(vertexCount);
  seen[source] = 1;
  const queue = [source];
  for (const u of queue) {
    for (let arc = first[u]; arc >= 0; arc = next[arc]) {
      const head = arc % 2 ? from[arc >> 1] : to[arc >> 1];
      if (!seen[head]) queue.push(head);
      seen[head] = 1;
    }
  }
  return seen[target] === 1;
}

/** The reason for having no path, if no k would give one. */
export function whyUnreachable(result: Result): string | undefined {
  const instance = result.cost === null ? originOf(result) : undefined;
  if (!instance || isReachable(instance, instance.graph.directed)) return undefined;
  const { source, target } = findEnds(instance);
  const { vertices, directed } = instance.graph;
  const hint = directed && isReachable(instance, false) ? " It could be if the edges were undirected." : "";
  return `${vertices.name(target)} cannot be reached from ${vertices.name(source)}, whatever k is.${hint}`;
}

/** A result in a sentence or two. Given the very object that `solve` returned, it tells an unreachable target from a k that is too small. */
export function summarise(result: Result): string {
  const { status, cost, path, colours, lowerBound, stats, rejected } = result;
  if (rejected) return `Rejected: the answer of ${stats.method} is not a feasible path. ${rejected.faults.join(" ")}`;
  const stopped = stats.stopped ? ` Stopped ${STOPPED[stats.stopped]}.` : "";
  const bound = Number(lowerBound.toPrecision(12));
  const floor = bound > 0 ? ` No path within k colours costs less than ${bound}.` : "";
  const unreachable = whyUnreachable(result);
  if (unreachable) return `${status === "infeasible" ? "Infeasible" : "No path"}: ${unreachable}`;
  if (status === "infeasible") return "Infeasible: no path is within k colours.";
  if (status === "unknown") return `Unknown: no path was found, but one may exist.${floor}${stopped}`;
  const count = counted(colours.length, "colour");
  const names = colours.length > 0 && colours.length <= 10 ? ` (${colours.join(", ")})` : "";
  const route = `${shortened(path, " → ")} costs ${cost} with ${count}${names}.`;
  return status === "optimal" ? `Optimal: ${route}` : `Feasible: ${route}${floor}${stopped}`;
}
