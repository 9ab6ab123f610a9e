// The parts of nbformat 4.5 that the lessons use. Safe to load in a browser.

/** Text as a notebook file holds it: whole, or as a list of lines. */
export type Lines = string | string[];

/** One thing in several forms, by MIME type. A JSON type holds any JSON value, and every other type holds `Lines`. */
export type OutputData = Record<string, unknown>;

/** Something that a cell printed or displayed, the value of its last line, or the error that ended it. */
export type Output =
  | { output_type: "stream"; name: string; text: Lines }
  | { output_type: "display_data"; data: OutputData; metadata: object }
  | { output_type: "execute_result"; data: OutputData; metadata: object; execution_count: number | null }
  | { output_type: "error"; ename: string; evalue: string; traceback: string[] };

/** One cell of a notebook. */
export interface Cell {
  cell_type: "markdown" | "code";
  /** Also the cell's anchor on the site, so it never changes. */
  id: string;
  metadata: {
    tags?: string[];
    /** Jupyter folds the code of a cell whose source is hidden. */
    jupyter?: { source_hidden?: boolean };
    kcsp?: {
      /**
       * TypeScript that backs the prose, with `claim` in scope. `kcsp run` runs it after the cell, in the cell's scope.
       * Jupyter and the page never do.
       */
      checks?: Lines;
      credit?: string[];
      demo?: string;
      example?: string;
      references?: string[];
    };
  };
  source: Lines;
  execution_count?: number | null;
  outputs?: Output[];
}

/** The content of an .ipynb file. */
export interface Notebook {
  cells: Cell[];
  metadata: Record<string, unknown> & { kcsp?: { description: string } };
  nbformat: number;
  nbformat_minor: number;
}

/** The tag of a cell whose output depends on the machine, and so is never stale. */
export const TIMING_TAG = "timing";

/** Text from a notebook file, as one string. */
export const textOf = (lines: Lines): string => (Array.isArray(lines) ? lines.join("") : lines);

/** Text as a list of lines that keep their line ends. */
export const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Adds an output. Text that follows text on the same stream joins it. */
export function appendOutput(outputs: Output[], output: Output): void {
  const last = outputs.at(-1);
  if (output.output_type === "stream" && last?.output_type === "stream" && last.name === output.name) {
    last.text = textOf(last.text) + textOf(output.text);
  } else outputs.push(output);
}

function storedData(data: OutputData): OutputData {
  const entries = Object.entries(data).map(([mime, content]) => {
    const isText = /^text\/|^image\/svg\+xml$|^application\/javascript$/.test(mime);
    return [mime, isText ? linesOf(textOf(content as Lines)) : content];
  });
  return Object.fromEntries(entries);
}

/** An output as files hold it: with its text as lists of lines, and with only the fields that nbformat allows. */
export function stored(output: Output): Output {
  if (output.output_type === "stream")
    return { name: output.name, output_type: "stream", text: linesOf(textOf(output.text)) };
  if (output.output_type === "error")
    return { ename: output.ename, evalue: output.evalue, output_type: "error", traceback: output.traceback };
  const rich = { data: storedData(output.data), metadata: output.metadata ?? {} };
  if (output.output_type === "display_data") return { ...rich, output_type: "display_data" };
  return { ...rich, execution_count: output.execution_count, output_type: "execute_result" };
}

/** Laid out as Jupyter does, with sorted keys, so that saving from either gives a small difference. */
export function serialiseNotebook(notebook: Notebook): string {
  const sorted = (_: string, value: unknown): unknown =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return `${JSON.stringify(notebook, sorted, 1)}\n`;
}
