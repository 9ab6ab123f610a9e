import type { PartialInstance } from "../../graph/instance.js";
import type { Name } from "../../graph/names.js";
import { lostIds } from "./names.js";
import type { WriteOptions } from "./types.js";

/** TypeScript that builds the instance and solves it, for a notebook cell. */
export function writeSnippet({ graph, source, target, k }: PartialInstance, { method }: WriteOptions): string {
  const literal = (value: unknown): string => JSON.stringify(value);
  const tuple = (parts: readonly unknown[]): string => `[${parts.map(literal).join(", ")}]`;
  const make = graph.directed ? "digraph" : "graph";
  const positions = [...graph.vertices].flatMap((name, v) => {
    const position = graph.position(v);
    // Written plainly, this one key would set the object's prototype.
    return position ? [`${name === "__proto__" ? `[${literal(name)}]` : literal(name)}: ${tuple(position)}`] : [];
  });
  // The code knows a vertex by its name alone, so an end that was given by its id is renamed.
  const named = (end?: Name): Name | undefined =>
    end !== undefined && graph.vertices.ids ? (graph.vertices.name(graph.vertices.indexOf(end)) ?? end) : end;
  const query = Object.entries({ source: named(source), target: named(target), k }).filter(
    ([, value]) => value !== undefined,
  );
  return [
    `import { ${make}, solve } from "kcsp";\n`,
    "const edges = [",
    ...graph
      .edges()
      .map(
        ({ from, to, cost, colour, colours }) => `  ${tuple([from, to, cost, graph.colourSets ? colours : colour])},`,
      ),
    "];",
    `const vertices = ${tuple([...graph.vertices])};`,
    `const positions = { ${positions.join(", ")} };`,
    `const instance = { ${[`graph: ${make}(edges, { vertices, positions })`, ...query.map(([key, value]) => `${key}: ${literal(value)}`)].join(", ")} };\n`,
    `const result = await solve(instance${method && method !== "auto" ? `, { method: ${literal(method)} }` : ""});`,
    'console.log(result.status, result.cost, result.path.join(" → "));\n',
  ].join("\n");
}

export const lostInSnippet = ({ graph }: PartialInstance): (string | false)[] => [lostIds(graph)];
