// Finds a table's delimiter and its header, whatever stands above that, or finds that it has no header.
import { InputError } from "../../support/errors.js";
import { DelimitedRows } from "./delimited.js";
import { LINE_END } from "./lines.js";
import { isNumber } from "./numbers.js";
import { candidates, ROLES } from "./roles.js";
import type { Columns, ReaderOptions, Rows } from "./types.js";

export interface TableRow {
  line: number;
  cells: string[];
}

/** Rows, and the line of the one that names the roles, if any does. */
export interface FoundTable {
  rows: Rows;
  headerLine?: number;
  /** How much that row looks like a header. */
  score: number;
}

const DELIMITERS = [",", ";", "\t", "|", " "];
/** The header must be among this many lines. */
const SEARCHED_LINES = 100;
const SEARCHED_CHARACTERS = 100_000;
/** A line, or several if a short quoted cell wraps. */
const RECORD = /(?:(?<![^\r\n,;\t|])"[^"]{0,100}"|[^\r\n])*(?:\r\n?|\n|$)/g;

export const isPosition = (column: string): boolean => /^[1-9]\d{0,2}$/.test(column);

/** Whether a row is a comment, where there is no header to show that its first cell is a name. */
export const isRemark = (cells: string[]): boolean => /^(#|%|sep=)/.test(cells[0]);

export function firstRows(rows: Rows, count: number, wanted: (row: TableRow) => boolean = () => true): TableRow[] {
  const found: TableRow[] = [];
  rows.each((cells, line) => wanted({ line, cells }) && found.push({ line, cells }) >= count);
  return found;
}

/** Whether a row has another of its shape above it, or shares an end with another row. */
function isAmongEdges(cells: string[], sample: string[][]): boolean {
  const alike = sample.filter((row) => row.length === cells.length && isNumber(row[2]));
  const sharesEnd = (row: string[]): boolean => row.slice(0, 2).some((end) => end === cells[0] || end === cells[1]);
  return alike.length > 1 && (!sharesEnd(alike[0]) || alike.filter(sharesEnd).length > 1);
}

/** How much a row looks like a header. `sample` gives the table's first rows, including this one. */
function scoreOf(cells: string[], given: Columns, delimiter: string, sample: () => string[][]): number {
  // Numbers in `given` are positions, unless they stand in a row beside the usual name of some other role.
  const choices = Object.values(given);
  const areNames =
    !choices.every(isPosition) ||
    (choices.every((choice) => cells.includes(choice)) &&
      ROLES.some((role) => !given[role] && candidates(role, cells, given).length > 0));
  const columns = areNames ? given : {};
  if (cells.length < 2) return 0;
  const named = ROLES.filter((role) => candidates(role, cells, columns).length > 0);
  const roles = named.length;
  // "source,target,5,red" is an edge between two vertices with those names.
  if (!named.includes("cost") && isNumber(cells[2]) && (roles < 3 || isAmongEdges(cells, sample()))) return 0;
  // Words such as "from" and "to" occur in titles too, so spaces must make a stronger case.
  if (delimiter === " ") return roles >= 3 && cells.filter(Boolean).length <= roles + 1 ? roles - 1.5 : 0;
  if (roles === 0 || (roles === 1 && cells.length <= 2)) return 0;
  return cells[0].startsWith("#") && cells[0] !== "#" ? roles - 0.25 : roles;
}

/** For a text with no header: the delimiter that splits the most of its first rows into three cells or more. */
function likeliestRows(text: string): Rows {
  const scores = DELIMITERS.map((delimiter) => {
    try {
      const rows = new DelimitedRows(text, delimiter);
      const sample = firstRows(rows, 20, ({ cells }) => !isRemark(cells));
      const widths = sample.map(({ cells }) => Math.min(cells.length, 3));
      return widths.reduce((sum, width) => sum + width * width, 0) / Math.max(1, widths.length);
    } catch (error) {
      if (error instanceof InputError) return 0; // Quotes that make no sense with this delimiter.
      throw error;
    }
  });
  return new DelimitedRows(text, DELIMITERS[scores.indexOf(Math.max(...scores))]);
}

/** The header is the first line that names the most roles, under the delimiter that shows the most. */
export function tableInText(text: string, { columns = {}, header }: ReaderOptions): FoundTable {
  const start = header === false ? "" : text.slice(0, SEARCHED_CHARACTERS);
  let best: FoundTable | undefined;
  let line = 1;
  for (const { 0: record, index: offset } of start.matchAll(RECORD)) {
    if (line > SEARCHED_LINES || (best?.score ?? 0) >= ROLES.length) break;
    for (const delimiter of DELIMITERS) {
      const split = (row: string): string[] =>
        row.split(delimiter).map((cell) => cell.trim().replace(/^"(.*)"$/s, "$1"));
      const score = scoreOf(split(record), columns, delimiter, () => start.split(LINE_END, SEARCHED_LINES).map(split));
      if (score > (best?.score ?? 0))
        best = { score, headerLine: line, rows: new DelimitedRows(text, delimiter, offset, line) };
    }
    line += record.match(LINE_END)?.length ?? 1;
  }
  return best ?? { rows: likeliestRows(text), score: 0 };
}

export function tableInSheet(rows: Rows, { columns = {}, header }: ReaderOptions): FoundTable {
  let best: FoundTable = { rows, score: 0 };
  const sample = header === false ? [] : firstRows(rows, SEARCHED_LINES);
  for (const { line, cells } of sample) {
    const score = scoreOf(cells, columns, ",", () => sample.map((row) => row.cells));
    if (score > best.score) best = { rows, score, headerLine: line };
  }
  return best;
}
