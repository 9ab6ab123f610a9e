// The commands that open notebooks and run them.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { constants } from "node:os";
import { join, resolve } from "node:path";
import type { RunSettings } from "../kernel/run-notebook.js";
import { KERNELSPEC, registerKernel } from "../kernel/spec.js";
import { InputError } from "../support/errors.js";
import type { Command } from "./arguments.js";
import { say, warn } from "./terminal.js";

export const notebooksIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".ipynb"))
    .sort();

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

/** Runs one notebook, and either stores its outputs or only compares them. Returns the exit code. */
async function runOne(file: string, settings: RunSettings, onlyCompare: boolean): Promise<number> {
  const { executeNotebook, saveNotebook, staleCells } = await import("../kernel/run-notebook.js");
  const started = performance.now();
  const before = readFileSync(file);
  const fresh = await executeNotebook(file, settings);
  if (!before.equals(readFileSync(file)))
    throw new InputError(`${file} was changed while it ran, and is left as it is. Run it again.`);
  const stale = onlyCompare ? staleCells(file, fresh) : [];
  if (!onlyCompare) saveNotebook(file, fresh);
  for (const cell of stale) warn(`${cell} has a stale output.`);
  say(`ran ${file} in ${((performance.now() - started) / 1000).toFixed(1)} s`);
  return stale.length > 0 ? 1 : 0;
}

export const runCommand: Command = {
  usage: "run NOTEBOOK|FOLDER...",
  summary: "Run notebooks on the tslab kernel and store their outputs. Needs no Python.",
  flags: {
    check: { help: "store nothing, and exit with 1 if a stored output is stale" },
    "skip-checks": { help: "do not run the checks that back a lesson's text" },
    "cell-limit": { value: "SECONDS", help: "give up on a cell after this long (default 60)" },
  },
  async run(args) {
    if (args.positionals.length === 0) args.expect(["NOTEBOOK"]);
    const files = args.positionals.flatMap((path) =>
      path.endsWith(".ipynb") ? [path] : notebooksIn(path).map((name) => join(path, name)),
    );
    const settings = { cellSeconds: args.number("cell-limit"), skipChecks: args.has("skip-checks") };
    // A signal's default would end this process without closing its kernel.
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    let code = 0;
    for (const file of files) {
      try {
        code = Math.max(code, await runOne(file, settings, args.has("check")));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warn(`kcsp: ${error.message}`);
        code = 2;
      }
    }
    return code;
  },
};
