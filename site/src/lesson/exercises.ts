// Finds a lesson's exercises that can be marked, when the site is built.
import { textOf, type Cell, type Notebook } from "kcsp/ipynb";

const CHECK = /\bcheck\(\s*["'`]([\w-]+)["'`]/g;
const ITEM = /^\*\*(\w+) \d+\.\d+/;

const checkedIn = (cell: Cell): string[] => [...textOf(cell.source).matchAll(CHECK)].map(([, name]) => name);

/**
 * By the id of each exercise's text: the names that the code cells after it check, joined by "+", or else the name of
 * its demo.
 */
export function exercisesOf({ cells }: Notebook): Map<string, string> {
  const names = new Map<Cell, string[]>();
  let current: string[] = [];
  for (const cell of cells) {
    const kind = ITEM.exec(textOf(cell.source))?.[1];
    if (cell.cell_type === "code") current.push(...checkedIn(cell));
    else if (kind === "Exercise") names.set(cell, (current = []));
  }
  const entries = [...names].map(([{ id, metadata }, checked]): [string, string] => [
    id,
    [...new Set(checked)].join("+") || (metadata.kcsp?.demo ?? ""),
  ]);
  return new Map(entries.filter(([, joined]) => joined));
}

/** The value of `data-exercises` for a whole lesson. */
export const exerciseList = (notebook: Notebook): string => [...exercisesOf(notebook).values()].join(" ");
