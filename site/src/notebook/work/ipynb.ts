// Reading and writing .ipynb files. Whatever the page does not understand is carried through unchanged.
import { linesOf, serialiseNotebook, stored, textOf, type Cell, type Notebook, type Output } from "kcsp/ipynb";
import type { Attachments } from "../view/markdown.ts";
import { byId, type CellType, type Draft } from "./drafts.ts";
import type { Standing } from "./results.ts";

export type FileCell = Omit<Cell, "cell_type"> & { cell_type: CellType; attachments?: Attachments };
export type NotebookFile = Omit<Notebook, "cells"> & { cells: FileCell[] };

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === "object" && !!value && !Array.isArray(value);
const isLines = (value: unknown): boolean => [value].flat().every((line) => typeof line === "string");

function isOutput(output: unknown): boolean {
  if (!isObject(output)) return false;
  const { output_type: type, data } = output;
  if (type === "stream") return typeof output.name === "string" && isLines(output.text);
  if (type === "error")
    return Array.isArray(output.traceback) && isLines([output.ename, output.evalue, ...output.traceback]);
  const isForm = ([mime, content]: [string, unknown]): boolean => mime.endsWith("json") || isLines(content);
  return (type === "display_data" || type === "execute_result") && isObject(data) && Object.entries(data).every(isForm);
}

function faultOf(cell: unknown): string | undefined {
  if (!isObject(cell) || !["code", "markdown", "raw"].includes(cell.cell_type as string))
    return "is not a code, Markdown or raw cell";
  if (!isLines(cell.source)) return "has no source text";
  const outputs = cell.outputs ?? [];
  return Array.isArray(outputs) && outputs.every(isOutput) ? undefined : "has a damaged output";
}

/** Cells get the ids that nbformat 4.5 asks for, where they lack them or share them. */
export function parseNotebook(text: string): NotebookFile {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new Error(`It is not JSON, as a notebook is (${(error as Error).message}).`);
  }
  if (!isObject(json) || typeof json.nbformat !== "number") throw new Error("It is JSON, but not a Jupyter notebook.");
  if (json.nbformat !== 4) throw new Error(`It is in notebook format ${json.nbformat}, and this page reads format 4.`);
  if (!Array.isArray(json.cells)) throw new Error("It has no list of cells.");
  const ids = new Set<string>();
  const cells = json.cells.map((cell, i): FileCell => {
    const fault = faultOf(cell);
    if (fault) throw new Error(`Its cell ${i + 1} ${fault}.`);
    let id = typeof cell.id === "string" && /^[\w-]{1,64}$/.test(cell.id) ? cell.id : `cell-${i + 1}`;
    for (let repeat = 1; ids.has(id); repeat++) id = `cell-${i + 1}-${repeat}`;
    ids.add(id);
    return { ...cell, id, metadata: isObject(cell.metadata) ? cell.metadata : {} };
  });
  const metadata = isObject(json.metadata) ? json.metadata : {};
  return { ...json, cells, metadata, nbformat: 4, nbformat_minor: Math.max(5, Number(json.nbformat_minor) || 0) };
}

/** The notebook's language, if it is one that the page cannot run. */
export function foreignLanguageOf({ metadata }: NotebookFile): string | undefined {
  const { kernelspec, language_info: info } = metadata as Record<string, Fields | undefined>;
  const language = String(kernelspec?.language ?? info?.name ?? kernelspec?.name ?? "typescript");
  return /typescript|javascript|tslab|jslab/i.test(language) ? undefined : language;
}

export interface NewCell {
  type: "code" | "markdown";
  source: string;
}

const METADATA = {
  kernelspec: { display_name: "TypeScript (tslab for kcsp)", language: "typescript", name: "kcsp-tslab" },
  language_info: { file_extension: ".ts", mimetype: "text/typescript", name: "typescript" },
};

export function notebookOf(cells: NewCell[]): Notebook {
  return {
    cells: cells.map(({ type, source }, i) => ({
      cell_type: type,
      id: `cell-${i + 1}`,
      metadata: {},
      source,
      ...(type === "code" && { outputs: [], execution_count: null }),
    })),
    metadata: METADATA,
    nbformat: 4,
    nbformat_minor: 5,
  };
}

export const draftsOf = ({ cells }: NotebookFile): Draft[] =>
  cells.map(({ id, cell_type: type, source }) => ({ id, type, source: textOf(source) }));

const OUTDATED =
  "This output is out of date: it does not come from a full run of the code as it stands. Run the cell again.\n";

function outputsOf(original: FileCell | undefined, { result, outdated }: Standing): Partial<FileCell> {
  const outputs = result?.outputs ?? original?.outputs ?? [];
  if (!result && !outdated) return { outputs, execution_count: original?.execution_count ?? null };
  const isSaid = outputs[0]?.output_type === "stream" && textOf(outputs[0].text) === OUTDATED;
  const warning: Output[] =
    outdated && outputs.length > 0 && !isSaid ? [{ output_type: "stream", name: "stderr", text: OUTDATED }] : [];
  return { outputs: [...warning, ...outputs].map(stored), execution_count: null };
}

/** The original file with the reader's cells and outputs. An output that an edit has outdated says so. */
export function notebookText(
  original: NotebookFile,
  drafts: readonly Draft[],
  standings: Map<string, Standing>,
): string {
  const originals = byId(original.cells);
  const cells = drafts.map(({ id, type, source }): FileCell => {
    const before = originals.get(id);
    const cell = { metadata: {}, ...before, id, cell_type: type, source: linesOf(source) };
    return type === "code" ? { ...cell, ...outputsOf(before, standings.get(id) ?? { outdated: false }) } : cell;
  });
  return serialiseNotebook({ ...original, cells } as Notebook);
}
