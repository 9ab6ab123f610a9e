// CSV and TSV: one edge per row.
import { GraphBuilder } from "../../graph/builder.js";
import { InputError, quote } from "../../graph/errors.js";
import type { Names } from "../../graph/names.js";
import { unguardCell } from "../cells.js";
import { addEdges, type FoundEdge } from "./edges.js";
import { decimalMark, readNumber } from "./numbers.js";
import { readRecords } from "./records.js";
import { RoleFinder } from "./roles.js";
import type { Reader } from "./types.js";

/** Names that a spreadsheet may have made different by accident: 7 and 7.0, or Red and red. */
function noteLookalikes(names: Names, what: string, notes: string[]): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const key = name
      .toLowerCase()
      .replace(/\s+/g, " ")
      .replace(/^0*(\d+)([.,]0+)?$/, "$1");
    const twin = seen.get(key);
    if (twin !== undefined) return void notes.push(`${quote(twin)} and ${quote(name)} are taken as different ${what}.`);
    seen.set(key, name);
  }
}

export const readTable: Reader = (text, { columns = {}, directed, decimal }, notes) => {
  const { delimiter, header, rows: all } = readRecords(text, columns);
  const roles = new RoleFinder(header.cells, columns, "column", `Line ${header.line}`, notes);
  const [from, to, colour] = [roles.required("from"), roles.required("to"), roles.required("colour")];
  const cost = roles.cost();
  const type = header.cells.findIndex((name) => name.toLowerCase() === "type");
  const heading = header.cells.join();
  const isComment = (cells: string[]): boolean => cells[0].startsWith("#") && cells.length === 1;
  const rows = all.filter(
    ({ cells }) => !isComment(cells) && (cells[0] !== header.cells[0] || cells.join() !== heading),
  );
  if (rows.length === 0) throw new InputError(`Line ${header.line}: the header has no rows below it.`);

  const costs = rows.map(({ cells }) => (cost === undefined ? "1" : (cells[cost] ?? "")));
  const mark =
    decimal ??
    decimalMark(
      costs,
      rows.map(({ line }) => line),
      delimiter === ";" ? "," : ".",
    );
  const width = header.cells.findLastIndex(Boolean) + 1;
  const alone: string[] = [];
  const edges: FoundEdge[] = [];
  rows.forEach(({ line, cells }, i) => {
    if (cells.slice(width).some(Boolean) && (cells.length > header.cells.length || delimiter === ",")) {
      const advice = `Put quotes around a value that contains ${quote(delimiter)}`;
      throw new InputError(
        `Line ${line}: ${quote(cells.join(delimiter))} has more values than the header's ${width}. ${advice}.`,
      );
    }
    const name = (column: number): string => unguardCell(cells[column] ?? "");
    const kind = cells[type]?.toLowerCase();
    if (kind === "vertex" && name(from) && !name(to)) return void alone.push(name(from));
    edges.push({
      from: name(from),
      to: name(to),
      cost: costs[i],
      colour: name(colour),
      directed: kind === "directed",
      place: () => `Line ${line}`,
    });
  });
  const builder = new GraphBuilder();
  for (const { from, to } of edges) for (const end of [from, to]) if (end) builder.addVertex(end);
  for (const vertex of alone) builder.addVertex(vertex);
  const graph = addEdges(builder, edges, directed, notes, (cell) => readNumber(cell, mark));
  noteLookalikes(graph.vertices, "vertices", notes);
  noteLookalikes(graph.colours, "colours", notes);
  return { graph };
};
