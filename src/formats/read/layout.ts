// What a table's columns are called, and where its edges start.
import { firstRows, isPosition, isRemark, type FoundTable, type TableRow } from "./header.js";
import { isNumber } from "./numbers.js";
import { withoutEmptyRivals } from "./roles.js";
import type { Columns, ReaderOptions, Rows, RowVisitor } from "./types.js";

export interface Layout {
  /** The rows below the header, without comments and repeats of the header. */
  body: Rows & {
    /** The line of the first comment met that could be an edge from a vertex such as "#12". */
    commentedEdge?: number;
  };
  /** The header, or else the first row. */
  first: TableRow;
  hasHeader: boolean;
  /** One for each column. Without a header they are "1", "2" and so on. */
  headers: string[];
  /** The same, but blank for a column that is not to be given a role. */
  names: string[];
  /** The user's choice with positions turned into names, and for a list with no header, the usual order. */
  columns: Columns;
}

const numericIn = (rows: TableRow[], column: number): boolean =>
  2 * rows.filter(({ cells }) => isNumber(cells[column])).length > rows.length;

/** Whether a first row that names no role is a header all the same. */
function looksLikeHeader([first, ...rest]: TableRow[], columns: Columns): boolean {
  if (!Object.values(columns).every(isPosition)) return true;
  // pandas calls columns 0, 1, 2, … if they have no names. 1, 2, 3, … is a header only above vertices that are words.
  const start = columns.from && first.cells[0] === "1" && !numericIn(rest, 0) && !numericIn(rest, 1) ? 1 : 0;
  if (first.cells.filter(Boolean).every((cell, i) => cell === String(start + i)))
    return rest.length > 0 && first.cells.some((cell, i) => cell !== "" && !numericIn(rest, i));
  const costs = columns.cost ? [Number(columns.cost) - 1] : [...first.cells.keys()].slice(2);
  return !costs.some((i) => isNumber(first.cells[i])) && costs.some((i) => numericIn(rest, i));
}

/** The roles of a list with no header, as far as its shape shows them. */
function usualOrder(sample: TableRow[], { columns = {}, header }: ReaderOptions): Columns {
  const width = sample[0].cells.findLastIndex(Boolean) + 1;
  let order: Columns = {};
  if (width === 4 && numericIn(sample, 2)) order = { from: "1", to: "2", cost: "3", colour: "4" };
  else if (width === 4 && numericIn(sample, 3)) order = { from: "1", to: "2", colour: "3", cost: "4" };
  else if (width === 3 && header === false && !numericIn(sample, 2)) order = { from: "1", to: "2", colour: "3" };
  else if (header === false || Object.keys(columns).length > 0) order = { from: "1", to: "2" };
  const taken = Object.values(columns);
  return Object.fromEntries(Object.entries(order).filter(([, position]) => !taken.includes(position)));
}

function bodyOf(rows: Rows, header?: TableRow): Layout["body"] {
  const isSkipped = (cells: string[], line: number): boolean => {
    if (!header) {
      if (isRemark(cells) && isNumber(cells[2]) && /^[#%]\S/.test(cells[0])) body.commentedEdge ??= line;
      return isRemark(cells);
    }
    if (line <= header.line || (cells.length === 1 && cells[0].startsWith("#"))) return true;
    return cells[0] === header.cells[0] && cells.join() === header.cells.join();
  };
  const body: Layout["body"] = {
    delimiter: rows.delimiter,
    place: (line) => rows.place(line),
    each: (visit: RowVisitor) =>
      rows.each((cells, line, kinds) => !isSkipped(cells, line) && visit(cells, line, kinds)),
  };
  return body;
}

/** Undefined if there is not a single row. */
export function layoutOfTable({ rows, headerLine }: FoundTable, options: ReaderOptions): Layout | undefined {
  const given = options.columns ?? {};
  const sample = firstRows(rows, 20, ({ line, cells }) => (headerLine ? line >= headerLine : !isRemark(cells)));
  const [first] = sample;
  if (!first) return undefined;
  if (!(options.header ?? (headerLine !== undefined || looksLikeHeader(sample, given)))) {
    const width = Math.max(first.cells.length, ...Object.values(given).filter(isPosition).map(Number));
    const widest = Math.max(...sample.map(({ cells }) => cells.length));
    const headers = Array.from({ length: Math.min(width, widest) }, (_, i) => String(i + 1));
    const columns = { ...usualOrder(sample, options), ...given };
    return { body: bodyOf(rows), first, hasHeader: false, headers, names: headers, columns };
  }
  const body = bodyOf(rows, first);
  const names = [...first.cells];
  const columns: Columns = {};
  for (const [role, column] of Object.entries(given) as [keyof Columns, string][]) {
    const at = isPosition(column) && !first.cells.includes(column) ? Number(column) - 1 : Infinity;
    if (at < names.length && (!names[at] || names.filter((name) => name === names[at]).length > 1))
      names[at] = `column ${column}`;
    columns[role] = names[at] ?? column;
  }
  const isFilled = (i: number): boolean => firstRows(body, 1, ({ cells }) => Boolean(cells[i])).length > 0;
  const kept = withoutEmptyRivals(names, columns, isFilled);
  return { body, first, hasHeader: true, headers: first.cells, names: kept, columns };
}
