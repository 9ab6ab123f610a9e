// Graphs written by hand.
import { GraphBuilder } from "./builder.js";
import { InputError, quote } from "../support/errors.js";
import { colourLabel } from "./edge.js";
import type { Graph, Point } from "./graph.js";
import type { Name } from "./names.js";
import { warnOfUnknownOptions, warnOnce } from "../support/options.js";
import { suggest } from "../support/suggest.js";

type Colours = Name | readonly Name[];

/** `[from, to, cost, colour]`, or an object with those fields. In place of one colour, a list gives several or none. */
export type EdgeInput =
  | readonly Colours[]
  | { from: Name; to: Name; cost: number; colour: Colours; colours?: readonly Name[] }
  | { from: Name; to: Name; cost: number; colour?: Colours; colours: readonly Name[] };

/** An edge copied from a graph has both fields, and the user may have changed either. */
function coloursOf({ colour, colours }: { colour?: Colours; colours?: readonly Name[] }): Colours | undefined {
  if (!Array.isArray(colours)) return colour ?? colours;
  if (colour === undefined || colour === colourLabel(colours)) return colours;
  // A graph's own lists are frozen, so with one of those it is `colour` that was changed.
  if (Object.isFrozen(colours) || Array.isArray(colour)) return colour;
  if (colours.length !== 1) return colours;
  warnOnce("An edge's colour and colours disagree, and its colour is used. Give only one of the two.");
  return colour;
}

/** What `graph` and `digraph` take besides the edges. */
export interface GraphOptions {
  directed?: boolean;
  /** Vertices to list first, including any that no edge touches. */
  vertices?: readonly Name[];
  /** Colours to list first. Their order decides how they are drawn. */
  colours?: readonly Name[];
  /** `[x, y]` by vertex name. */
  positions?: Readonly<Record<string, readonly number[]>>;
}

/**
 * An undirected graph, unless `directed` is set.
 * @example graph([["A", "B", 1, "red"], ["B", "C", 2.5, "blue"]])
 * @example graph([["s", "a", 1, ["duct 1", "duct 2"]], ["a", "t", 1, []]]) // Several colours, and none.
 */
export function graph(edges: readonly EdgeInput[], options: GraphOptions = {}): Graph {
  if (!Array.isArray(edges)) throw new InputError(`Expected a list of [from, to, cost, colour], not ${quote(edges)}.`);
  warnOfUnknownOptions("graph", options, ["directed", "vertices", "colours", "positions"]);
  const builder = new GraphBuilder();
  for (const vertex of options.vertices ?? []) builder.addVertex(vertex);
  for (const colour of options.colours ?? []) builder.colours.add(colour);
  for (const edge of edges) {
    const [from, to, cost, colour] = Array.isArray(edge)
      ? edge
      : [edge?.from, edge?.to, edge?.cost, coloursOf(edge ?? {})];
    builder.addEdge(from, to, cost, colour);
  }
  for (const [name, position] of Object.entries(options.positions ?? {})) {
    if (builder.vertices.indexOf(name) < 0) {
      // Deleting a vertex's last edge is a fair thing to try, and must not stop a notebook.
      warnOnce(`positions: there is no vertex ${quote(name)}.${suggest(name, builder.vertices)}`);
    } else builder.addVertex(name, position as Point);
  }
  return builder.build(options.directed ?? false);
}

/**
 * A directed graph: each edge is an arc from its first vertex to its second.
 * @example digraph([["s", "a", 1, "red"], ["a", "t", 2, "blue"]])
 */
export function digraph(arcs: readonly EdgeInput[], options: Omit<GraphOptions, "directed"> = {}): Graph {
  return graph(arcs, { ...options, directed: true });
}
