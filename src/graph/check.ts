// Verifies a claimed path against the graph, sharing no search code with the methods.
import { counted } from "../support/counted.js";
import { InputError, quote } from "../support/errors.js";
import { foundIn } from "./arc-indices.js";
import type { Graph } from "./graph.js";
import { checkK, findEnds, type PartialInstance } from "./instance.js";
import type { Name } from "./names.js";
import { across, routeOf, type Route } from "./route.js";
import { suggest } from "../support/suggest.js";

/** A list of vertex names, a list of arcs, or anything shaped like a result. */
export type Claim = readonly Name[] | readonly { index: number }[] | ClaimedRoute;

type ClaimedRoute = { path?: readonly Name[]; edges?: readonly (number | { index: number })[]; cost?: number | null };

/** What `checkPath` says of a path. */
export interface Verdict {
  /** Whether it is a simple path from source to target, within k colours, at the cost claimed. */
  valid: boolean;
  /** What is wrong, in sentences. */
  faults: string[];
  /** The path as the graph has it, if its edges exist and join up. */
  route?: Route;
}

const listed = (graph: Graph, items: unknown[]): ClaimedRoute =>
  items.some((item) => typeof item === "object")
    ? { edges: foundIn(graph, items as { index: number }[]) }
    : { path: items as Name[] };

/** For each step of a list of vertices, the edges that could make it. */
function choicesAlong(graph: Graph, path: readonly Name[]): number[][] | string {
  const vertices = path.map((name) => graph.vertices.indexOf(name));
  const unknown = String(path[vertices.indexOf(-1)]);
  if (vertices.includes(-1))
    return `${quote(unknown)} is not a vertex of the graph.${suggest(unknown, graph.vertices)}`;
  const key = (u: number, v: number): number => u * graph.vertexCount + v;
  const joining = new Map(vertices.slice(1).map((v, i) => [key(vertices[i], v), [] as number[]]));
  graph.from.forEach((u, edge) => {
    joining.get(key(u, graph.to[edge]))?.push(edge);
    if (!graph.directed) joining.get(key(graph.to[edge], u))?.push(edge);
  });
  const choices = vertices.slice(1).map((v, i) => joining.get(key(vertices[i], v)) ?? []);
  const gap = choices.findIndex((edges) => edges.length === 0);
  return gap < 0 ? choices : `There is no ${graph.directed ? "arc" : "edge"} from ${path[gap]} to ${path[gap + 1]}.`;
}

/** The claim's edges, in order from the source, or why there are none. */
function edgesOf(graph: Graph, source: number, claim: ClaimedRoute): number[] | string {
  const { path, edges } = claim;
  if (path?.length === 0) return "The path is empty: it must at least name the source.";
  if (path && graph.vertices.indexOf(path[0]) !== source) {
    return `The path starts at ${path[0]}, not at the source, ${graph.vertices.name(source)}.`;
  }
  if (!edges) {
    const choices = choicesAlong(graph, path ?? []);
    if (typeof choices === "string") return choices;
    const tie = choices.findIndex(
      (parallel) => new Set(parallel.map((e) => `${graph.cost[e]} ${graph.colourIndices(e).toSorted()}`)).size > 1,
    );
    if (tie < 0) return choices.map((parallel) => parallel[0]);
    return `Edges ${choices[tie].join(", ")} all join ${path?.[tie]} to ${path?.[tie + 1]}: give { edges } to say which is meant.`;
  }
  const indices = edges.map((edge) => (typeof edge === "number" ? edge : edge?.index));
  let at = source;
  for (const [step, edge] of indices.entries()) {
    if (edge === undefined) return `Item ${step + 1} of the path is not one of the graph's arcs: it has no index.`;
    if (!Number.isInteger(edge) || edge < 0 || edge >= graph.edgeCount) return `There is no edge ${quote(edge)}.`;
    if (graph.from[edge] !== at && (graph.directed || graph.to[edge] !== at)) {
      const { from, to } = graph.edge(edge);
      return `Edge ${edge}, from ${from} to ${to}, does not lead on from ${graph.vertices.name(at)}.`;
    }
    at = across(graph, edge, at);
  }
  return indices;
}

/**
 * Checks that a path is feasible. It does not say whether a cheaper one exists.
 * @example const { valid, faults } = checkPath(fiveVertexExample(), ["A", "C", "D"]);
 */
export function checkPath(instance: PartialInstance, given: Claim): Verdict {
  const { source, target } = findEnds(instance);
  const { graph } = instance;
  const k = checkK(instance.k);
  const claim = Array.isArray(given) ? listed(graph, given) : (given as ClaimedRoute);
  if (!Array.isArray(claim?.path ?? claim?.edges)) {
    throw new InputError(`Expected a list of vertices, or an object with path or edges, not ${quote(given)}.`);
  }
  const edges = edgesOf(graph, source, claim);
  if (typeof edges === "string") return { valid: false, faults: [edges] };

  const route = routeOf(graph, source, edges);
  const { path, colours, cost } = route;
  const faults: string[] = [];
  const [end, goal] = [path[path.length - 1], graph.vertices.name(target)];
  if (end !== goal) faults.push(`The path ends at ${end}, not at the target, ${goal}.`);
  const seen = new Set<string>();
  const repeated = path.find((vertex) => seen.size === seen.add(vertex).size);
  if (repeated !== undefined) faults.push(`The path visits ${repeated} twice.`);
  const named = claim.path?.map((name) => graph.vertices.indexOf(name));
  if (named && named.join() !== path.map((name) => graph.vertices.indexOf(name)).join()) {
    faults.push(`The edges lead through ${path.join(", ")}, which is not the path given.`);
  }
  if (colours.length > k)
    faults.push(`The path uses ${counted(colours.length, "colour")} (${colours.join(", ")}), but k is ${k}.`);
  // A sum made elsewhere may have been rounded at each step.
  const rounding = graph.weights.exact && graph.weights.scale === 1 ? 0 : 1e-12 * cost;
  if (claim.cost !== undefined && !(Math.abs((claim.cost ?? NaN) - cost) <= rounding)) {
    faults.push(`The edges cost ${cost} in all, not ${claim.cost}.`);
  }
  return { valid: faults.length === 0, faults, route };
}
