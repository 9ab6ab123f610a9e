// The rows that a chart plots, as a table inside its figure.
import * as Plot from "@observablehq/plot";
import { sourceMarkup } from "./source.js";

type Cell = string | number | boolean | null;
type Row = Record<string, Cell>;

/** What Plot's marks keep of the arguments that made them. */
interface DrawnMark {
  data?: Iterable<unknown> | null;
  ariaLabel?: string;
  channels?: Record<string, { value?: unknown }>;
}

const MOST_ROWS = 20_000;
const CHANNELS = ["x", "x1", "x2", "y", "y1", "y2", "fill", "stroke"];
const DECORATION = /axis|grid|frame|tip|crosshair/;
const ANNOTATION = /^(text|rule)$/;

/** Undefined for what a table cannot hold. */
function cellOf(value: unknown): Cell | undefined {
  if (value instanceof Date) return value.toJSON();
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  // The last digits of a fraction are rounding error, and may differ between browsers.
  if (typeof value === "number") return Number.isInteger(value) ? value : Number(value.toPrecision(12));
  if (typeof value === "bigint") return String(value);
  return typeof value === "string" || typeof value === "boolean" || value === null ? value : undefined;
}

function fieldsOf(datum: unknown): [string, unknown][] {
  if (cellOf(datum) !== undefined) return [["value", datum]];
  if (Array.isArray(datum)) return datum.map((value, i) => [`value ${i + 1}`, value]);
  return Object.entries(datum ?? {});
}

/** The columns that a mark works out with functions, each named after its axis if that has a label. */
function computedBy({ channels = {} }: DrawnMark, data: unknown[], options: Plot.PlotOptions): [string, unknown[]][] {
  return CHANNELS.flatMap((name): [string, unknown[]][] => {
    const accessor = channels[name]?.value;
    if (typeof accessor !== "function") return [];
    const label = name === "x" || name === "y" ? options[name]?.label : undefined;
    try {
      return [[label || name, data.map((datum, i) => accessor(datum, i, data))]];
    } catch {
      return []; // It is meant for what a transform makes of the rows, such as bins.
    }
  });
}

function rowsOf(mark: DrawnMark, data: unknown[], options: Plot.PlotOptions): Row[] {
  // A pair is plotted as x and y, which need not be given twice.
  const isPairs = data.every((datum) => Array.isArray(datum) && datum.length === 2);
  const computed = computedBy(mark, data, options);
  return data.map((datum, i) => {
    const fields = isPairs && computed.length >= 2 ? [] : fieldsOf(datum);
    const further = computed.filter(([name]) => !fields.some(([field]) => field === name));
    const cells = [...fields, ...further.map(([name, values]) => [name, values[i]])];
    return Object.fromEntries(
      cells.flatMap(([name, value]) => (cellOf(value) === undefined ? [] : [[name, cellOf(value)]])),
    );
  });
}

/** The markup for these rows. */
export function rowsSource(rows: Row[]): string {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const cells = rows.map((row) => columns.map((name) => (Object.hasOwn(row, name) ? row[name] : null)));
  return columns.length > 0 ? sourceMarkup("rows", { table: [columns, ...cells] }) : "";
}

/** The markup for a chart. Labels and rules count only in a chart that has nothing else. */
export function chartSource(options: Plot.PlotOptions): string {
  const marks = ([options.marks].flat(Infinity as 1) as (DrawnMark | null | undefined)[]).filter(
    (mark): mark is DrawnMark => mark instanceof Plot.Mark && !DECORATION.test((mark as DrawnMark).ariaLabel ?? ""),
  );
  const plotted = marks.filter(({ ariaLabel = "" }) => !ANNOTATION.test(ariaLabel));
  const seen = new Set<string>();
  const series: Row[][] = [];
  for (const mark of plotted.length > 0 ? plotted : marks) {
    const data = Array.from(mark.data ?? []);
    if (data.length > MOST_ROWS) return "";
    // Dots on a line, or a ring round one of them, add no rows.
    const rows = rowsOf(mark, data, options);
    const texts = rows.map((row) => JSON.stringify(row));
    if (texts.some((text) => !seen.has(text))) series.push(rows);
    for (const text of texts) seen.add(text);
  }
  const layered = series.flatMap((rows, i) => rows.map((row) => ({ layer: i + 1, ...row })));
  return rowsSource(series.length === 1 ? series[0] : layered);
}
