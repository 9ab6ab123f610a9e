import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { registerKernel } from "../../dist/kernel/spec.js";
import { scratch } from "../support/cli.js";
import { hasJupyter, validate } from "../support/jupyter.js";
import { LESSONS, NOTEBOOKS } from "../support/lessons.js";

const data = scratch();
const usesMilp = ({ cell_type, text }) => cell_type === "code" && /lpRelaxation\(|"milp"/.test(text);

describe.skipIf(!hasJupyter)("real Jupyter", () => {
  test("finds every notebook valid", () =>
    expect(validate(NOTEBOOKS.map(({ file }) => file))).toEqual({ status: 0, stderr: "" }));

  test("runs a lesson that uses the MILP on the registered kernel", () => {
    registerKernel(data);
    const { status, stderr } = spawnSync(
      "jupyter",
      ["execute", LESSONS.find(({ cells }) => cells.some(usesMilp)).file],
      {
        encoding: "utf8",
        env: { ...process.env, JUPYTER_DATA_DIR: data },
      },
    );
    expect(stderr).toContain("Executing notebook with kernel: kcsp-tslab");
    expect(status, stderr).toBe(0);
  });
});
