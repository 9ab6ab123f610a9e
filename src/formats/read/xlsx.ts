// Which sheet of a workbook holds the edges.
import { InputError, quote } from "../../support/errors.js";
import { tableInSheet, type FoundTable } from "./header.js";
import { layoutOfTable } from "./layout.js";
import { candidates, ROLES } from "./roles.js";
import { readRows } from "./table.js";
import type { ByteReader, ReaderOptions } from "./types.js";
import { Workbook, type Sheet } from "./workbook.js";

const listed = (sheets: Sheet[]): string => sheets.map(({ name }) => quote(name)).join(", ");

function namedSheet(sheets: Sheet[], wanted: string | number): Sheet {
  const byName =
    typeof wanted === "string" && sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  const sheet = byName || sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  throw new InputError(`There is no sheet ${quote(wanted)}. The sheets are ${listed(sheets)}.`);
}

/** How much a sheet looks like a list of edges: by its header, then by its shape, then by not being empty. */
function meritOf(table: FoundTable, options: ReaderOptions): number {
  const layout = layoutOfTable(table, options);
  if (!layout) return 0;
  const has = ROLES.filter((role) => candidates(role, layout.names, layout.columns).length > 0);
  const complete = has.includes("from") && has.includes("to") && has.includes("colour");
  if (complete) return layout.hasHeader ? 7 : 6;
  return 1 + has.length;
}

export function tableInWorkbook(
  bytes: Uint8Array,
  options: ReaderOptions,
  notes: string[],
): FoundTable & { sheet: string; sheets: string[] } {
  const { sheets } = new Workbook(bytes);
  const visible = sheets.filter(({ hidden }) => !hidden);
  const tried = options.sheet === undefined ? visible : [namedSheet(sheets, options.sheet)];
  const tables = tried.map((sheet) => tableInSheet(sheet, options));
  const merits = tables.map((table) => meritOf(table, options));
  const best = merits.indexOf(Math.max(...merits));
  if (best < 0) throw new InputError("The workbook has no sheet of cells that is not hidden.");
  const others = tried.filter((_, i) => i !== best && merits[i] > 0);
  if (others.length > 0)
    notes.push(`The sheet ${quote(tried[best].name)} is read. For another (${listed(others)}), give sheet (--sheet).`);
  return { ...tables[best], sheet: tried[best].name, sheets: sheets.map(({ name }) => name) };
}

export const readXlsx: ByteReader = (bytes, options, notes) =>
  readRows(tableInWorkbook(bytes, options, notes), options, notes);
