// GML, as networkx, igraph, Gephi, yEd and the Topology Zoo write it: keys, each with a value or a list in brackets.
import { quote } from "../../support/errors.js";
import { readAttributed, type Attributes, type GraphFacts, type Visitor } from "./attributed.js";
import { MOST_COLUMNS, MOST_DEPTH, MOST_ITEM_CHARACTERS, TOO_LONG, tooDeep } from "./bounds.js";
import { byArrows, truthOf } from "./direction.js";
import { withoutEntities } from "./entities.js";
import { after, failAt, lineAt } from "./lines.js";
import { LINE_COLOUR, LINE_LABEL } from "./survey.js";
import type { Reader } from "./types.js";

const SPACE = /\s*/y;
const COMMENT = /#[^\r\n]*/y;
const KEY = /[A-Za-z_][^\s"[\]]*/y;
const WORD = /[^\s"[\]]+/y;
/** networkx puts this before the only item of a list, to have the key repeated. */
const LIST_START = "_networkx_list_start";

class GmlText {
  at = 0;
  /** Where the item that is being held in memory starts. */
  itemStart = 0;

  constructor(readonly text: string) {}

  fail(message: string): never {
    return failAt(this.text, this.at, message);
  }

  /** The next character that is not in a comment. */
  peek(): string | undefined {
    this.at = after(SPACE, this.text, this.at);
    while (this.text[this.at] === "#") this.at = after(SPACE, this.text, after(COMMENT, this.text, this.at));
    return this.text[this.at];
  }

  /** Calls `visit` at each key of the list that opens here, or of the whole file at depth 0. It must take the value. */
  list(depth: number, visit: (key: string) => void): void {
    if (depth > MOST_DEPTH) this.fail(tooDeep("GML"));
    if (depth > 0) this.at++;
    while (this.peek() !== (depth > 0 ? "]" : undefined)) visit(this.take(KEY, "a key"));
    this.at++;
  }

  /** A text, or a list as a map in which a repeated key has an array of values. */
  value(depth: number): unknown {
    const first = this.peek();
    const close = first === '"' ? this.text.indexOf('"', this.at + 1) : this.at;
    if (close < 0) this.fail("a quote is opened and never closed; the file may be cut short");
    if (close - this.itemStart > MOST_ITEM_CHARACTERS) this.fail(TOO_LONG);
    if (first === '"') {
      const text = this.text.slice(this.at + 1, close);
      this.at = close + 1;
      return withoutEntities(text);
    }
    if (first !== "[") return this.take(WORD, "a value").replace(/^(\d+)\.0*$/, "$1");
    const entries: Attributes = new Map();
    this.list(depth + 1, (key) => {
      const [earlier, value] = [entries.get(key), this.value(depth + 1)];
      if (Array.isArray(earlier)) earlier.push(value);
      else if (earlier !== undefined) entries.set(key, [earlier, value]);
      else entries.set(key, value === LIST_START ? [] : value);
    });
    return entries;
  }

  private take(pattern: RegExp, what: string): string {
    const start = this.at;
    this.at = after(pattern, this.text, start);
    if (this.at > start) return this.text.slice(start, this.at);
    if (start >= this.text.length) this.fail("the GML is cut short");
    return this.fail(`the GML is not valid at ${quote(this.text.slice(start, start + 20))} (expected ${what})`);
  }
}

const listIn = (value: unknown): Attributes => (value instanceof Map ? value : new Map());
const wordIn = (value: unknown): string => (typeof value === "string" ? value : "");

function seeItem(gml: GmlText, kind: string, item: Attributes, fromYed: boolean, visitor: Visitor): void {
  const { text, itemStart } = gml;
  const graphics = listIn(item.get("graphics"));
  if (kind === "node") {
    if (graphics.has("x")) item.set("x", graphics.get("x")).set("y", Number(graphics.get("y")) * (fromYed ? -1 : 1));
    visitor.vertex?.(wordIn(item.get("id")) || failAt(text, itemStart, "the node has no id"), item);
    return;
  }
  const [from, to] = [wordIn(item.get("source")), wordIn(item.get("target"))];
  for (const key of ["source", "target", "graphics", "LabelGraphics"]) item.delete(key);
  if (graphics.has("fill")) item.set(LINE_COLOUR, wordIn(graphics.get("fill")).toUpperCase());
  if (fromYed && item.has("label")) item.set(LINE_LABEL, item.get("label")).delete("label");
  const hasArrow = (key: string): boolean => (graphics.get(key) ?? "none") !== "none";
  const drawn = fromYed && graphics.size > 0 && !graphics.has("arrow");
  const direction = drawn ? byArrows(hasArrow("sourceArrow"), hasArrow("targetArrow")) : undefined;
  visitor.edge({ from, to, attributes: item, direction, place: () => `Line ${lineAt(text, itemStart)}` });
}

function walk(text: string, visitor: Visitor): GraphFacts {
  const gml = new GmlText(text);
  let attributes: Attributes | undefined;
  let fromYed = false;
  gml.list(0, (outer) => {
    gml.itemStart = gml.at;
    if (outer !== "graph" || gml.peek() !== "[") {
      if (gml.value(0) === "yFiles") fromYed = true;
      return;
    }
    if (attributes) gml.fail("a second graph starts here. Keep one per file");
    const found: Attributes = (attributes = new Map());
    gml.list(1, (key) => {
      gml.itemStart = gml.at;
      const value = gml.value(1);
      if (key === "node" || key === "edge") seeItem(gml, key, listIn(value), fromYed, visitor);
      else if (typeof value === "string" && found.size < MOST_COLUMNS) found.set(key, value);
    });
  });
  if (!attributes) return failAt(text, 0, "the GML file has no graph [ … ]");
  const written = attributes.get("directed") ?? "0";
  const directed = truthOf(written) ?? failAt(text, 0, `directed must be 0 or 1, not ${quote(written)}`);
  return { directed, attributes, precedence: "labels" };
}

export const readGml: Reader = (text, options, notes) =>
  readAttributed((visitor) => walk(text, visitor), options, notes);
