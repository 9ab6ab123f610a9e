// The commands that set notebooks up, open them and run them.
import { spawnSync } from "node:child_process";
import { constants, copyFileSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { KERNELSPEC, registerKernel } from "../kernel/spec.js";
import type { Command } from "./arguments.js";
import { say, warn } from "./terminal.js";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

const notebooksIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".ipynb"))
    .sort();

/** Cells find packages as Node does. A folder outside the installation gets a link to it. */
function makeImportable(folder: string): void {
  const places = createRequire(join(resolve(folder), "cell.js")).resolve.paths("kcsp") ?? [];
  if (places.some((place) => existsSync(join(place, "kcsp", "package.json")))) return;
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(PACKAGE, join(folder, "node_modules", "kcsp"), "junction");
}

export const initCommand: Command = {
  usage: "init [FOLDER]",
  summary: "Set up a folder with the lessons and a starter, and register the kernel.",
  flags: {},
  async run(args) {
    const [folder = "kcsp-notebooks"] = args.expect(["FOLDER"], 0);
    mkdirSync(folder, { recursive: true });
    for (const name of [...notebooksIn(join(PACKAGE, "notebooks")), "LICENSE.md"]) {
      const copy = join(folder, name);
      const kept = existsSync(copy);
      if (!kept) copyFileSync(join(PACKAGE, "notebooks", name), copy, constants.COPYFILE_EXCL);
      say(`${kept ? "kept " : "wrote"} ${copy}`);
    }
    makeImportable(folder);
    say(`The kernel "${KERNELSPEC.display_name}" is registered in ${registerKernel()}.`);
    say(
      `Open the folder in VS Code, or in Jupyter with: npx kcsp notebook ${/\s/.test(folder) ? `"${folder}"` : folder}`,
    );
    return 0;
  },
};

export const notebookCommand: Command = {
  usage: "notebook [FOLDER]",
  summary: "Open a folder in your Jupyter, with the kernel ready.",
  flags: {},
  async run(args) {
    const [folder = "."] = args.expect(["FOLDER"], 0);
    registerKernel();
    const app = ["lab", "notebook"].find((name) => spawnSync("jupyter", [name, "--version"]).status === 0);
    if (app) return spawnSync("jupyter", [app, folder], { stdio: "inherit" }).status ?? 0;
    warn(
      "Jupyter was not found. Install it with `pipx install jupyterlab --include-deps` or `pip install jupyterlab`, and try again.",
    );
    warn(
      `Or open ${resolve(folder)} in VS Code with its Jupyter extension, and pick the kernel "${KERNELSPEC.display_name}".`,
    );
    return 2;
  },
};

export const runCommand: Command = {
  usage: "run NOTEBOOK|FOLDER...",
  summary: "Run notebooks on the tslab kernel and store their outputs. Needs no Python.",
  flags: {
    check: { help: "store nothing, and exit with 1 if a stored output is stale" },
    "cell-limit": { value: "SECONDS", help: "give up on a cell after this long (default 60)" },
  },
  async run(args) {
    const { executeNotebook, saveNotebook, staleCells } = await import("../kernel/run-notebook.js");
    if (args.positionals.length === 0) args.expect(["NOTEBOOK"]);
    const files = args.positionals.flatMap((path) =>
      path.endsWith(".ipynb") ? [path] : notebooksIn(path).map((name) => join(path, name)),
    );
    let code = 0;
    for (const file of files) {
      const started = performance.now();
      const fresh = await executeNotebook(file);
      const stale = args.has("check") ? staleCells(file, fresh) : [];
      if (!args.has("check")) saveNotebook(file, fresh);
      for (const cell of stale) warn(`${cell} has a stale output.`);
      if (stale.length > 0) code = 1;
      say(`ran ${file} in ${((performance.now() - started) / 1000).toFixed(1)} s`);
    }
    return code;
  },
};
