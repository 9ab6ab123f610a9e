import { InputError, quote } from "../support/errors.js";
import { Graph } from "./graph.js";
import { whole } from "./limits.js";
import { qualified, type Name, type Names } from "./names.js";
import { suggest } from "../support/suggest.js";

/** A graph and whatever is known of the question. A table of edges, for one, names no source. */
export interface PartialInstance {
  graph: Graph;
  source?: Name;
  target?: Name;
  k?: number;
}

/** The question: a cheapest path from `source` to `target` with at most `k` colours. Vary it with `{ ...instance, k }`. */
export interface Instance extends PartialInstance {
  source: Name;
  target: Name;
  k: number;
}

/** The names of the first few vertices that have this label, but are not called by it alone. */
function labelled(vertices: Names, label: string): string[] {
  const found: string[] = [];
  for (let v = 0; vertices.ids && v < vertices.size && found.length < 5; v++)
    if (vertices.name(v) === qualified(label, vertices.ids.name(v))) found.push(vertices.name(v));
  return found;
}

/** The index of the source or target, or an error that suggests the nearest name. */
export function findVertex(graph: Graph, name: Name | undefined, role: string): number {
  if (name === undefined || name === null) throw new InputError(`No ${role} is given: name the ${role} vertex.`);
  const index = graph.vertices.indexOf(name);
  if (index >= 0) return index;
  const text = String(name);
  const choices = labelled(graph.vertices, text).map(quote).join(" or ");
  if (choices)
    throw new InputError(`The ${role} ${quote(text)} is the label of several vertices. Say which: ${choices}.`);
  throw new InputError(`The ${role} ${quote(text)} is not a vertex of the graph.${suggest(text, graph.vertices)}`);
}

export function checkK(k: unknown): number {
  if (k === undefined || k === null) throw new InputError("No k is given: say how many colours the path may use.");
  return whole(k, "k", 0);
}

/** The source and target as vertex indices. */
export function findEnds(instance: PartialInstance): { source: number; target: number } {
  if (!(instance?.graph instanceof Graph)) {
    throw new InputError("Expected an instance, { graph, source, target, k }, with a graph made by kcsp.");
  }
  return {
    source: findVertex(instance.graph, instance.source, "source"),
    target: findVertex(instance.graph, instance.target, "target"),
  };
}
