// How the writers spell colours and vertices.
import type { Graph } from "../../graph/graph.js";
import type { Name } from "../../graph/names.js";

/** A list of colours as both Python and JSON read it. */
export const colourList = (colours: readonly string[]): string =>
  `[${colours.map((colour) => JSON.stringify(colour)).join(", ")}]`;

/** A vertex's id: the one that its file gave it, if it is shown by a label, and otherwise its name. */
export function idOf({ vertices }: Graph, name: Name): string {
  const index = vertices.ids ? vertices.indexOf(name) : -1;
  return vertices.ids && index >= 0 ? vertices.ids.name(index) : String(name);
}

export const lostIds = (graph: Graph): string | false =>
  graph.vertices.ids !== undefined && "Vertices are written under their labels, and their ids are left out.";
