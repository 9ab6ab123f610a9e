// `auto` beside the flow model under HiGHS and cbc, and the published dynamic programme.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { solve, writeLp } from "kcsp";
import { published } from "../support/data.js";
import { knownOptima } from "./known.js";
import { hasProgram, runCbc } from "../support/programs.js";
import { printTable, short, timed } from "./measure.js";

const SECONDS = Number(process.env.KCSP_BENCH_SECONDS ?? 15);
/** The first file of each set and group. */
const FILES = { layered: ["1.txt", "21.txt", "41.txt"], grid: ["A-G1_0", "B-G1_0"] };

function cell({ status, cost, stats }, optimum) {
  if (status !== "optimal")
    return `${stats.stopped === "memory-limit" ? "out of memory" : "over"}; ${cost === null ? "no path" : `best ${cost}`}`;
  assert.equal(cost, optimum);
  return `${short(stats.seconds)} s`;
}

async function cbc(instance) {
  const text = await writeLp(instance);
  const { value, seconds } = await timed(() => runCbc(text, SECONDS));
  return { status: value.optimal ? "optimal" : "stopped", cost: value.cost, stats: { seconds } };
}

export async function rivals() {
  const rows = [];
  for (const [set, files] of Object.entries(FILES)) {
    for (const { file, optimum } of knownOptima(set).filter((row) => files.includes(row.file))) {
      const ours = async (method) => cell(await solve(published(set, file), { method, timeLimit: SECONDS }), optimum);
      await ours("auto");
      rows.push({
        instance: `${set} ${file}`,
        auto: await ours("auto"),
        HiGHS: await ours("milp"),
        cbc: hasProgram("cbc") ? cell(await cbc(published(set, file)), optimum) : "not installed",
        "dynamic programme": await ours("dynamic-programming"),
        "reduced MILP": await ours("reduced-milp"),
      });
    }
  }
  console.log(
    `The time limit is ${SECONDS} s. ${
      spawnSync("cbc", ["-quit"])
        .stdout?.toString()
        .match(/Version: \S+/)?.[0]
        .replace("Version:", "cbc is version") ?? ""
    }\n`,
  );
  printTable(rows);
}
