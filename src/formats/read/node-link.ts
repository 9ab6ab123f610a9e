// Lists of nodes and links in JSON, as networkx, d3, graphology and Cytoscape write them.
import type { PartialInstance } from "../../graph/instance.js";
import { readAttributed, type Attributes, type GraphFacts, type Visitor } from "./attributed.js";
import { truthOf } from "./direction.js";
import type { JsonDocument } from "./json-document.js";
import { describe, isObject, nameOf, refuse } from "./json-values.js";
import { NodeList } from "./node-list.js";
import { RoleFinder } from "./roles.js";
import type { Columns, ReaderOptions } from "./types.js";

type Members = Map<string, number>;
type ItemVisitor = (fields: Attributes, place: () => string, item: unknown) => void;

/** The members of a node or link, with those that graphology, Cytoscape and others keep one level down. */
export function fieldsOf(item: unknown, lowerCase = false): Attributes {
  const fields: Attributes = new Map();
  if (!isObject(item)) return fields;
  for (const holder of [item.position, item.properties, item.attributes, item.data, item]) {
    if (!isObject(holder)) continue;
    for (const key in holder) fields.set(lowerCase ? key.toLowerCase() : key, holder[key]);
  }
  for (const key of ["properties", "attributes", "data"]) if (isObject(fields.get(key))) fields.delete(key);
  const pos = fields.get("pos");
  if (Array.isArray(pos)) fields.set("x", pos[0]).set("y", pos[1]);
  // Cytoscape's y grows downwards.
  else if (isObject(item.position) && isObject(item.data)) fields.set("y", 0 - Number(item.position.y));
  return fields;
}

export function directedIn(json: JsonDocument, members: Members): boolean | undefined {
  const value = json.value(members.get("directed")) ?? undefined;
  if (value === undefined) return undefined;
  const at = members.get("directed") ?? 0;
  return truthOf(value) ?? json.fail(at, "directed", `expected true or false, not ${describe(value)}`);
}

/** Ways to go through the nodes and the links, wherever this file keeps them. */
function listsIn(json: JsonDocument, root: Members): Record<"nodes" | "links", (visit: ItemVisitor) => void> {
  const wrapper = root.has("links") || root.has("edges") ? undefined : (root.get("elements") ?? root.get("graph"));
  const holder = wrapper === undefined ? root : json.members(wrapper, ["nodes", "links", "edges"]);
  if (wrapper !== undefined && json.isList(wrapper)) holder.set("edges", wrapper);
  const keys = ["links", "edges"].filter((key) => holder.has(key));
  if (keys.length !== 1) {
    const advice = root.has("adjacency") ? ". In networkx, write node_link_data in place of adjacency_data" : "";
    json.fail(
      json.root,
      "",
      `node-link JSON needs "links" or "edges", and this has ${keys.length ? "both" : "neither"}${advice}`,
    );
  }
  const at = holder.get(keys[0]);
  const name = at === json.root ? "" : at === wrapper ? "elements" : keys[0];
  // Cytoscape may have its nodes and its edges in one list.
  const mixed = at === json.root || at === wrapper;
  const isNode = (item: unknown): boolean =>
    mixed &&
    isObject(item) &&
    isObject(item.data) &&
    "id" in item.data &&
    !("source" in item.data) &&
    !("from" in item.data);
  return {
    nodes: (visit) =>
      json.items(
        mixed ? at : (holder.get("nodes") ?? holder.get("vertices")),
        mixed ? name : "nodes",
        (item, place) => {
          if (!mixed || isNode(item)) visit(fieldsOf(item), place, item);
        },
      ),
    links: (visit) =>
      json.items(at, name, (item, place) => {
        if (!isObject(item))
          refuse(place, `expected an object with a source and a target, but found ${describe(item)}`);
        if (!isNode(item)) visit(fieldsOf(item), place, item);
      }),
  };
}

function endKeys(link: Attributes, columns: Columns, place: string, notes: string[]): string[] {
  const names = [...link.keys()];
  const usual = link.has("source") && link.has("target") ? { from: "source", to: "target" } : {};
  const roles = new RoleFinder(names, { ...usual, ...columns }, "edge attribute", place, notes);
  return [names[roles.required("from")], names[roles.required("to")]];
}

export function readNodeLink(
  json: JsonDocument,
  root: Members,
  options: ReaderOptions,
  notes: string[],
): PartialInstance {
  const lists = listsIn(json, root);
  const nodes = new NodeList();
  let ends: string[] | undefined;
  lists.nodes((fields, place, item) => nodes.add(item, fields, place));
  lists.links((fields, place) => {
    ends ??= endKeys(fields, options.columns ?? {}, place(), notes);
    for (const key of ends) nodes.seeEnd(fields.get(key));
  });
  nodes.settle(notes);

  const about = json.members(root.get("graph") ?? root.get("attributes"), ["source", "target", "k", "directed"]);
  // In graphology an edge is directed unless it, or the graph, says otherwise.
  const type = json.value(json.members(root.get("options"), ["type"]).get("type"));
  const byType = type === "undirected" ? false : type === "directed" || type === "mixed" || nodes.keyed || undefined;
  const attributes: Attributes = new Map();
  for (const [key, at] of about) {
    const value = json.value(at);
    attributes.set(key, Array.isArray(value) ? nameOf(value, () => json.place(at, key)) : value);
  }
  const facts: GraphFacts = { directed: directedIn(json, root) ?? directedIn(json, about) ?? byType, attributes };

  function walk({ vertex, edge }: Visitor): GraphFacts {
    let index = 0;
    if (vertex) lists.nodes((fields) => vertex(nodes.idAt(index++), fields));
    lists.links((fields, place) => {
      const [from, to] = (ends ?? []).map((key) => nodes.idOf(fields.get(key), place));
      for (const key of ends ?? []) fields.delete(key);
      edge({ from, to, attributes: fields, place });
    });
    return facts;
  }
  return readAttributed(walk, options, notes);
}
