import { Graph } from "../../graph/graph.js";
import type { GraphBuilder } from "../../graph/builder.js";
import { distinctCount, labelledNames, type Labels, type Precedence } from "./labels.js";
import { plainNumber } from "./numbers.js";

export const textOf = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? String(value) : undefined;

/** Gathers vertices with their positions and labels. */
export class VertexCollector {
  private readonly labels: Labels = [];
  private readonly names: Labels = [];

  constructor(private readonly builder: GraphBuilder) {}

  add(id: string, attributes: Map<string, unknown>): void {
    const x = plainNumber(textOf(attributes.get("x")) ?? "");
    const y = plainNumber(textOf(attributes.get("y")) ?? "");
    const v = this.builder.addVertex(id, Number.isFinite(x) && Number.isFinite(y) ? [x, y] : undefined);
    for (const [key, value] of attributes) {
      if (!/^(label|name)$/i.test(key) || !textOf(value)) continue;
      const list = key.toLowerCase() === "label" ? this.labels : this.names;
      while (list.length < v) list.push(undefined);
      list[v] = textOf(value);
    }
  }

  /** The graph, with its vertices called by their labels. */
  label(graph: Graph, precedence: Precedence, notes: string[]): Graph {
    const ids = graph.vertices;
    const named = distinctCount(this.names);
    // igraph numbers its vertices n0, n1, … and keeps their real names in an attribute.
    const numbered = named === ids.size && this.names.every((_, v) => ids.name(v) === `n${v}`);
    // A label may be a kind, such as "Station", so the attribute that tells more vertices apart is used.
    const labels = numbered || named > distinctCount(this.labels) ? this.names : this.labels;
    return new Graph({ ...graph, vertices: labelledNames(ids, labels, numbered ? "labels" : precedence, notes) });
  }
}
