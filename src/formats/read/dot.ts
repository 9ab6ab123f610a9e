// Graphviz's DOT, with its subgraphs, chains of edges and default attributes.
import { checkSize } from "../../graph/limits.js";
import { readAttributed, type GraphFacts, type Visitor } from "./attributed.js";
import { MOST_COLUMNS, MOST_DEPTH, TOO_WIDE, tooDeep } from "./bounds.js";
import type { Direction } from "./direction.js";
import { edgeAttributes, StrictEdges, vertexAttributes, type Settings } from "./dot-meaning.js";
import { DotTokens } from "./dot-tokens.js";
import { lineAt } from "./lines.js";
import type { Reader } from "./types.js";

const DIRECTIONS = new Map<unknown, Direction>([
  ["forward", "forward"],
  ["back", "backward"],
  ["both", "both"],
  ["none", "both"],
]);
/** Of the vertices that the subgraphs and the chain of one statement may name. */
const MOST_MEMBERS = 20_000_000;

function walk(text: string, visitor: Visitor): GraphFacts {
  const tokens = new DotTokens(text);
  const strict = tokens.take("strict");
  const directed = tokens.take("digraph");
  if (!directed) tokens.expect("graph");
  const fromKcsp = tokens.kind === "id" && tokens.id() === "kcsp";
  const repeats = strict && visitor.vertex ? new StrictEdges(directed) : undefined;
  const attributes: Settings = new Map();
  /** The vertices that the current outermost statement has named so far. */
  const members: string[] = [];
  let edgeCount = 0;

  function settings(into: Settings): Settings {
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        const key = tokens.id();
        if (into.set(key, tokens.take("=") ? tokens.id() : "true").size > MOST_COLUMNS) tokens.fail(TOO_WIDE);
        if (!tokens.take(",")) tokens.take(";");
      }
    }
    return into;
  }

  /** Takes one end of an edge, which is a subgraph or a list of vertices, and gives the range of `members` in it. */
  function end(defaults: Settings, depth: number, first?: string): [number, number] {
    const start = members.length;
    if (first === undefined && tokens.kind !== "id") {
      if (tokens.take("subgraph") && tokens.kind === "id") tokens.id();
      block(new Map(defaults), depth + 1);
      return [start, members.length];
    }
    do {
      const id = (members.length === start ? first : undefined) ?? tokens.id();
      if (!id) tokens.fail("the vertex has no name");
      if (members.push(id) > MOST_MEMBERS) tokens.fail("this subgraph or chain is too large. Move its edges out of it");
      visitor.vertex?.(id, new Map());
      while (tokens.take(":")) tokens.id();
    } while (tokens.take(","));
    return [start, members.length];
  }

  function statement(defaults: Settings, depth: number): void {
    const { start } = tokens;
    const ofGraph = depth === 0 ? attributes : new Map();
    if (tokens.take("edge")) return void settings(defaults);
    if (tokens.take("node")) return void settings(new Map());
    if (tokens.take("graph")) return void settings(ofGraph);
    const first = tokens.kind === "id" ? tokens.id() : undefined;
    if (first !== undefined && tokens.take("=")) {
      if (ofGraph.set(first, tokens.id()).size > MOST_COLUMNS) tokens.fail(TOO_WIDE);
      return;
    }
    const chain = [end(defaults, depth, first)];
    while (tokens.kind === "--" || tokens.kind === "->") {
      tokens.expect(directed ? "->" : "--");
      chain.push(end(defaults, depth));
    }
    const given = settings(new Map(chain.length > 1 ? defaults : []));
    const idsIn = (link: number): string[] => [...new Set(members.slice(...chain[link]))];
    if (chain.length === 1 && first !== undefined)
      for (const id of idsIn(0)) visitor.vertex?.(id, vertexAttributes(id, given));
    if (chain.length === 1) return;
    const [found, direction] = [edgeAttributes(given, fromKcsp), DIRECTIONS.get(given.get("dir"))];
    const place = (): string => `Line ${lineAt(text, start)}`;
    for (let link = 1; link < chain.length; link++) {
      const [tails, heads] = [idsIn(link - 1), idsIn(link)];
      checkSize("edges", (edgeCount += tails.length * heads.length));
      for (const from of tails)
        for (const to of heads) {
          repeats?.add(from, to);
          visitor.edge({ from, to, attributes: found, direction, place });
        }
    }
  }

  function block(defaults: Settings, depth: number): void {
    if (depth > MOST_DEPTH) tokens.fail(tooDeep("DOT"));
    tokens.expect("{", "a statement or a brace");
    while (!tokens.take("}")) {
      if (depth === 0) members.length = 0;
      if (!tokens.take(";")) statement(defaults, depth);
    }
  }

  block(new Map(), 0);
  if (tokens.kind !== "end") tokens.fail("the file goes on after its graph. Keep one per file");
  repeats?.check();
  // By itself, "target" is Graphviz's name for the window in which a link opens.
  if (!fromKcsp && !attributes.has("source")) attributes.delete("target");
  return { directed, attributes, precedence: fromKcsp ? "labels only" : "ids" };
}

export const readDot: Reader = (text, options, notes) =>
  readAttributed((visitor) => walk(text, visitor), options, notes);
