// How another page of the site hands cells to the Notebook page.
import { serialiseNotebook, type Notebook } from "kcsp/ipynb";
import { linkTo } from "../../shared/address.ts";
import { download } from "../../shared/dom.ts";
import { addNotebook } from "./library.ts";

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

/**
 * Saves a notebook with these cells and goes to it. Nothing runs until the reader asks. If the browser will not store
 * it, it is downloaded instead, and the result is false.
 * @example await createNotebook("My graph", [{ type: "code", source: "6 * 7" }]);
 */
export async function createNotebook(name: string, cells: NewCell[]): Promise<boolean> {
  const notebook = notebookOf(cells);
  const { id, saved } = await addNotebook(name, notebook);
  if (saved) location.assign(linkTo(`notebook/?id=${id}`));
  else download(`${name}.ipynb`, serialiseNotebook(notebook));
  return saved;
}
