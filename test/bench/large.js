// Grids and random graphs, against two full runs of Dijkstra's algorithm.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gridInstance, randomInstance, writeInstance } from "kcsp";
import { dataPath } from "../support/data.js";
import { knownOptima } from "./known.js";
import { median, printTable, short } from "./measure.js";

const measureFile = (file) =>
  JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, "one-file.js"), file]));

function measure(instance) {
  const folder = mkdtempSync(join(tmpdir(), "kcsp-bench-"));
  try {
    writeFileSync(join(folder, "instance"), writeInstance(instance, "layered"));
    return measureFile(join(folder, "instance"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function row(name, runs) {
  const all = (key) => runs.map((run) => run[key]);
  return {
    instances: `${name} (${runs.length})`,
    "median, s": short(median(all("seconds"))),
    "median ratio": short(median(all("ratio"))),
    "worst ratio": short(Math.max(...all("ratio"))),
    "peak, MB": Math.round(Math.max(...all("megabytes"))),
  };
}

export function grids() {
  const runs = knownOptima("grid").map(({ file, optimum }) => {
    const run = measureFile(dataPath("grid", file));
    assert.equal(run.cost, optimum, file);
    return run;
  });
  printTable(runs.length > 0 ? [row("published grids", runs)] : []);
}

const grid = (options) => gridInstance({ rows: 500, columns: 1000, ...options });
const random = (options) => randomInstance({ vertices: 125_000, degree: 20, ...options });

const FAMILIES = {
  "grid 500 × 1000, density 0.15": [7, (seed) => grid({ seed, density: 0.15 })],
  "grid 500 × 1000, density 0.01": [7, (seed) => grid({ seed, density: 0.01 })],
  "random, 2.5 million arcs, density 0.15": [7, (seed) => random({ seed, density: 0.15 })],
  "random, 2.5 million arcs, density 0.01": [7, (seed) => random({ seed, density: 0.01 })],
  "grid, k = 5 (infeasible)": [3, (seed) => grid({ seed, k: 5 })],
  "random, k = 2 (infeasible)": [3, (seed) => random({ seed, k: 2 })],
};

export function large() {
  const seeds = (count) => Array.from({ length: count }, (_, i) => 11 + i);
  printTable(
    Object.entries(FAMILIES).map(([name, [count, make]]) =>
      row(
        name,
        seeds(count).map((seed) => measure(make(seed))),
      ),
    ),
  );
}

export function scaling() {
  const sizes = {
    "grid 160 × 313": () => grid({ rows: 160, columns: 313 }),
    "grid 500 × 1000": () => grid(),
    "random, 12,500 vertices": () => random({ vertices: 12_500 }),
    "random, 125,000 vertices": () => random(),
  };
  printTable(
    Object.entries(sizes).map(([name, make]) => {
      const instance = make();
      const { read, seconds, megabytes } = measure(instance);
      return {
        instance: name,
        arcs: instance.graph.edgeCount,
        "read, s": short(read),
        "solve, s": short(seconds),
        "peak, MB": Math.round(megabytes),
      };
    }),
  );
}
