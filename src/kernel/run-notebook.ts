import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { isDeepStrictEqual, stripVTControlCharacters } from "node:util";
import { InputError, quote } from "../support/errors.js";
import { serialiseNotebook, stored, textOf, TIMING_TAG, type Cell, type Notebook } from "../notebook/format.js";
import { Kernel, type Execution } from "./client.js";
import { tidied } from "./collect.js";
import { KERNELSPEC } from "./spec.js";

export interface RunSettings {
  /** The time allowed to each cell, and again to its checks. */
  cellSeconds?: number;
  skipChecks?: boolean;
}

/** Jupyter's tag for a cell that is meant to fail. */
const RAISES_TAG = "raises-exception";
/** Ours, and stock tslab's. */
const KERNEL_NAMES = [KERNELSPEC.name, "tslab"];

const CHECK_ADVICE =
  "The check, in the cell's metadata, backs what the lesson's text says. " +
  "If you changed the code on purpose, give --skip-checks.";

export function readNotebook(file: string): Notebook {
  const text = readFileSync(file, "utf8");
  try {
    const notebook = JSON.parse(text);
    if (notebook.nbformat === 4 && Array.isArray(notebook.cells)) return notebook;
  } catch (error) {
    throw new InputError(`${basename(file)} is not a notebook: ${(error as Error).message}.`);
  }
  throw new InputError(`${basename(file)} is not a notebook in nbformat 4.`);
}

const nameOf = (file: string, cell: Cell, index: number): string =>
  `${basename(file)}, cell ${index + 1}${cell.id ? ` (${cell.id})` : ""}`;

/** Throws if the notebook is for another kernel, whose outputs a run would replace with nonsense. */
function checkKernelOf(file: string): void {
  const { kernelspec, language_info } = (readNotebook(file).metadata ?? {}) as Record<string, { name?: string }>;
  const name = kernelspec?.name;
  if (name ? KERNEL_NAMES.includes(name) : (language_info?.name || "typescript") === "typescript") return;
  const other = name ? `the kernel ${quote(name)}` : `the language ${quote(language_info.name)}`;
  throw new InputError(`${basename(file)} is for ${other}, and kcsp runs only tslab notebooks. It is unchanged.`);
}

const explained = ({ failure }: Execution): string => stripVTControlCharacters(failure?.traceback?.join("\n") ?? "");

/** A cell may fail if it is tagged so, or if the notebook already shows it failing with the same error. */
function mayFail({ metadata, outputs = [] }: Cell, { failure }: Execution): boolean {
  if (metadata?.tags?.includes(RAISES_TAG)) return true;
  return outputs.some(
    (output) => output.output_type === "error" && output.ename === failure?.ename && output.evalue === failure.evalue,
  );
}

/** Runs every code cell on a fresh kernel, and returns the notebook with the new outputs. The file is not touched. */
export async function executeNotebook(file: string, { cellSeconds, skipChecks }: RunSettings = {}): Promise<Notebook> {
  checkKernelOf(file);
  const notebook = readNotebook(file);
  const kernel = await Kernel.start(dirname(file)).catch((error: Error) => {
    throw new InputError(`${basename(file)} was not run: ${error.message}`);
  });
  try {
    let count = 0;
    for (const [index, cell] of notebook.cells.entries()) {
      if (cell.cell_type !== "code") continue;
      const name = nameOf(file, cell, index);
      const unfinished = (error: Error): never => {
        throw new InputError(`${name} did not finish: ${error.message}`);
      };
      const execution = await kernel.execute(textOf(cell.source), cellSeconds).catch(unfinished);
      if (!execution.ok && !mayFail(cell, execution)) throw new InputError(`${name} failed:\n${explained(execution)}`);
      Object.assign(cell, { execution_count: ++count, outputs: execution.outputs });

      const checks = textOf(cell.metadata?.kcsp?.checks ?? "");
      if (skipChecks || checks === "") continue;
      const verdict = await kernel.check(checks, cellSeconds).catch(unfinished);
      if (!verdict.ok) throw new InputError(`${name} failed its check:\n${explained(verdict)}\n${CHECK_ADVICE}`);
    }
    // Only at the end, since a cell may update the display of an earlier one.
    for (const cell of notebook.cells) cell.outputs &&= tidied(cell.outputs).map(stored);
    return notebook;
  } finally {
    kernel.close();
  }
}

/** The cells whose stored outputs differ from a fresh run's, other than those tagged as timings. */
export function staleCells(file: string, fresh: Notebook): string[] {
  // Counts are left out, since they depend on the order in which someone ran the cells.
  const outputs = (cell: Cell): object[] =>
    tidied(cell.outputs ?? []).map((output) => ({ ...stored(output), execution_count: null }));
  return readNotebook(file).cells.flatMap((cell, index) => {
    const current =
      cell.metadata?.tags?.includes(TIMING_TAG) || isDeepStrictEqual(outputs(cell), outputs(fresh.cells[index]));
    return current ? [] : [nameOf(file, cell, index)];
  });
}

/** Replaces the file in one step, so that an interruption cannot leave half of it. */
export function saveNotebook(file: string, notebook: Notebook): void {
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, serialiseNotebook(notebook));
  renameSync(draft, file);
}
