import { guardCell } from "../formats/cells.js";
import { writeInstance } from "../formats/write.js";
import { graphIn } from "./graph-source.js";
import { damagedSource, sourceIn } from "./source.js";

/** The files that can be made from a figure, besides its SVG. Each function gives the text of one. */
export interface FigureFiles {
  /** A LaTeX document that draws the same picture of a graph. A map has none. */
  tikz?(): string;
  /** The instance, in kcsp's JSON. */
  json?(): string;
  /** A graph's edges, or the rows that a chart plots. */
  csv?(): string;
  /** Whether the graph is Berlin's, whose data must be credited. */
  isBerlin?: boolean;
}

function csvCell(value: unknown): string {
  if (typeof value !== "string") return typeof value === "object" ? "" : String(value);
  const text = guardCell(value);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * The TikZ and the data of a figure, from what its SVG carries. A figure that carries nothing gives no files.
 * @example filesOf(drawGraph(fiveVertexExample())).tikz?.()
 */
export function filesOf({ svg }: { svg: string }): FigureFiles {
  const drawn = graphIn(svg);
  if (drawn) {
    const { instance, options, berlin, map } = drawn;
    return {
      tikz: map ? undefined : () => writeInstance(instance, "tikz", options),
      json: () => writeInstance(instance, "json"),
      csv: () => writeInstance(instance, "csv"),
      isBerlin: berlin,
    };
  }
  const chart = sourceIn(svg, "rows");
  if (!chart) return {};
  const { table } = chart;
  if (!Array.isArray(table) || !table.every(Array.isArray)) throw damagedSource();
  return { csv: () => table.map((row: unknown[]) => `${row.map(csvCell).join(",")}\n`).join("") };
}
