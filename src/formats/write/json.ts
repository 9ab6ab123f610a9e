import type { PartialInstance } from "../../graph/instance.js";

/** Raise it when the shape changes, and keep reading every earlier version. */
export const JSON_VERSION = 1;

/** kcsp's own format, the only one that holds everything. One vertex or edge per line. */
export function writeJson({ graph, source, target, k }: PartialInstance): string {
  const list = (items: unknown[]): string =>
    items.length > 0 ? `[\n${items.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]` : "[]";
  const vertices = [...graph.vertices].map((id, v) => {
    const [x, y] = graph.position(v) ?? [];
    return { id, x, y };
  });
  const head = {
    format: "kcsp",
    version: JSON_VERSION,
    directed: graph.directed,
    source: source?.toString(),
    target: target?.toString(),
    k,
  };
  const fields = Object.entries({ ...head, colours: [...graph.colours] })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  const edges = graph.edges().map(({ from, to, cost, colour }) => [from, to, cost, colour]);
  return `{\n  ${[...fields, `"vertices": ${list(vertices)}`, `"edges": ${list(edges)}`].join(",\n  ")}\n}\n`;
}
