// The files that the site publishes, and where. They are imported, so that the development server sees them change.
import { basename, extname } from "node:path";
import { textOf, type Notebook } from "kcsp/ipynb";

const NOTEBOOKS = import.meta.glob<string>("../../../notebooks/[0-9][0-9]-*.ipynb", {
  query: "?raw",
  import: "default",
  eager: true,
});
const DOCS = import.meta.glob<string>("../../../docs/*.md", { query: "?raw", import: "default", eager: true });

/** The reference pages that come first. Any others follow in alphabetical order. */
const REFERENCE_ORDER = [
  "notebooks",
  "page-notebook",
  "cells",
  "kernel",
  "playground",
  "interface",
  "lab",
  "models",
  "figures",
  "reports",
  "citing",
  "command-line",
  "formats",
  "methods",
  "benchmarks",
];

export interface Source {
  /** The file's name without its extension. */
  name: string;
  /** The whole file. */
  text: string;
  slug: string;
  title: string;
}

export interface Lesson extends Source {
  notebook: Notebook;
  number: number;
  /** The title after its number. */
  label: string;
}

const TITLE = /^# (.*)(?:\r?\n)?/;
const titleOf = (markdown: string): string | undefined => TITLE.exec(markdown)?.[1];

/** A page shows its title by itself. */
export const withoutTitle = (markdown: string): string => markdown.replace(TITLE, "");

function byName(files: Record<string, string>): { name: string; text: string }[] {
  return Object.keys(files)
    .sort()
    .map((path) => ({ name: basename(path, extname(path)), text: files[path] }));
}

function rankOf({ name }: Source): number {
  return REFERENCE_ORDER.includes(name) ? REFERENCE_ORDER.indexOf(name) : REFERENCE_ORDER.length;
}

/** The number in a notebook's name gives its order, and is left out of its address. */
export const LESSONS: Lesson[] = byName(NOTEBOOKS).map(({ name, text }) => {
  const notebook: Notebook = JSON.parse(text);
  const title = titleOf(textOf(notebook.cells[0].source)) ?? name;
  const number = parseInt(name);
  return { name, text, notebook, title, number, label: `${number}. ${title}`, slug: `lessons/${name.slice(3)}` };
});

export const REFERENCE: Source[] = byName(DOCS)
  .map(({ name, text }) => ({ name, text, title: titleOf(text) ?? name, slug: `reference/${name}` }))
  .sort((a, b) => rankOf(a) - rankOf(b));
