import { GREY, stylesFor } from "../../drawing/styles.js";
import type { PartialInstance } from "../../graph/instance.js";
import { firstName } from "../read/doubts.js";
import { colourList, lostIds } from "./names.js";
import type { WriteOptions } from "./types.js";

/** Graphviz expands backslash escapes and entities in a label, so both are escaped. */
const label = (text: string): string =>
  `"${text
    .replace(/[\\"]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replace(/\r\n?|\n/g, "\\n")
    .replace(/\p{Cc}/gu, " ")}"`;

/** The characters that a label does not keep. */
const ALTERED = /[^\P{Cc}\n]/u;

/** For Graphviz. Vertices have numbers for ids, so the user's names appear only as labels. */
export function writeDot({ graph, source, target, k }: PartialInstance, { path }: WriteOptions): string {
  const { styles } = stylesFor(
    graph,
    path?.edges.map(({ index }) => index),
  );
  const taken = new Set(path?.edges.map((edge) => edge.index));
  const ends = [source, target].map((end) => (end === undefined ? -1 : graph.vertices.indexOf(end)));
  const vertices = [...graph.vertices].map(
    (name, v) => `  v${v} [label=${label(name)}${ends.includes(v) ? ", peripheries=2" : ""}];`,
  );
  const edges = graph.edges().map(({ cost, colour, colours }, e) => {
    const hues = Array.from(graph.colourIndices(e), (index) => styles[index].hue).join(":") || GREY.hue;
    const list = graph.colourSets || ALTERED.test(colour) ? `, colours=${label(colourList(colours))}` : "";
    const look = `color="${hues}", penwidth=${taken.has(e) ? 4 : 1.5}`;
    return `  v${graph.from[e]} ${graph.directed ? "->" : "--"} v${graph.to[e]} [label=${label(`${cost} ${colour}`)}, ${look}${list}];`;
  });
  const query = [
    ends[0] >= 0 && `  source=v${ends[0]};`,
    ends[1] >= 0 && `  target=v${ends[1]};`,
    k !== undefined && `  k=${label(String(k))};`,
  ].filter(Boolean);
  return [
    `${graph.directed ? "digraph" : "graph"} kcsp {`,
    "  rankdir=LR;",
    ...query,
    ...vertices,
    ...edges,
    "}\n",
  ].join("\n");
}

export const lostInDot = ({ graph }: PartialInstance): (string | false)[] => [
  graph.positions !== undefined && "Vertex positions are left out.",
  firstName(graph.vertices, ALTERED) !== undefined && "Control characters in the names of vertices become spaces.",
  lostIds(graph),
];
