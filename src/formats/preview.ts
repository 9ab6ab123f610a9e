import { checkReadOptions, type ReadOptions } from "./options.js";
import { contentOf, decode, type FileContent } from "./read/decode.js";
import { detect } from "./read/detect.js";
import { firstRows, tableInText, type FoundTable } from "./read/header.js";
import { layoutOfTable } from "./read/layout.js";
import { bestCandidates, ROLES, type Role } from "./read/roles.js";
import { tableInWorkbook } from "./read/xlsx.js";
import { isZip } from "./read/zip.js";

/** The start of a table, and what each of its columns seems to be. */
export interface TablePreview {
  /** Whether the table has a header. Without one, `headers` are "1", "2" and so on. */
  hasHeader: boolean;
  headers: string[];
  /** For each column, the value that picks it in the `columns` option, even if its header is blank or repeated. */
  choices: string[];
  /** The first rows below the header, each as long as `headers`. */
  rows: string[][];
  /** The column that `readInstance` would take for each role, counting from 0. Absent if none fits, or several do. */
  roles: Partial<Record<Role, number>>;
  /** All the columns that fit each role best. */
  candidates: Record<Role, number[]>;
  /** For a spreadsheet: the sheet that is shown, and all its sheets. */
  sheet?: string;
  sheets?: string[];
}

function tableIn(
  content: string | Uint8Array,
  options: ReadOptions,
): (FoundTable & Pick<TablePreview, "sheet" | "sheets">) | undefined {
  if (isZip(content)) return tableInWorkbook(content, options, []);
  const text = decode(content, options.encoding, []);
  return ["csv", "tsv"].includes(options.format ?? detect(text)) ? tableInText(text, options) : undefined;
}

/**
 * The headers, first rows and likely roles of a table, in text or a spreadsheet; undefined for a file of another format.
 * It takes the options of `readInstance`, and does not mind a role that is missing or in doubt.
 * @example previewTable("from,to,length,time\ns,t,3,5")
 */
export function previewTable(input: FileContent, options: ReadOptions = {}, rowCount = 5): TablePreview | undefined {
  const checked = checkReadOptions("previewTable", options);
  const table = tableIn(contentOf(input), checked);
  if (!table) return undefined;
  const layout = layoutOfTable(table, checked);
  const { hasHeader = false, headers = [], names = [], columns = {} } = layout ?? {};
  const found = ROLES.map((role) => [role, bestCandidates(role, names, columns)] as const);
  const sample = layout && rowCount > 0 ? firstRows(layout.body, rowCount) : [];
  const isUnique = (header: string): boolean =>
    header !== "" && headers.indexOf(header) === headers.lastIndexOf(header);
  return {
    hasHeader,
    headers,
    choices: headers.map((header, i) => (isUnique(header) ? header : String(i + 1))),
    rows: sample.map(({ cells }) => headers.map((_, i) => cells[i] ?? "")),
    roles: Object.fromEntries(found.flatMap(([role, best]) => (best.length === 1 ? [[role, best[0]]] : []))),
    candidates: Object.fromEntries(found) as TablePreview["candidates"],
    ...(table.sheets && { sheet: table.sheet, sheets: table.sheets }),
  };
}
