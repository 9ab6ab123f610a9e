import type { Edge } from "../../graph/graph.js";
import type { PartialInstance } from "../../graph/instance.js";
import { guardCell } from "../cells.js";
import { pythonList } from "../read/python.js";
import { colourList, lostIds } from "./names.js";

function cell(name: string): string {
  const text = guardCell(name);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * A table of edges. A `type` column, as Gephi has, is added for a directed graph or a vertex with no edge.
 * Sets of colours are written as lists, which are read back with no option.
 */
export function writeCsv({ graph }: PartialInstance): string {
  const touched = new Uint8Array(graph.vertexCount);
  for (const ends of [graph.from, graph.to]) for (const v of ends) touched[v] = 1;
  const alone = [...graph.vertices].filter((_, v) => !touched[v]);
  const typed = graph.directed || alone.length > 0;
  const type = typed ? (graph.directed ? ",directed" : ",undirected") : "";
  const colourCell = ({ colour, colours }: Edge): string =>
    cell(graph.colourSets || pythonList(colour) ? colourList(colours) : colour);
  return [
    `from,to,cost,colour${typed ? ",type" : ""}`,
    ...graph.edges().map((edge) => `${cell(edge.from)},${cell(edge.to)},${edge.cost},${colourCell(edge)}${type}`),
    ...alone.map((vertex) => `${cell(vertex)},,,,vertex`),
    "",
  ].join("\n");
}

export const lostInCsv = ({ graph, source, k }: PartialInstance): (string | false)[] => [
  (source ?? k) !== undefined && "A table does not hold the source, target or k.",
  graph.positions !== undefined && "Vertex positions are left out.",
  lostIds(graph),
];
