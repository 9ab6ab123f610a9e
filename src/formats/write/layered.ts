import { checkK, findEnds, type PartialInstance } from "../../graph/instance.js";
import { LIMITS } from "../../graph/limits.js";
import type { Names } from "../../graph/names.js";
import { InputError } from "../../support/errors.js";

/** The names themselves if they are all whole numbers that the format allows; otherwise undefined. */
function namesAsNumbers(names: Names, least: number): number[] | undefined {
  const numbers = Array.from(names, (name) => (/^(0|[1-9]\d*)$/.test(name) ? Number(name) : NaN));
  return numbers.every((number) => number >= least && number <= LIMITS.vertices) ? numbers : undefined;
}

const numbering = (names: Names, least: number): number[] =>
  namesAsNumbers(names, least) ?? Array.from(names, (_, i) => i + 1);

/** `n m s t k colours`, then `tail head cost colour`. An undirected edge is written as two arcs. */
export function writeLayered(instance: PartialInstance): string {
  const { graph } = instance;
  if (graph.colourSets) {
    throw new InputError(
      "The layered format has exactly one colour on each arc, and this graph has edges with several or none. " +
        "Write JSON, GraphML or CSV instead.",
    );
  }
  const { source, target } = findEnds(instance);
  const [vertex, colour] = [numbering(graph.vertices, 1), numbering(graph.colours, 0)];
  const most = (numbers: number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);
  const lines: string[] = [];
  graph.cost.forEach((cost, e) => {
    const [u, v, c] = [vertex[graph.from[e]], vertex[graph.to[e]], colour[graph.colour[e]]];
    lines.push(`${u} ${v} ${cost} ${c}\n`);
    if (!graph.directed) lines.push(`${v} ${u} ${cost} ${c}\n`);
  });
  const header = [most(vertex), lines.length, vertex[source], vertex[target], checkK(instance.k), most(colour)];
  return `${header.join(" ")}\n${lines.join("")}`;
}

export const lostInLayered = ({ graph }: PartialInstance): (string | false)[] => [
  graph.colourSets !== undefined && "The layered format cannot hold an edge with several colours or none.",
  !namesAsNumbers(graph.vertices, 1) && "The layered format has no names: vertices are numbered in order.",
  !namesAsNumbers(graph.colours, 0) && "The layered format has no names: colours are numbered in order.",
  !graph.directed && "The layered format is directed: each edge becomes two arcs.",
  graph.positions !== undefined && "Vertex positions are left out.",
];
