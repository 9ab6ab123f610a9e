// GraphML, as networkx, igraph, Gephi, Neo4j and yEd write it. Namespaces are ignored.
import { InputError } from "../../support/errors.js";
import { readAttributed, type GraphFacts, type Visitor } from "./attributed.js";
import { MOST_COLUMNS, TOO_WIDE } from "./bounds.js";
import { byArrows, truthOf } from "./direction.js";
import { keyFor, seeDrawing, valueOf, type Element, type Key, type Keys } from "./graphml-data.js";
import { lineAt } from "./lines.js";
import { LINE_LABEL } from "./survey.js";
import type { Reader } from "./types.js";
import { XmlStream, type XmlAttributes } from "./xml.js";

function walk(whole: string, keys: Keys, visitor: Visitor): GraphFacts {
  const text = whole.trimStart();
  const skipped = lineAt(whole, whole.length - text.length) - 1;
  const place = (line: number): string => `Line ${line + skipped}`;
  const open: Element[] = [];
  const defaults: Key[] = [...keys.values()].flat().filter(({ fallback }) => fallback !== undefined);
  let top: Element | undefined;
  let key: Key | undefined;
  let keyCount = 0;
  let value: { id: string; depth: number; nested: boolean } | undefined;

  function finish({ kind, line, markup, data, directed, arrows }: Element): void {
    for (const key of defaults) {
      if ((key.scope === kind || key.scope === "all") && !data.has(key.name))
        data.set(key.name, valueOf(key.fallback ?? "", key, kind));
    }
    if (kind === "node") visitor.vertex?.(markup.id ?? "", data);
    if (kind !== "edge") return;
    if (markup.label && !data.has("label")) data.set("label", markup.label);
    const marked = markup.directed === undefined ? undefined : byArrows(false, truthOf(markup.directed) ?? false);
    const { source: from = "", target: to = "" } = markup;
    visitor.edge({ from, to, attributes: data, direction: arrows ?? marked, directed, place: () => place(line) });
  }

  function start(tag: string, markup: XmlAttributes, depth: number): void {
    if (depth === 1 && tag !== "graphml") xml.fail(`this XML starts with <${tag}>, so it is not GraphML`);
    const parent = open.at(-1);
    if (value) {
      value.nested = true;
      if (parent) seeDrawing(parent, tag, markup);
    } else if (tag === "data" || tag === "default") value = { id: markup.key ?? "", depth, nested: false };
    else if (tag === "hyperedge") xml.fail("hyperedges are not supported");
    else if (tag === "key") {
      const { id = "", for: scope = "all" } = markup;
      key = { name: markup["attr.name"] ?? id, scope, markup };
      const others = (keys.get(id) ?? []).filter((other) => other.scope !== scope);
      keys.set(id, [key, ...others]);
      if (++keyCount > MOST_COLUMNS) xml.fail(TOO_WIDE);
    } else if (tag === "graph" || tag === "node" || tag === "edge") {
      if (tag === "graph" && depth === 2 && top) xml.fail("a second graph starts here. Keep one per file");
      if (tag === "node" && !markup.id) xml.fail("the node has no id");
      const declared = markup.edgedefault?.trim().toLowerCase();
      const directed = declared === undefined ? parent?.directed : declared === "directed";
      open.push({ kind: tag, line: xml.line, markup, data: new Map(), directed });
      if (tag === "graph") top ??= open.at(-1);
    }
  }

  function end(tag: string, content: string, depth: number): void {
    const element = open.at(-1);
    if (value && depth > value.depth) {
      const name = element?.kind === "edge" ? LINE_LABEL : "label";
      if (/^(NodeLabel|EdgeLabel|Label\.Text)$/.test(tag) && !element?.data.get(name))
        element?.data.set(name, content.trim().replace(/\s+/g, " "));
    } else if (value) {
      if (tag === "default" && key) defaults.push(Object.assign(key, { fallback: content }));
      else if (element && !value.nested) {
        const { id } = value;
        const known = keyFor(keys, id, element.kind);
        if (element.data.set(known.name, valueOf(content, known, element.kind)).size > MOST_COLUMNS) xml.fail(TOO_WIDE);
      }
      value = undefined;
    } else if (element?.kind === tag) finish(open.pop() as Element);
  }

  const xml: XmlStream = new XmlStream({ open: start, close: end }, place);
  xml.write(text).close();
  if (!top) throw new InputError("The GraphML file has no <graph> element.");
  const ofEdges = [...keys.values()]
    .flat()
    .filter(({ scope, markup }) => /^(edge|all)$/.test(scope) && !markup["yfiles.type"]);
  return { directed: top.directed, attributes: top.data, declared: ofEdges.map(({ name }) => name) };
}

export const readGraphml: Reader = (text, options, notes) => {
  const keys: Keys = new Map();
  // Keys belong before the graph. If they come after it, they take a pass of their own.
  if (/<(\w+:)?key\s/.test(text.slice(text.lastIndexOf("graph>")))) walk(text, keys, { edge() {} });
  return readAttributed((visitor) => walk(text, keys, visitor), options, notes);
};
