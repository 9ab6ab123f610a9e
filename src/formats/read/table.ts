// A table with one edge in each row, from a text or a sheet.
import type { PartialInstance } from "../../graph/instance.js";
import { checkSize } from "../../graph/limits.js";
import { Names } from "../../graph/names.js";
import { InputError, quote } from "../../support/errors.js";
import { unguardCell } from "../cells.js";
import { assumedUndirected, directionFlags, type Direction } from "./direction.js";
import { EdgeCollector } from "./edges.js";
import { refuseTimetable } from "./foreign.js";
import { tableInText, type FoundTable } from "./header.js";
import { layoutOfTable, type Layout } from "./layout.js";
import { CostColumn } from "./numbers.js";
import { candidates, RoleFinder, ROLES } from "./roles.js";
import { checkWidth, SplitCosts } from "./row-lengths.js";
import type { Reader, ReaderOptions } from "./types.js";

function checkedLayout(table: FoundTable, options: ReaderOptions, notes: string[]): Layout {
  const layout = layoutOfTable(table, options);
  if (!layout) throw new InputError("The file has no rows, apart from comments.");
  const { body, first, hasHeader, names, columns } = layout;
  const row = quote(first.cells.join(body.delimiter));
  const known = ROLES.filter((role) => columns[role] ?? candidates(role, names, columns).length > 0);
  if (!known.includes("from") || !known.includes("to")) refuseTimetable(first.cells.join());
  if (known.length === 0) {
    throw new InputError(
      `${body.place(first.line)}: ${row} is not the start of a format that kcsp reads. A table needs a header such as ` +
        "from,to,cost,colour; if its columns have other names, or none, give columns: from=A,to=B,cost=C,colour=D, " +
        "by name or by position.",
    );
  }
  if (!hasHeader) {
    const order = known.map((role) => `${role}=${columns[role]}`).join(",");
    notes.push(`There is no header, so ${row} is read as an edge, with the columns ${order}.`);
  } else if (table.headerLine === undefined && options.header === undefined) {
    notes.push(`${row} is taken as the header. If it is an edge, set header to false (--no-header).`);
  }
  return layout;
}

export function readRows(table: FoundTable, options: ReaderOptions, notes: string[]): PartialInstance {
  const layout = checkedLayout(table, options, notes);
  const { body, first, names, headers } = layout;
  const roles = new RoleFinder(names, layout.columns, "column", body.place(first.line), notes);
  const [from, to, colour] = [roles.required("from"), roles.required("to"), roles.required("colour")];
  const cost = roles.cost() ?? -1;
  const flags = options.directed === undefined ? directionFlags(names, [from, to, colour, cost]) : [];
  const type = names.findLastIndex((name) => /^type$/i.test(name));
  const width = headers.findLastIndex(Boolean) + 1;
  const costs = new CostColumn(options.decimal, body.delimiter === ";" ? "," : ".", (visit) =>
    body.each((cells, line, kinds) => !kinds?.[cost] && visit(cells[cost] ?? "", () => body.place(line))),
  );
  const split = body.delimiter === "," && cost >= 0 ? new SplitCosts(cost) : undefined;
  const edges = new EdgeCollector(options, notes);
  const alone = Names.from();
  let current = 0;
  let directedBy: string | undefined;
  const place = (edges.place = (): string => body.place(current));

  body.each((cells, line, kinds) => {
    current = line;
    if (cells.length > width) checkWidth(layout, width, cells, line);
    const broken =
      kinds && [from, to, colour, cost, ...flags.map(({ index }) => index)].find((i) => kinds[i] === "broken");
    if (broken !== undefined) {
      const advice = "Open the file in a spreadsheet program, mend any error, and save it";
      throw new InputError(`${place()}: the formula ${quote(cells[broken])} has no value. ${advice}.`);
    }
    split?.see(cells, line);
    const tail = unguardCell(cells[from] ?? "");
    const head = unguardCell(cells[to] ?? "");
    if (tail && !head && cells[type]?.toLowerCase() === "vertex")
      return void checkSize("vertices", alone.add(tail) + 1);
    let direction: Direction | undefined;
    for (let i = 0; i < flags.length && !direction; i++) {
      direction = flags[i].read(cells[flags[i].index], place);
      if (direction && direction !== "both") directedBy ??= flags[i].name;
    }
    const written = cost < 0 ? "1" : (cells[cost] ?? "");
    const value = kinds?.[cost] === "number" ? Number(written) : costs.read(written, place);
    edges.add(tail, head, written, edges.coloursIn(unguardCell(cells[colour] ?? "")), direction ?? "both", value);
    return false;
  });
  if (current === 0) throw new InputError(`${body.place(first.line)}: the header has no rows below it.`);
  for (const vertex of alone) edges.builder.addVertex(vertex);
  notes.push(...(split?.notes() ?? []));
  if (body.commentedEdge)
    notes.push(`${body.place(body.commentedEdge)} is skipped as a comment. If it is an edge, give the table a header.`);
  if (directedBy) notes.push(`The table is read as directed, because of its column ${quote(directedBy)}.`);
  else if (options.directed === undefined) notes.push(assumedUndirected("table"));
  return { graph: edges.finish() };
}

export const readTable: Reader = (text, options, notes) => readRows(tableInText(text, options), options, notes);
