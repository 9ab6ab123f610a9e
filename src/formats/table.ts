// The one table of file formats. The library, the command line, the site and the tests all read it.
import type { PartialInstance } from "../graph/instance.js";
import { readGrid, readLayered } from "./read/benchmarks.js";
import { readDot } from "./read/dot.js";
import { readEdgelist } from "./read/edgelist.js";
import { readGml } from "./read/gml.js";
import { readGraphml } from "./read/graphml.js";
import { readJson } from "./read/json.js";
import { readTable } from "./read/table.js";
import type { ByteReader, Reader } from "./read/types.js";
import { readXlsx } from "./read/xlsx.js";
import { lostInCsv, writeCsv } from "./write/csv.js";
import { lostInDot, writeDot } from "./write/dot.js";
import { writeGraphml } from "./write/graphml.js";
import { writeJson } from "./write/json.js";
import { lostInLayered, writeLayered } from "./write/layered.js";
import { lostInSnippet, writeSnippet } from "./write/snippet.js";
import { writeTikz } from "./write/tikz.js";
import type { Writer } from "./write/types.js";

/** One row of `FORMAT_TABLE`. */
export interface FormatFacts {
  /** What a menu calls it. */
  title: string;
  /** Its file extensions, without the dot. The first is the one to write. */
  extensions: readonly string[];
  /** Absent if kcsp cannot read the format. Call it through `readInstance`. */
  read?: Reader | ByteReader;
  /** Absent if `writeInstance` cannot write the format. */
  write?: Writer;
  /** The function that writes the format in place of `writeInstance`, because it needs the models or the figures. */
  writtenBy?: "writeLp" | "drawGraph";
  /** What a file of this format leaves out of an instance. An entry that is false does not apply. */
  loses?: (instance: PartialInstance) => (string | false)[];
}

const ROWS = {
  json: { title: "JSON", extensions: ["json"], read: readJson, write: writeJson },
  csv: { title: "CSV", extensions: ["csv"], read: readTable, write: writeCsv, loses: lostInCsv },
  tsv: { title: "TSV", extensions: ["tsv"], read: readTable },
  xlsx: { title: "Excel", extensions: ["xlsx", "xlsm"], read: readXlsx },
  graphml: { title: "GraphML", extensions: ["graphml", "xml"], read: readGraphml, write: writeGraphml },
  "node-link": { title: "Node-link JSON", extensions: ["json"], read: readJson },
  gml: { title: "GML", extensions: ["gml"], read: readGml },
  edgelist: { title: "networkx edge list", extensions: ["edgelist"], read: readEdgelist },
  layered: { title: "Layered", extensions: ["txt"], read: readLayered, write: writeLayered, loses: lostInLayered },
  grid: { title: "Grid", extensions: ["txt"], read: readGrid },
  dot: { title: "DOT", extensions: ["dot", "gv"], read: readDot, write: writeDot, loses: lostInDot },
  tikz: { title: "TikZ", extensions: ["tex"], write: writeTikz },
  typescript: { title: "TypeScript", extensions: ["ts"], write: writeSnippet, loses: lostInSnippet },
  lp: { title: "LP", extensions: ["lp"], writtenBy: "writeLp" },
  svg: { title: "SVG", extensions: ["svg"], writtenBy: "drawGraph" },
} satisfies Record<string, FormatFacts>;

/** The name of any format. */
export type FormatName = keyof typeof ROWS;
type NamesWith<Ability> = {
  [Name in FormatName]: Ability extends keyof (typeof ROWS)[Name] ? Name : never;
}[FormatName];
/** The name of a format that `readInstance` reads. */
export type ReadFormat = NamesWith<"read">;
/** The name of a format that `writeInstance` writes. */
export type WriteFormat = NamesWith<"write">;

/** Every file format by name, with its extensions and whether it is read and written. */
export const FORMAT_TABLE: Readonly<Record<FormatName, FormatFacts>> = ROWS;

const namesWith = (ability: "read" | "write"): string[] =>
  Object.entries(FORMAT_TABLE).flatMap(([name, facts]) => (facts[ability] ? [name] : []));

/** The formats that `readInstance` reads. */
export const READ_FORMATS = namesWith("read") as readonly ReadFormat[];
/** The formats that `writeInstance` writes. */
export const WRITE_FORMATS = namesWith("write") as readonly WriteFormat[];
