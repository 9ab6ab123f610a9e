import type { PartialInstance } from "../../graph/instance.js";
import type { Name } from "../../graph/names.js";

export const READ_FORMATS = ["layered", "grid", "csv", "tsv", "graphml", "node-link", "json"] as const;
export type ReadFormat = (typeof READ_FORMATS)[number];

/** The columns, or attributes, that hold each part of an edge. */
export interface Columns {
  from?: string;
  to?: string;
  cost?: string;
  colour?: string;
}

export interface ReadOptions {
  /** Default: detected from the content. */
  format?: ReadFormat;
  /** Overrides the file. Tables are undirected by default. */
  directed?: boolean;
  source?: Name;
  target?: Name;
  k?: number;
  columns?: Columns;
  /** The decimal mark of a table's costs, for when the file does not show it. */
  decimal?: "." | ",";
  /** The encoding of bytes that are not Unicode, such as "windows-1250". Default: Windows-1252. */
  encoding?: string;
}

export interface LoadedInstance extends PartialInstance {
  format: ReadFormat;
  /** What was assumed on the user's behalf, in sentences. Show them. */
  notes: string[];
}

/** Reads one format. It adds what it assumes to `notes`. */
export type Reader = (text: string, options: ReadOptions, notes: string[]) => PartialInstance;
