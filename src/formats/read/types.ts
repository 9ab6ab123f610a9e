import type { PartialInstance } from "../../graph/instance.js";

/** The columns, or attributes, that hold each part of an edge. A table's may be given by position, from "1". */
export interface Columns {
  from?: string;
  to?: string;
  cost?: string;
  colour?: string;
}

/** The options that reach a reader. */
export interface ReaderOptions {
  /** Overrides the file. Tables are undirected by default. */
  directed?: boolean;
  columns?: Columns;
  /** The decimal mark of a table's costs, for when the file does not show it. */
  decimal?: "." | ",";
  /** Splits a colour such as "a;b" into several. A blank is then an edge with no colour. */
  colourSeparator?: string;
  /** Whether a table's first row names its columns. Default: judged from the content. */
  header?: boolean;
  /** A spreadsheet's sheet, by name or by position from 1. Default: the first that holds edges. */
  sheet?: string | number;
  /** The name of the format, if the user gave it. */
  format?: string;
}

/** Reads one format. It adds what it assumes to `notes`. */
export type Reader = (text: string, options: ReaderOptions, notes: string[]) => PartialInstance;

/** Reads a format that is not text. */
export type ByteReader = (bytes: Uint8Array, options: ReaderOptions, notes: string[]) => PartialInstance;

/** What a spreadsheet knows of a cell besides its text. A broken one holds an error, or a formula with no value. */
export type CellKind = "number" | "broken" | undefined;

/** Gets a row's trimmed cells. It returns true to see no more rows. */
export type RowVisitor = (cells: string[], line: number, kinds?: CellKind[]) => boolean | undefined;

/** The rows of a text or a sheet, which can be gone through any number of times without being held. */
export interface Rows {
  /** Visits each row that is not blank. */
  each(visit: RowVisitor): void;
  /** Such as "Line 12". */
  place(line: number): string;
  /** Absent for a sheet. */
  delimiter?: string;
}
