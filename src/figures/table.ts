import { escapeMarkup } from "../support/markup.js";

function cell(value: unknown): string {
  if (value === null || value === undefined) return "–";
  if (typeof value === "number")
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(10))).replace("Infinity", "∞");
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, cell).join(", ");
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** The rows as records, and their keys. A row that is not an object has the one column "value". */
function columnsOf(rows: readonly unknown[]): { records: Record<string, unknown>[]; keys: string[] } {
  const records = rows.map((value) => (value && typeof value === "object" ? { ...value } : { value }));
  return { records, keys: [...new Set(records.flatMap((row) => Object.keys(row)))] };
}

/** The same table as `tableOf`, in plain text. */
export function tableText(rows: readonly object[]): string {
  const { records, keys } = columnsOf(rows);
  const lines = [keys, ...records.map((row) => keys.map((key) => cell(row[key])))];
  const widths = keys.map((_, i) => lines.reduce((widest, line) => Math.max(widest, line[i].length), 0));
  const padded = (line: string[]): string => line.map((text, i) => text.padEnd(widths[i])).join("  ");
  return lines.map((line) => padded(line).trimEnd()).join("\n");
}

/** An HTML table with a row per object and a column per key. */
export function tableOf(rows: readonly object[]): string {
  const { records, keys } = columnsOf(rows);
  const align = keys.map((key) => (records.every((row) => typeof (row[key] ?? 0) === "number") ? "right" : "left"));
  const line = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((text, i) => `<${tag} align="${align[i]}">${escapeMarkup(text)}</${tag}>`).join("")}</tr>`;
  const body = records.map((row) =>
    line(
      "td",
      keys.map((key) => cell(row[key])),
    ),
  );
  return `<table>\n<thead>${line("th", keys)}</thead>\n<tbody>\n${body.join("\n")}\n</tbody>\n</table>`;
}
