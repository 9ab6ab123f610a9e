// kcsp's own JSON. Any other is handed to the reader of node-link JSON.
import type { PartialInstance } from "../../graph/instance.js";
import { checkSize } from "../../graph/limits.js";
import { JSON_VERSION } from "../write/json.js";
import { queryOf } from "./attributed.js";
import { EdgeCollector } from "./edges.js";
import { JsonDocument } from "./json-document.js";
import { describe, isObject, nameOf, refuse } from "./json-values.js";
import { directedIn, fieldsOf, readNodeLink } from "./node-link.js";
import type { ReaderOptions } from "./types.js";
import { VertexCollector } from "./vertices.js";

const KEYS = ["format", "version", "directed", "source", "target", "k", "colours", "colors", "vertices", "edges"];
const OTHERS_KEYS = ["nodes", "links", "elements", "graph", "options", "attributes", "type", "adjacency"];

function checkVersion(json: JsonDocument, at: number | undefined): void {
  if (at === undefined) return;
  const written = json.value(at);
  const version = typeof written === "string" ? Number(written.replace(/^v/i, "")) : written;
  if (Number.isInteger(version) && Number(version) >= 1 && Number(version) <= JSON_VERSION) return;
  const advice = Number(version) > JSON_VERSION ? "; a newer kcsp wrote this file" : "";
  json.fail(at, "version", `this kcsp reads versions 1 to ${JSON_VERSION}, not ${describe(written)}${advice}`);
}

/** From, to, cost and colour. */
function partsOf(edge: unknown, place: () => string): unknown[] {
  if (isObject(edge)) {
    const fields = new Map(
      Object.entries(edge).map(([key, value]) => [key.toLowerCase().replace("color", "colour"), value]),
    );
    const [from, to, cost, colours, colour] = ["from", "to", "cost", "colours", "colour"].map((key) => fields.get(key));
    return [from, to, cost, colours ?? colour];
  }
  if (Array.isArray(edge) && edge.length <= 4) return edge;
  const advice = Array.isArray(edge) ? "; several colours go in a list of their own" : "";
  return refuse(place, `expected [from, to, cost, colour], but found ${describe(edge)}${advice}`);
}

function readKcsp(
  json: JsonDocument,
  root: Map<string, number>,
  options: ReaderOptions,
  notes: string[],
): PartialInstance {
  checkVersion(json, root.get("version"));
  if (!root.has("edges")) json.fail(json.root, "", 'there is no list of "edges"');
  const directed = options.directed ?? directedIn(json, root) ?? false;
  const edges = new EdgeCollector({ directed }, notes);
  const vertices = new VertexCollector(edges.builder);
  const { builder } = edges;
  json.items(root.get("vertices"), "vertices", (vertex, place) => {
    const fields = fieldsOf(vertex, true);
    const id = nameOf(
      isObject(vertex) ? (fields.get("id") ?? fields.get("name") ?? builder.vertices.size) : vertex,
      place,
    );
    vertices.add(id || refuse(place, "the vertex has no name"), fields);
  });
  json.items(root.get("colours") ?? root.get("colors"), "colours", (colour, place) =>
    checkSize("colours", builder.colours.add(nameOf(colour, place)) + 1),
  );
  const listed = builder.vertices.size;
  json.items(root.get("edges"), "edges", (edge, place) => {
    const [from, to, cost, colour] = partsOf(edge, place);
    const colours = Array.isArray(colour) ? colour.map((name) => nameOf(name, place)) : [nameOf(colour, place)];
    if (colours[0] === "" && !Array.isArray(colour))
      refuse(place, "the edge has no colour; if that is meant, write []");
    edges.place = place;
    edges.add(nameOf(from, place), nameOf(to, place), cost, Array.isArray(colour) ? colours : colours[0], "forward");
  });
  if (listed > 0 && builder.vertices.size > listed)
    notes.push(
      `An edge names ${describe(builder.vertices.name(listed))}, which is not among the vertices; it is added.`,
    );
  const query = new Map(["source", "target", "k"].map((key) => [key, json.value(root.get(key))]));
  const graph = vertices.label(edges.finish(), "ids", notes);
  return { graph, ...queryOf(query, () => json.place(root.get("k") ?? 0, "k")) };
}

export function readJson(
  text: string,
  options: ReaderOptions,
  notes: string[],
): PartialInstance & { format: "json" | "node-link" } {
  const json = new JsonDocument(text);
  const root = json.members(json.root, [...KEYS, ...OTHERS_KEYS]);
  if (json.isList(json.root)) root.set("edges", json.root);
  const format = json.value(root.get("format"));
  const edgesAt = root.get("edges") ?? text.length;
  const listsOfParts = !root.has("nodes") && /^\[\s*\[/.test(text.slice(edgesAt, edgesAt + 1000));
  if (listsOfParts || (typeof format === "string" && format.trim().toLowerCase() === "kcsp"))
    return { ...readKcsp(json, root, options, notes), format: "json" };
  return { ...readNodeLink(json, root, options, notes), format: "node-link" };
}
