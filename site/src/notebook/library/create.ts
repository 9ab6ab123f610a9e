// How another page of the site hands cells to the Notebook page.
import { serialiseNotebook } from "kcsp/ipynb";
import { linkTo } from "../../shared/address.ts";
import { download } from "../../shared/dom.ts";
import { notebookOf, type NewCell } from "../work/ipynb.ts";
import { addNotebook } from "./library.ts";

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
