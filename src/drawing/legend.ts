import type { Point } from "../graph/graph.js";
import { textWidth } from "./labels.js";
import type { Style } from "./styles.js";

export interface LegendEntry {
  text: string;
  style: Style;
  /** The sample stroke. The text starts just after it. */
  line: [Point, Point];
}

export const LEGEND_SIZE = 13;
const [SAMPLE, GAP, ROW] = [32, 16, 20];

/** Flows entries into centred rows that start at `top`, and says how much height they take. */
export function legendOf(
  items: Omit<LegendEntry, "line">[],
  width: number,
  top: number,
): { entries: LegendEntry[]; height: number } {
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
