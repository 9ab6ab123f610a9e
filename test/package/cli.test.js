import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fiveVertexExample, layeredInstance, readInstance, writeInstance } from "kcsp";
import { expect, test } from "vitest";
import { kcsp, MAIN, scratch } from "../support/cli.js";

const cwd = scratch();
const env = { ...process.env, JUPYTER_DATA_DIR: join(cwd, "jupyter") };
const run = (line, options) => kcsp(line.split(" "), { cwd, env, ...options });
writeFileSync(join(cwd, "five.json"), writeInstance(fiveVertexExample()));
writeFileSync(join(cwd, "edges.csv"), "from,to,line\na,b\x1b[31m,x\n");
writeFileSync(join(cwd, "hard.json"), writeInstance(await layeredInstance({ layers: 30, width: 12, group: 2, k: 14 })));

test("--json prints the result alone, and notes go to standard error", () => {
  const { status, stdout, stderr } = run("solve - --source a --target a -k 0 --json", { input: "from,to,line\na,b,x" });
  expect([status, JSON.parse(stdout).cost]).toEqual([0, 0]);
  expect(stderr).toContain("every edge costs 1");
});

test.each([
  ["solve five.json", 0, /cost +10\npath +A → C → D/],
  ["solve five.json -k 1", 0, /infeasible/],
  ["solve five.json -k 1 --method heuristic", 1, /unknown/],
  ["solve five.json --source D --target A --directed", 0, /infeasible\nreason +A cannot be reached from D/],
  ["solve five.json --method milp --inequalities cliques,18", 0, /optimal/],
  ["solve hard.json --time-limit 0", 1, /stopped: time-limit/],
  ["frontier five.json", 0, /k = 2: cost 10.*\nk = 3: cost 8/],
  ["convert five.json --to lp", 0, /Subject To/],
  ["--help", 0, /solve FILE/],
  ["generate --help", 0, /--seed N/],
])("kcsp %s exits with %i", (line, code, pattern) =>
  expect(run(line)).toMatchObject({ status: code, stdout: expect.stringMatching(pattern) }),
);

test.each([
  ["solve missing.csv", "missing.csv: There is no such file"],
  ["solve .", "This is a folder"],
  ["solve", "FILE is missing"],
  ["slove five.json", 'Did you mean "solve"?'],
  ["solve five.json --metod auto", 'Did you mean "--method"?'],
  ["solve five.json -k -1", "not -1"],
  ["solve five.json -k two", '-k needs a number, not "two"'],
  ["solve five.json -k", "-k needs a value"],
  ["solve five.json --source a", 'Did you mean "A"?'],
  ["solve five.json --directed --undirected", "not both"],
  ["solve five.json --columns nonsense", "should look like"],
  ["solve edges.csv --source a", "Give --target and -k"],
  ["generate grid --layers 3", "--layers does not apply"],
  ["convert five.json out.xlsx", 'There is no format "xlsx"'],
])("kcsp %s explains itself without a stack trace", (line, message) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a name cannot send escape codes to the terminal", () => {
  const { stdout } = run("solve edges.csv --source a --target b\x1b[31m -k 1");
  expect(stdout).toContain("a → b\ufffd[31m");
});

test("generate and convert write files, and replace none without --force", () => {
  expect(run("generate grid --rows 3 --seed 4 -o grid.txt").status).toBe(0);
  expect(run("convert grid.txt grid.graphml").status).toBe(0);
  expect(readInstance(readFileSync(join(cwd, "grid.graphml"))).graph.edgeCount).toBe(24);
  expect(run("convert five.json grid.graphml")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(readInstance(readFileSync(join(cwd, "grid.graphml"))).graph.edgeCount).toBe(24);
  expect(run("convert five.json grid.graphml --force").status).toBe(0);
});

test.each(["auto", "reduced-milp"])(
  "Ctrl-C makes %s print its best so far, after progress on the terminal",
  async (method) => {
    const pretend = "data:text/javascript,process.stderr.isTTY = true";
    const child = spawn(
      process.execPath,
      ["--import", pretend, MAIN, "solve", "hard.json", "--json", "--method", method],
      { cwd },
    );
    let output = "";
    child.stdout.on("data", (chunk) => (output += chunk));
    child.stderr.on("data", (chunk) => /best \d+ · bound/.test(chunk) && !child.killed && child.kill("SIGINT"));
    expect(await once(child, "close")).toEqual([0, null]);
    expect(JSON.parse(output)).toMatchObject({ status: "feasible", stats: { stopped: "aborted" } });
  },
);
