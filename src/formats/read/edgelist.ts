// What networkx's write_edgelist writes by default: two ends, then a dictionary such as {'weight': 1, 'color': 'red'}.
import { quote } from "../../support/errors.js";
import { readAttributed, type GraphFacts, type Visitor } from "./attributed.js";
import { failAt, lineAt } from "./lines.js";
import { pythonValue } from "./python.js";
import type { Reader } from "./types.js";

/** A name is a word, or a tuple such as (0, 1). */
export const EDGELIST_LINE = /^(\([^()]*\)|[^\s,;{]+)[\s,;]+(\([^()]*\)|[^\s,;{]+)[\s,;]+(\{(?:'.*)?\})\s*$/;

function walk(text: string, visitor: Visitor): GraphFacts {
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g)) {
    if (line.startsWith("#")) continue;
    const [, from, to, dictionary = ""] = EDGELIST_LINE.exec(line) ?? [];
    const attributes = dictionary === "{}" ? new Map() : pythonValue(dictionary);
    if (!(attributes instanceof Map))
      return failAt(text, index, `expected two names and a dictionary of plain values, but found ${quote(line)}`);
    visitor.edge({ from, to, attributes, place: () => `Line ${lineAt(text, index)}` });
  }
  return {};
}

export const readEdgelist: Reader = (text, options, notes) =>
  readAttributed((visitor) => walk(text, visitor), options, notes);
