import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readNotebook } from "../../dist/kernel/run-notebook.js";
import { textOf } from "../../dist/notebook/format.js";

export const FOLDER = join(import.meta.dirname, "../../notebooks");

export const NOTEBOOKS = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".ipynb"))
  .map((name) => {
    const file = join(FOLDER, name);
    const cells = readNotebook(file).cells.map((cell) => ({ ...cell, text: textOf(cell.source) }));
    return { name, file, cells, number: parseInt(name), slug: `lessons/${name.slice(3, -6)}/` };
  });

export const LESSONS = NOTEBOOKS.filter(({ number }) => number > 0);

/** The cells that open with a numbered heading, such as **Example 1.2 (A small network).** */
export const itemsOf = ({ cells }) =>
  cells.flatMap((cell) => {
    const [, kind, number] = /^\*\*(\w+) (\d+\.\d+)/.exec(cell.text) ?? [];
    return kind ? [{ ...cell, kind, number }] : [];
  });
