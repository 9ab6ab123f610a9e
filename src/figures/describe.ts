// Graphs and results in words: for text alternatives, and for anything too large to draw.
import { fraction } from "../drawing/annotate.js";
import type { SceneOptions } from "../drawing/types.js";
import type { PartialInstance } from "../graph/instance.js";

const MOST_LISTED = 16;

function listed(items: string[]): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join("; ") + (rest > 0 ? `; and ${rest} more` : "");
}

export function describeGraph({ graph, source, target }: PartialInstance, options: SceneOptions = {}): string {
  const { path, backup, flow, groups = {}, discs } = options;
  const named = (index: number): string => {
    const { from, to, colours } = graph.edge(index);
    return `${from} ${graph.directed ? "to" : "–"} ${to}, ${colours.join(" and ") || "no colour"}`;
  };
  const sentences = [`${graph}${source !== undefined && target !== undefined ? `, from ${source} to ${target}` : ""}.`];
  if (graph.edgeCount > 0 && graph.edgeCount <= MOST_LISTED) {
    sentences.push(`Edges: ${listed(graph.edges().map(({ index, cost }) => `${named(index)}, cost ${cost}`))}.`);
  }
  if (path?.edges.length) sentences.push(`In bold: ${listed(path.edges.map(({ index }) => named(index)))}.`);
  if (flow?.length)
    sentences.push(`Flow: ${listed(flow.map(({ index, value }) => `${fraction(value)} on ${named(index)}`))}.`);
  if (backup?.edges.length)
    sentences.push(`Backup, outlined: ${listed(backup.edges.map(({ index }) => named(index)))}.`);
  for (const [name, members] of Object.entries(groups))
    sentences.push(`Tinted as ${name}: ${listed(Array.from(members, String)) || "no vertex"}.`);
  if (discs?.length) sentences.push(`Discs: ${listed(discs.map(({ colour }) => String(colour)))}.`);
  return sentences.join(" ");
}
