// A small instance as plain data, which is easy to vary and to copy.
import { graph, type Instance } from "../../graph/index.js";

export interface SketchEdge {
  from: string;
  to: string;
  cost: number;
  colours: string[];
}

export interface Sketch {
  directed: boolean;
  edges: SketchEdge[];
  source: string;
  target: string;
  k: number;
}

export const INNER_VERTICES = [..."abcdefgh"];
export const COLOUR_WORDS = ["red", "blue", "green", "orange", "purple", "brown"];

export const coloursIn = ({ edges }: Sketch): string[] => [...new Set(edges.flatMap(({ colours }) => colours))];

const tuplesOf = ({ edges }: Sketch): (string | number | string[])[][] =>
  edges.map(({ from, to, cost, colours }) => [from, to, cost, colours.length === 1 ? colours[0] : [...colours]]);

/** The source and target, if either is on no edge and so has to be listed. */
const looseEnds = ({ edges, source, target }: Sketch): string[] =>
  [source, target].every((end) => edges.some(({ from, to }) => from === end || to === end))
    ? []
    : [...new Set([source, target])];

export function instanceOf(sketch: Sketch): Instance {
  const { directed, source, target, k } = sketch;
  return { graph: graph(tuplesOf(sketch), { directed, vertices: looseEnds(sketch) }), source, target, k };
}

/** A value as a reader would type it. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${literal(field)}`);
  return `{ ${fields.join(", ")} }`;
}

/** An expression that makes the same instance. */
export function codeOf(sketch: Sketch): string {
  const { directed, source, target, k } = sketch;
  const vertices = looseEnds(sketch);
  const parts = [tuplesOf(sketch), ...(vertices.length > 0 ? [{ vertices }] : [])].map(literal).join(", ");
  return `{ graph: ${directed ? "digraph" : "graph"}(${parts}), source: "${source}", target: "${target}", k: ${k} }`;
}

/** Names the vertices a, b, c in the order in which they are met from the source, and the colours by first use. */
function renamed(sketch: Sketch): Sketch {
  const met = new Set([sketch.source]);
  for (const vertex of met) {
    for (const { from, to } of sketch.edges) if (from === vertex || to === vertex) met.add(from).add(to);
  }
  for (const { from, to } of sketch.edges) met.add(from).add(to);
  const inner = [...met].filter((vertex) => vertex !== sketch.source && vertex !== sketch.target);
  const [named, colours] = [(vertex: string) => INNER_VERTICES[inner.indexOf(vertex)] ?? vertex, coloursIn(sketch)];
  const edges = sketch.edges.map((edge) => ({
    from: named(edge.from),
    to: named(edge.to),
    cost: edge.cost,
    colours: edge.colours.map((colour) => COLOUR_WORDS[colours.indexOf(colour)]),
  }));
  return { ...sketch, edges };
}

/** With plain names, and if possible with its edges in order from the source. */
export function tidied(sketch: Sketch): Sketch[] {
  const named = renamed(sketch);
  const rank = (vertex: string): number => ["s", ...INNER_VERTICES, "t"].indexOf(vertex);
  const edges = named.edges.toSorted((a, b) => rank(a.from) - rank(b.from) || rank(a.to) - rank(b.to));
  return [renamed({ ...named, edges }), named];
}
