import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { findProgram, orSkip } from "./programs.js";

const jupyter = findProgram("jupyter");
export const hasJupyter = Boolean(
  orSkip(jupyter && spawnSync(jupyter, ["execute", "--help"]).status === 0, "jupyter execute"),
);

/** Validates notebooks with nbformat, under the Python that Jupyter itself uses. Warnings count as errors. */
export function validate(files) {
  const [python, ...flags] = /^#!\s*(.*)/.exec(readFileSync(jupyter, "utf8"))[1].split(/\s+/);
  const script =
    "import sys, json, pathlib, warnings, nbformat\nwarnings.simplefilter('error')\nfor f in sys.argv[1:]: nbformat.validate(json.loads(pathlib.Path(f).read_bytes()))";
  const { status, stderr } = spawnSync(python, [...flags, "-c", script, ...files], { encoding: "utf8" });
  return { status, stderr };
}
