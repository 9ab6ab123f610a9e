import { straight } from "./curves.js";
import { textWidth } from "./labels.js";
import type { LegendEntry, LegendItem, Patch, SceneEdge } from "./types.js";

export const LEGEND_SIZE = 13;
const [SAMPLE, GAP, ROW] = [32, 16, 20];

/** The samples of a legend, as the edges and patches that draw them. */
export function samplesOf(entries: LegendEntry[]): { edges: SceneEdge[]; tints: Patch[] } {
  const edges: SceneEdge[] = [];
  const tints: Patch[] = [];
  for (const { line, style, width = 3, outlined = false, tint } of entries) {
    const curve = straight(...line);
    if (tint) tints.push({ ...tint, centre: [line[1][0] - 8, line[1][1]], radius: 7 });
    else
      edges.push({
        index: -1,
        curve,
        strokes: [{ curve, style, width }],
        width,
        outlined,
        strong: false,
        faint: false,
      });
  }
  return { edges, tints };
}

/** Flows entries into centred rows that start at `top`, and says how much height they take. */
export function legendOf(items: LegendItem[], width: number, top: number): { entries: LegendEntry[]; height: number } {
  const span = (text: string): number => SAMPLE + 6 + textWidth(text, LEGEND_SIZE) + GAP;
  const length = (row: typeof items): number => row.reduce((sum, { text }) => sum + span(text), -GAP);
  const rows: (typeof items)[] = [];
  for (const item of items) {
    const row = rows.at(-1);
    if (row && length([...row, item]) <= width - 8) row.push(item);
    else rows.push([item]);
  }
  const entries = rows.flatMap((row, r) => {
    const y = top + (r + 0.5) * ROW;
    let x = (width - length(row)) / 2;
    return row.map((item): LegendEntry => {
      const start = x;
      x += span(item.text);
      return {
        ...item,
        line: [
          [start, y],
          [start + SAMPLE, y],
        ],
      };
    });
  });
  return { entries, height: rows.length > 0 ? rows.length * ROW + 4 : 0 };
}
