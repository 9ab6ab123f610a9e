// Rewrites each lesson's list of references from the bibliography and the keys in that cell's metadata,
// and tells Jupyter to fold the cells that the site folds.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { referencesCell } from "../dist/course/citing/format.js";
import { readNotebook, saveNotebook } from "../dist/kernel/run-notebook.js";
import { linesOf } from "../dist/notebook/format.js";

const folder = fileURLToPath(new URL("../notebooks/", import.meta.url));

for (const name of readdirSync(folder).filter((file) => file.endsWith(".ipynb"))) {
  const notebook = readNotebook(folder + name);
  for (const cell of notebook.cells) {
    const keys = cell.metadata.kcsp?.references;
    if (keys) cell.source = linesOf(referencesCell(keys));
    if (cell.metadata.tags?.includes("hide-input")) cell.metadata.jupyter = { source_hidden: true };
  }
  saveNotebook(folder + name, notebook);
}
