// Which pictures a numbered item offers for a report, and under what caption. This runs when the site is built.
import { CONTROLS_MIME } from "kcsp/controls";
import type { Cell } from "kcsp/ipynb";
import { captionLine } from "../cite/citation.ts";
import type { Lesson } from "../shared/contents.ts";
import type { Item } from "./blocks.ts";

const isCode = (cell?: Cell): boolean => cell?.cell_type === "code";

const draws = ({ outputs = [] }: Cell): boolean =>
  outputs.some((output) => "data" in output && (output.data["image/svg+xml"] || hasFigure(output.data[CONTROLS_MIME])));

const hasFigure = (controls: unknown): boolean => JSON.stringify(controls ?? "").includes("<svg");

/** A figure is drawn by the cell above its caption, and an example by one of the code cells that follow it. */
export function cellThatDraws({ notebook: { cells } }: Lesson, { cell, kind }: Item): Cell | undefined {
  const at = cells.indexOf(cell);
  if (kind === "Figure") return [cells[at - 1]].find(draws);
  if (kind !== "Example") return undefined;
  const end = cells.findIndex((other, i) => i > at && !isCode(other));
  return cells.slice(at + 1, end < 0 ? undefined : end).find(draws);
}

/** The source and licence of a lesson's pictures that have no number. The page puts the cell's id in place of "_top". */
export function creditLine(lesson: Lesson): string {
  const cell = { ...lesson.notebook.cells[0], id: "_top" };
  const label = `Lesson ${lesson.number}`;
  const statement = `<p><strong>${label}.</strong></p>`;
  return captionLine(lesson, { type: "item", cell, kind: "Lesson", label, statement, folds: "" });
}
