// Reads a lesson's cells as the blocks of its page.
import type { MarkdownHeading } from "astro";
import { textOf, type Cell } from "kcsp/ipynb";
import { linkTo } from "../shared/address.ts";
import { LESSONS, withoutTitle, type Lesson } from "../shared/contents.ts";
import { renderMarkdown } from "../shared/markdown.ts";
import { releasedLabel } from "./released.ts";

const LABEL = String.raw`(Definition|Proposition|Corollary|Example|Figure|Exercise|Project) \d+\.\d+`;
/** A numbered item opens its cell: **Example 1.2 (A small network).** */
const ITEM = new RegExp(String.raw`^\*\*(${LABEL})(?: \((.*?)\))?\.\*\*`);
const MENTION = new RegExp(String.raw`(?<!\*\*)\b${LABEL}`, "g");
/** Jupyter displays a formula that has a line to itself. The site's Markdown needs the dollars on lines of their own. */
const ONE_LINE_DISPLAY = /^\$\$([^$\n]+)\$\$$/gm;

export interface Item {
  type: "item";
  cell: Cell;
  /** Such as "Example", "Example 1.2" and "A small network". */
  kind: string;
  label: string;
  name?: string;
  /** The HTML of what it says, and of the hints, answers or proof folded beneath. */
  statement: string;
  folds: string;
}

export type Block = Item | { type: "code"; cell: Cell } | { type: "prose"; cell: Cell; html: string };

/** The address of every numbered item, by its label. */
const ADDRESSES = new Map<string, string>();
for (const { notebook, slug } of LESSONS) {
  for (const cell of notebook.cells) {
    const label = ITEM.exec(textOf(cell.source))?.[1];
    if (label) ADDRESSES.set(label, `${slug}/#${cell.id}`);
  }
}

/** How many items of one kind, such as "Exercise", a lesson has. */
export const countOfItems = ({ notebook }: Lesson, kind: string): number =>
  notebook.cells.filter((cell) => ITEM.exec(textOf(cell.source))?.[2] === kind).length;

async function blockOf(cell: Cell, lesson: Lesson, headings: MarkdownHeading[]): Promise<Block> {
  if (cell.cell_type === "code") return { type: "code", cell };
  const text = withoutTitle(textOf(cell.source)).replace(ONE_LINE_DISPLAY, (_, formula) => `$$\n${formula}\n$$`);
  const linked = text.replace(MENTION, (label) => {
    const address = ADDRESSES.get(label);
    if (!address) throw new Error(`notebooks/${lesson.name}.ipynb, cell ${cell.id}: there is no ${label}.`);
    return `[${label}](${linkTo(address)})`;
  });
  const [opening, label, kind, name] = ITEM.exec(text) ?? [];
  if (!opening) return { type: "prose", cell, html: await renderMarkdown(linked, headings) };

  const [visible, ...folded] = linked
    .replace(opening, `**[${label}](#${cell.id})${name ? ` (${name})` : ""}.**`)
    .split(/(?=<details>)/);
  const was = releasedLabel(cell.id);
  const note = was && was !== label ? `\n\n<p class="aside">In version 0.1 this was ${was}.</p>` : "";
  const statement = await renderMarkdown(visible + note, headings);
  const folds = await renderMarkdown(folded.join(""), headings);
  return { type: "item", cell, kind, label, name, statement, folds };
}

export async function blocksOf(lesson: Lesson): Promise<{ blocks: Block[]; headings: MarkdownHeading[] }> {
  const blocks: Block[] = [];
  const headings: MarkdownHeading[] = [];
  for (const cell of lesson.notebook.cells) blocks.push(await blockOf(cell, lesson, headings));
  return { blocks, headings };
}
