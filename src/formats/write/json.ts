import type { PartialInstance } from "../../graph/instance.js";
import { idOf } from "./names.js";

/**
 * The latest version, in which an edge has a list of colours. A graph with one colour on each edge is written as
 * version 1. Raise it when the shape changes, and keep reading every earlier version.
 */
export const JSON_VERSION = 2;

/** kcsp's own format, the only one that holds everything. One vertex or edge per line. */
export function writeJson({ graph, source, target, k }: PartialInstance): string {
  const list = (items: unknown[]): string =>
    items.length > 0 ? `[\n${items.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]` : "[]";
  const vertices = [...graph.vertices].map((name, v) => {
    const [x, y] = graph.position(v) ?? [];
    const id = idOf(graph, name);
    return { id, label: id === name ? undefined : name, x, y };
  });
  const head = {
    format: "kcsp",
    version: graph.colourSets ? JSON_VERSION : 1,
    directed: graph.directed,
    source: source === undefined ? undefined : idOf(graph, source),
    target: target === undefined ? undefined : idOf(graph, target),
    k,
  };
  const fields = Object.entries({ ...head, colours: [...graph.colours] })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  const edges = graph
    .edges()
    .map(({ from, to, cost, colour, colours }) => [
      idOf(graph, from),
      idOf(graph, to),
      cost,
      graph.colourSets ? colours : colour,
    ]);
  return `{\n  ${[...fields, `"vertices": ${list(vertices)}`, `"edges": ${list(edges)}`].join(",\n  ")}\n}\n`;
}
