import { InputError, quote } from "../../support/errors.js";
import type { PartialInstance } from "../../graph/instance.js";
import { escapeMarkup, NOT_XML } from "../../support/markup.js";
import { colourList, idOf } from "./names.js";

const KEYS = [
  ["source", "graph", "string"],
  ["target", "graph", "string"],
  ["k", "graph", "long"],
  ["x", "node", "double"],
  ["y", "node", "double"],
  ["cost", "edge", "double"],
  ["colour", "edge", "string"],
];

function xml(value: unknown): string {
  if (String(value).search(NOT_XML) < 0) return escapeMarkup(value);
  throw new InputError(
    `The name ${quote(value)} has a control character, which GraphML cannot hold. Write JSON instead.`,
  );
}

function data(values: Record<string, unknown>): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return given.map(([key, value]) => `<data key="${key}">${xml(value)}</data>`).join("");
}

export function writeGraphml({ graph, source, target, k }: PartialInstance): string {
  const keys = graph.vertices.ids ? [...KEYS, ["label", "node", "string"]] : KEYS;
  // Text that is marked so is read as it stands. Sets of colours are not marked, and are spelt as Python's lists.
  const verbatim = (key: string, type: string): string =>
    type === "string" && !(key === "colour" && graph.colourSets) ? ' xml:space="preserve"' : "";
  const [sourceId, targetId] = [source, target].map((end) => (end === undefined ? end : idOf(graph, end)));
  const nodes = [...graph.vertices].map((name, v) => {
    const [x, y] = graph.position(v) ?? [];
    const id = idOf(graph, name);
    return `    <node id="${xml(id)}">${data({ label: id === name ? undefined : name, x, y })}</node>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys.map(
      ([id, scope, type]) =>
        `  <key id="${id}" for="${scope}" attr.name="${id}" attr.type="${type}"${verbatim(id, type)}/>`,
    ),
    `  <graph edgedefault="${graph.directed ? "directed" : "undirected"}">${data({ source: sourceId, target: targetId, k })}`,
    ...nodes,
    ...graph
      .edges()
      .map(
        ({ from, to, cost, colour, colours }) =>
          `    <edge source="${xml(idOf(graph, from))}" target="${xml(idOf(graph, to))}">${data({ cost, colour: graph.colourSets ? colourList(colours) : colour })}</edge>`,
      ),
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}
