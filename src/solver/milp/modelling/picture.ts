// A solution as plain data for a notebook to draw: each flow on its graph, and a table of the other variables.
import { graphOfArc } from "../../../graph/arc-lists.js";
import type { Graph } from "../../../graph/graph.js";
import type { PartialInstance } from "../../../graph/instance.js";
import { flowOf, imbalances, type Values } from "./flow.js";
import type { Declaration } from "./variables.js";

/** In a longer table, the variables that are zero are left out. */
const MOST_WITH_ZEROS = 10;
const MOST_LISTED = 30;
/** A flow on a graph that is too large to draw goes in the table. */
const MOST_DRAWN = { vertices: 500, edges: 2000 };

export function valueTable(
  declarations: Declaration[],
  valueOf: Values,
): { variable: string; value: number | string }[] {
  const all = declarations.flatMap(({ variables }) => variables);
  const rows = all.map((variable) => ({ variable: String(variable), value: valueOf(variable) }));
  if (rows.length <= MOST_WITH_ZEROS) return rows;
  const used = rows.filter(({ value }) => value !== 0);
  const listed = used.slice(0, MOST_LISTED);
  if (listed.length === rows.length) return rows;
  return [
    ...listed,
    { variable: `the other ${rows.length - listed.length}`, value: used.length > MOST_LISTED ? "…" : 0 },
  ];
}

/** An instance with a `flow`, if the variables are on the arcs of a known graph. */
function drawingOf(declaration: Declaration, valueOf: Values, instance?: PartialInstance): object | undefined {
  if (!declaration.arcs) return undefined;
  const graph = (graphOfArc(declaration.arcs[0]) as Graph | undefined) ?? instance?.graph;
  if (!graph || graph.edgeCount > MOST_DRAWN.edges || graph.vertexCount > MOST_DRAWN.vertices) return undefined;
  const flow = flowOf(declaration, valueOf);
  const { sources, targets } = imbalances(flow);
  const ends = sources.length === 1 && targets.length === 1 ? { source: sources[0], target: targets[0] } : instance;
  return { graph, source: ends?.source, target: ends?.target, flow };
}

export function pictured(
  message: string,
  declarations: Declaration[],
  valueOf: Values,
  instance?: PartialInstance,
): unknown[] {
  const drawings = declarations.map((declaration) => drawingOf(declaration, valueOf, instance));
  const several = drawings.filter(Boolean).length > 1;
  const pictures = drawings.flatMap((drawing, i) => {
    if (!drawing) return [];
    return several ? [`The values of ${declarations[i].name}:`, drawing] : [drawing];
  });
  const undrawn = declarations.filter((_, i) => !drawings[i]);
  const table = valueTable(undrawn, valueOf);
  return [...pictures, message, ...(table.length > 0 ? [table] : [])];
}
