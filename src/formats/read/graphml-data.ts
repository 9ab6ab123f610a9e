// The values that a GraphML element holds: by declared keys, or in yEd's own tags.
import type { Attributes } from "./attributed.js";
import { byArrows, type Direction } from "./direction.js";
import { LINE_COLOUR } from "./survey.js";
import type { XmlAttributes } from "./xml.js";

/** A declared attribute. networkx declares one for each type, so a name can have several. */
export interface Key {
  name: string;
  scope: string;
  markup: XmlAttributes;
  fallback?: string;
}

/** By id. Gephi uses one id for a key of nodes and a key of edges. */
export type Keys = Map<string, Key[]>;

/** A key that is not declared is called by its id. */
export const keyFor = (keys: Keys, id: string, kind: string): Key =>
  keys.get(id)?.find(({ scope }) => scope === kind || scope === "all") ?? { name: id, scope: kind, markup: {} };

/** An open graph, node or edge. */
export interface Element {
  kind: string;
  line: number;
  markup: XmlAttributes;
  data: Attributes;
  /** The default of the graph that this is, or lies in. */
  directed?: boolean;
  arrows?: Direction;
}

export function valueOf(text: string, { name, markup }: Key, kind: string): unknown {
  // A colour 1.0 is the colour 1.
  if (markup["attr.type"] === "double" || markup["attr.type"] === "float")
    return text.trim().replace(/^(\d+)\.0*$/, "$1");
  if (markup["xml:space"] !== "preserve") return text.trim();
  // That is how kcsp marks a name that must be taken as it stands, even if it looks like a list.
  return kind === "edge" && name === "colour" && text !== "" ? [text] : text;
}

/** Takes what yEd's own tags say of how a node or edge is drawn. */
export function seeDrawing(element: Element, tag: string, markup: XmlAttributes): void {
  const { kind, data } = element;
  if (kind === "edge" && tag === "LineStyle") data.set(LINE_COLOUR, markup.color?.toUpperCase());
  if (kind === "edge" && tag === "Arrows")
    element.arrows = byArrows((markup.source ?? "none") !== "none", (markup.target ?? "none") !== "none");
  if (kind === "node" && tag === "Geometry" && !data.has("x")) {
    data.set("x", Number(markup.x) + Number(markup.width ?? 0) / 2);
    data.set("y", -Number(markup.y) - Number(markup.height ?? 0) / 2);
  }
}
