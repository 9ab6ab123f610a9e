import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { kcsp, MAIN, scratch } from "../support/cli.js";
import { hasJupyter, validate } from "../support/jupyter.js";

const folder = scratch();

/** Each cell is its code, or its fields. */
function notebookWith(name, cells, metadata = {}) {
  const file = join(folder, `${name}.ipynb`);
  const blank = { cell_type: "code", metadata: {}, outputs: [], execution_count: null };
  const whole = cells.map((cell, i) => ({ ...blank, id: `c${i + 1}`, ...(cell.source ? cell : { source: cell }) }));
  writeFileSync(file, JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata, cells: whole }));
  return file;
}

const cellsOf = (file) => JSON.parse(readFileSync(file, "utf8")).cells;

function expectRefusal(file, message, ...flags) {
  const before = readFileSync(file, "utf8");
  const { status, stderr } = kcsp(["run", file, ...flags]);
  expect([status, readFileSync(file, "utf8")]).toEqual([2, before]);
  expect(stderr).toMatch(message);
}

test.each([
  ["fails", 'await Promise.reject("no")', "failed:\nError: no\nCell [2], line 1"],
  ["hangs", "for (;;);", "did not finish: the kernel gave no answer within 15 s"],
  ["exits", "process.exit(3)", "did not finish: the kernel exited (3)"],
])("names a cell that %s, and leaves the file intact", (name, source, message) =>
  expectRefusal(notebookWith(name, ["1 + 1", source]), `${name}.ipynb, cell 2 (c2) ${message}`, "--cell-limit", 15),
);

test.each([{ kernelspec: { name: "python3" } }, { language_info: { name: "python" } }])(
  "refuses a notebook with the metadata %j",
  (metadata) => expectRefusal(notebookWith("other", ["1 + 1"], metadata), /is for the \w+ "python3?"/),
);

test("a wrong check fails the run, unless checks are skipped", () => {
  const cell = {
    source: "const cost = 9;",
    metadata: { kcsp: { checks: ["claim(cost > 0);\n", "claim(cost, 10);"] } },
  };
  const file = notebookWith("checked", [cell]);
  expectRefusal(file, /cell 1 \(c1\) failed its check:\n.*says 10, but the code gives 9[^]*line 2[^]*--skip-checks/);
  expect(kcsp(["run", file, "--skip-checks"]).status).toBe(0);
});

test("stores results, expected errors, updated displays and cleared output, for a stock tslab notebook too", () => {
  const error = { output_type: "error", ename: "Error", evalue: "known", traceback: [] };
  const cells = [
    { source: "1 + 1", metadata: { kcsp: { checks: "claim(true);" } } },
    { source: 'throw new Error("tagged");', metadata: { tags: ["raises-exception"] } },
    { source: 'throw new Error("known");', outputs: [error] },
    'const line = require("tslab").newDisplay(); line.text("first");',
    'line.text("second"); console.log("gone"); console.clear(); console.log("kept");',
  ];
  const file = notebookWith("kinds", cells, { kernelspec: { name: "tslab", display_name: "TypeScript" } });
  expect(kcsp(["run", file])).toMatchObject({ status: 0, stderr: "" });
  expect(cellsOf(file).map(({ execution_count }) => execution_count)).toEqual([1, 2, 3, 4, 5]);
  expect(cellsOf(file).map(({ outputs }) => outputs)).toMatchObject([
    [{ output_type: "execute_result", execution_count: 1, data: { "text/plain": ["2"] } }],
    [{ output_type: "error", evalue: "tagged" }],
    [{ output_type: "error", evalue: "known" }],
    [{ output_type: "display_data", data: { "text/plain": ["second"] } }],
    [{ output_type: "stream", text: ["kept\n"] }],
  ]);
  if (hasJupyter) expect(validate([file])).toEqual({ status: 0, stderr: "" });
  expect(kcsp(["run", file, "--check"])).toMatchObject({ status: 0, stderr: "" });
});

test("finds stale outputs unless they are tagged as timings", () => {
  const file = notebookWith("random", ["Math.random()", { source: "Math.random()", metadata: { tags: ["timing"] } }]);
  expect(kcsp(["run", file, "--check"])).toMatchObject({
    status: 1,
    stderr: "random.ipynb, cell 1 (c1) has a stale output.\n",
  });
});

test("keeps an edit that is saved while the notebook runs", () => {
  const file = notebookWith("edited", ['require("node:fs").appendFileSync("edited.ipynb", " ");']);
  expect(kcsp(["run", file]).stderr).toContain("was changed while it ran");
  expect(readFileSync(file, "utf8")).toMatch(/} $/);
});

/** A process that has ended may be listed until its new parent collects it. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

test.each(["SIGINT", "SIGTERM", "SIGKILL"])("leaves no kernel behind on %s", async (signal) => {
  const note = join(folder, signal);
  const file = notebookWith(signal, [`require("node:fs").writeFileSync("${signal}", "" + process.pid); for (;;);`]);
  const child = spawn(process.execPath, [MAIN, "run", file]);
  const readPid = () => Number(existsSync(note) && readFileSync(note, "utf8"));
  await expect.poll(readPid, { timeout: 60_000 }).toBeGreaterThan(0);
  child.kill(signal);
  await once(child, "close");
  await expect.poll(() => isRunning(readPid()), { timeout: 20_000 }).toBe(false);
});
