import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { findProgram, orSkip } from "./programs.js";

const jupyter = findProgram("jupyter");
export const hasJupyter = Boolean(
  orSkip(jupyter && spawnSync(jupyter, ["execute", "--help"]).status === 0, "jupyter execute"),
);

/** The command of the Python that Jupyter itself uses, and which therefore has jupyter_client and nbformat. */
export const jupyterPython = () => /^#!\s*(.*)/.exec(readFileSync(jupyter, "utf8"))[1].split(/\s+/);

/** Validates notebooks with nbformat. Warnings count as errors. */
export function validate(files) {
  const [python, ...flags] = jupyterPython();
  const script =
    "import sys, json, pathlib, warnings, nbformat\nwarnings.simplefilter('error')\nfor f in sys.argv[1:]: nbformat.validate(json.loads(pathlib.Path(f).read_bytes()))";
  const { status, stderr } = spawnSync(python, [...flags, "-c", script, ...files], { encoding: "utf8" });
  return { status, stderr };
}
