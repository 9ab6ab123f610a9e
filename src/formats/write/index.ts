import { InputError, quote } from "../../graph/errors.js";
import type { PartialInstance } from "../../graph/instance.js";
import { writeCsv } from "./csv.js";
import { writeDot } from "./dot.js";
import { writeGraphml } from "./graphml.js";
import { writeJson } from "./json.js";
import { ownNumbers, writeLayered } from "./layered.js";
import { writeSnippet } from "./snippet.js";
import { writeTikz } from "./tikz.js";

export const WRITE_FORMATS = ["json", "csv", "graphml", "layered", "dot", "tikz", "typescript"] as const;
export type WriteFormat = (typeof WRITE_FORMATS)[number];

export interface WriteOptions {
  /** A result whose edges DOT and TikZ draw in bold. */
  path?: { edges: readonly { index: number }[] };
  /** The method that the TypeScript snippet calls. */
  method?: string;
}

const WRITERS: Record<WriteFormat, (instance: PartialInstance, options: WriteOptions) => string> = {
  json: writeJson,
  csv: writeCsv,
  graphml: writeGraphml,
  layered: writeLayered,
  dot: writeDot,
  tikz: writeTikz,
  typescript: writeSnippet,
};

/** The text of a file. For an LP file, see `writeLp`. */
export function writeInstance(
  instance: PartialInstance,
  format: WriteFormat = "json",
  options: WriteOptions = {},
): string {
  if (!WRITE_FORMATS.includes(format)) {
    throw new InputError(`There is no format ${quote(format)}. kcsp writes ${WRITE_FORMATS.join(", ")}.`);
  }
  return WRITERS[format](instance, options);
}

/** What a reader would not get back from a file of this format, in sentences. */
export function lostInWriting({ graph, source, k }: PartialInstance, format: WriteFormat): string[] {
  const lost: (string | false)[] = [];
  if (format === "csv") lost.push((source ?? k) !== undefined && "A table does not hold the source, target or k.");
  if (format === "layered") {
    lost.push(!ownNumbers(graph.vertices, 1) && "The layered format has no names: vertices are numbered in order.");
    lost.push(!ownNumbers(graph.colours, 0) && "The layered format has no names: colours are numbered in order.");
    lost.push(!graph.directed && "The layered format is directed: each edge becomes two arcs.");
  }
  if (format === "csv" || format === "layered")
    lost.push(graph.positions !== undefined && "Vertex positions are left out.");
  return lost.filter((sentence) => sentence !== false);
}
