// What GraphML, GML, DOT and node-link JSON share: vertices and edges with named attributes. The file is gone through
// twice, first for the vertices and the attributes' names and then for the edges, so that no edge has to be held.
import type { PartialInstance } from "../../graph/instance.js";
import { InputError, quote } from "../../support/errors.js";
import { assumedUndirected, directionFlags, type Direction } from "./direction.js";
import { AttributeSurvey } from "./survey.js";
import { EdgeCollector } from "./edges.js";
import type { Precedence } from "./labels.js";
import { plainNumber } from "./numbers.js";
import type { ReaderOptions } from "./types.js";
import { textOf, VertexCollector } from "./vertices.js";

/** A colour is a text, which may spell several; or a list of names, which are taken as they stand. */
export type Attributes = Map<string, unknown>;

export interface FoundEdge {
  from: string;
  to: string;
  attributes: Attributes;
  /** As the format's own markup gives it for this edge. */
  direction?: Direction;
  /** As the part of the file that holds the edge declares, where that may differ from the whole. */
  directed?: boolean;
  place: () => string;
}

export interface Visitor {
  /** Absent in the second pass. */
  vertex?: (id: string, attributes: Attributes) => void;
  edge(edge: FoundEdge): void;
}

/** What a file says of the graph as a whole. */
export interface GraphFacts {
  directed?: boolean;
  attributes?: Attributes;
  /** Edge attributes that are declared, though no edge may have them. */
  declared?: string[];
  precedence?: Precedence;
}

/** The source, target and k among a graph's attributes. */
export function queryOf(attributes: Attributes, place: () => string): Omit<PartialInstance, "graph"> {
  const [source, target] = ["source", "target"].map((key) => textOf(attributes.get(key)) || undefined);
  const written = attributes.get("k") ?? undefined;
  const k = written === undefined ? undefined : plainNumber(textOf(written)?.trim() ?? "");
  if (k === undefined || (Number.isInteger(k) && k >= 0)) return { source, target, k };
  throw new InputError(`${place()}: k must be a whole number, 0 or more, not ${quote(written)}.`);
}

function coloursOf(value: unknown, edges: EdgeCollector): string | string[] {
  if (Array.isArray(value) && value.every((name) => textOf(name) !== undefined)) return value.map(String);
  if (typeof value !== "object" || value === null) return edges.coloursIn(String(value ?? ""));
  throw new InputError(`${edges.place()}: the colour is neither a name nor a list of names.`);
}

/** `walk` shows a visitor everything in the file. */
export function readAttributed(
  walk: (visitor: Visitor) => GraphFacts,
  options: ReaderOptions,
  notes: string[],
): PartialInstance {
  const edges = new EdgeCollector(options, notes);
  const vertices = new VertexCollector(edges.builder);
  const survey = new AttributeSurvey();
  const facts = walk({ vertex: (id, attributes) => vertices.add(id, attributes), edge: (edge) => survey.see(edge) });
  const { names, cost, colour } = survey.roles(facts.declared ?? [], options.columns ?? {}, notes);
  const ids = edges.builder.vertices;
  const listed = ids.size;

  const found = options.directed === undefined ? directionFlags(names, [cost, colour]) : [];
  // In OSMnx's files, "oneway" describes the street: a directed graph has both arcs of a two-way street, and
  // an undirected one, which is marked by "from" and "to", has its ends in any order.
  const describesStreet = facts.directed || (facts.directed === false && names.includes("from"));
  const flags = found.filter(({ kind }) => !(describesStreet && (kind === "oneway" || kind === "direction")));
  const said = new Set<string>();
  walk({
    edge({ from, to, attributes, direction, directed = facts.directed, place }) {
      edges.place = place;
      const usual: Direction = directed ? "forward" : "both";
      let way = options.directed === undefined ? direction : usual;
      if (way && way !== usual) said.add("their own arrows or markup");
      for (const flag of flags) {
        if (way) break;
        way = flag.read(attributes.get(flag.name), place);
        if (way && (way !== usual || directed === undefined)) said.add(quote(flag.name));
      }
      const written = cost === undefined ? 1 : attributes.get(names[cost]);
      edges.add(from, to, written, coloursOf(attributes.get(names[colour]), edges), way ?? usual);
    },
  });
  if (listed > 0 && ids.size > listed)
    notes.push(`An edge names ${quote(ids.name(listed))}, which is not among the nodes; it is added.`);
  const graph = vertices.label(edges.finish(facts.directed), facts.precedence ?? "ids", notes);
  if (said.size > 0)
    notes.push(`The graph is read as ${graph.directed ? "" : "un"}directed: edges go by ${[...said].join(" and ")}.`);
  else if ((options.directed ?? facts.directed) === undefined && !graph.directed)
    notes.push(assumedUndirected("graph"));

  // A graph's "source" attribute is as likely to credit its data as to name a vertex.
  if (!facts.attributes?.has("target")) return { graph };
  const query = queryOf(facts.attributes, () => "The graph's attributes");
  if (facts.precedence !== "labels only") return { graph, ...query };
  const [source, target] = [query.source, query.target].map((id) => id && (graph.vertices.name(ids.indexOf(id)) ?? id));
  return { graph, ...query, source, target };
}
