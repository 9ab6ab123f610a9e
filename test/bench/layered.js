// `auto` against the yardstick, an independent depth-first solver that lies beside the data.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { layeredInstance, readInstance, solve, writeInstance } from "kcsp";
import { dataPath, yardstickNamed } from "../support/data.js";
import { knownOptima } from "./known.js";
import { byGroup, printTable, short, sum, timed } from "./measure.js";

const yardstick = await yardstickNamed("yardstick.mjs");

/** Reading is not timed for either. Building their own tables is. */
async function both(text, optimum) {
  const [instance, parsed] = [readInstance(text), yardstick?.parse(text)];
  const ours = await timed(() => solve(instance));
  const theirs = await timed(() => yardstick?.optimum(parsed));
  assert.match(ours.value.status, /optimal|infeasible/);
  for (const answer of [optimum, theirs.value])
    if (answer !== undefined) assert.equal(ours.value.cost ?? Infinity, answer);
  return { ours: ours.seconds, theirs: yardstick ? theirs.seconds : NaN };
}

function row(name, runs) {
  const [ours, theirs] = ["ours", "theirs"].map((key) => sum(runs.map((run) => run[key])));
  const slowest = Math.max(...runs.map((run) => run.ours));
  return {
    instances: name,
    "auto, s": short(ours),
    "slowest, s": short(slowest),
    "yardstick, s": short(theirs),
    ratio: short(theirs / ours),
  };
}

async function warmUp() {
  for (const k of [7, 11, 7, 11])
    for (const group of [1, 2, 3]) await both(writeInstance(await layeredInstance({ seed: 99, group, k }), "layered"));
  // Few colours and narrow layers each run code of their own.
  for (const recipe of [
    { layers: 26, density: 0.04, k: 5 },
    { layers: 22, width: 5, k: 9 },
  ])
    for (const seed of [98, 99]) await both(writeInstance(await layeredInstance({ ...recipe, seed }), "layered"));
}

export async function layered() {
  await warmUp();
  const runs = [];
  for (const { file, optimum } of knownOptima("layered"))
    runs.push(await both(readFileSync(dataPath("layered", file), "utf8"), optimum));
  printTable([
    ...byGroup(runs).map((group, i) => row(`group ${i + 1}`, group)),
    ...(runs.length > 0 ? [row("all 60", runs)] : []),
  ]);
}

const SHAPES = {
  "the published recipe": {},
  "k one too small (infeasible)": { tighter: 1 },
  "k two larger": { tighter: -2 },
  "k three larger": { tighter: -3 },
  "17 layers, k four larger": { layers: 17, tighter: -4 },
  "13 layers of 16, k three larger": { layers: 13, width: 16, tighter: -3 },
  "wide: 11 layers of 20": { layers: 11, width: 20 },
  "wider: 9 layers of 30": { layers: 9, width: 30 },
  "widest: 8 layers of 40": { layers: 8, width: 40 },
  "8 layers of 45, k one larger": { density: 0.3, layers: 8, width: 45, tighter: -1 },
  "shallow: 7 layers of 60": { layers: 7, width: 60 },
  "shallow, k one larger": { layers: 7, width: 60, tighter: -1 },
  "deep: 22 layers of 5": { layers: 22, width: 5 },
  "deeper: 26 layers of 5": { layers: 26, width: 5 },
  "narrow: 30 layers of 4": { layers: 30, width: 4 },
  "narrowest: 38 layers of 3": { layers: 38, width: 3 },
  "few colours: density 0.05": { density: 0.05 },
  "few colours, 26 layers": { density: 0.04, layers: 26 },
  "few colours, 24 layers of 5, k three larger": { density: 0.06, layers: 24, width: 5, tighter: -3 },
  "many colours: density 0.5": { density: 0.5 },
  "many colours, 28 layers of 4, k three larger": { density: 0.4, group: 2, layers: 28, width: 4, tighter: -3 },
  "cyclic: group 3": { group: 3, layers: 14 },
  "cyclic, k three larger": { group: 3, layers: 14, tighter: -3 },
  "undirected: 13 layers of 8": { directed: false, layers: 13, width: 8 },
  "undirected, few colours: 8 layers of 45": { directed: false, layers: 8, width: 45, density: 0.06 },
  "undirected with skips: 12 layers of 14": { directed: false, group: 2, layers: 12, width: 14, density: 0.2 },
  "undirected, k two larger": { directed: false, layers: 13, width: 8, tighter: -2 },
  "undirected, 9 layers of 14, k two larger": { directed: false, layers: 9, width: 14, tighter: -2 },
};

export async function shapes() {
  await warmUp();
  const rows = [];
  for (const [name, { tighter = 0, ...recipe }] of Object.entries(SHAPES)) {
    const runs = [];
    for (const seed of [201, 202, 203, 204, 205]) {
      const instance = await layeredInstance({ ...recipe, seed });
      runs.push(await both(writeInstance({ ...instance, k: instance.k - tighter }, "layered")));
    }
    rows.push(row(name, runs));
  }
  printTable(rows);
}
