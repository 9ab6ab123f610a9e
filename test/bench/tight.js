// Grids with k well below the shortest path's colour count, against the grid yardstick that lies beside the data.
import assert from "node:assert/strict";
import { frontier, Graph, gridInstance, solve } from "kcsp";
import { published, yardstickNamed } from "../support/data.js";
import { knownOptima } from "./known.js";
import { peakMegabytes, printTable, short, sum, timed } from "./measure.js";

const yardstick = await yardstickNamed("grid-yardstick.mjs");
/** It is stopped after this long, or at ten times `auto`'s time if that is later. It may need hours. */
const YARDSTICK_SECONDS = { published: 120, generated: 10 };
const REACH_SECONDS = 10;
const FRONTIER_SECONDS = 120;
/** The frontier is also timed down to this many colours below, where no one point is most of the work. */
const SLIDER_DEPTH = 8;

/** The instance as the yardstick's own reader would give it. It takes whole costs only, so they are scaled. */
function forYardstick({ graph, source, target, k }, scale) {
  const arcs = graph.arcs().map(({ index, from, to, cost }) => ({
    tail: graph.vertices.indexOf(from),
    head: graph.vertices.indexOf(to),
    cost: Math.round(scale * cost),
    colour: graph.colour[index],
  }));
  return {
    n: graph.vertexCount,
    k,
    source: graph.vertices.indexOf(source),
    target: graph.vertices.indexOf(target),
    arcs,
  };
}

/** A copy on which no tables have been built. */
const fresh = (instance) => ({ ...instance, graph: new Graph(instance.graph) });

async function both(instance, optimum, scale = 1) {
  const parsed = forYardstick(instance, scale);
  const seconds = YARDSTICK_SECONDS[optimum === undefined ? "generated" : "published"];
  const ours = await timed(() => solve(fresh(instance)));
  const early = ours.seconds < 1 ? ours.value : await solve(fresh(instance), { timeLimit: 1 });
  const theirs = await timed(() => yardstick?.optimum(parsed, instance.k, Math.max(seconds, 10 * ours.seconds)));
  assert.equal(ours.value.status, "optimal");
  if (optimum !== undefined) assert.equal(ours.value.cost, optimum);
  if (theirs.value !== undefined) assert.equal(Math.round(scale * ours.value.cost), theirs.value);
  return {
    ours: ours.seconds,
    theirs: yardstick ? theirs.seconds : NaN,
    gaveUp: Boolean(yardstick) && theirs.value === undefined,
    gap: (100 * ((early.cost ?? Infinity) - ours.value.cost)) / ours.value.cost,
  };
}

function row(name, runs) {
  const all = (key) => runs.map((run) => run[key]);
  const over = all("gaveUp").includes(true) ? "over " : "";
  return {
    instances: `${name} (${runs.length})`,
    "auto, s": short(sum(all("ours"))),
    "slowest, s": short(Math.max(...all("ours"))),
    "yardstick, s": over + short(sum(all("theirs"))),
    ratio: over + short(sum(all("theirs")) / sum(all("ours"))),
    "worst gap at 1 s, %": short(Math.max(...all("gap"))),
  };
}

/** The recipe's own k is two below the shortest path's colour count. */
const below = (grid, count) => ({ ...grid, k: grid.k + 2 - count });

function inQuarters(grid) {
  const cost = grid.graph.cost.map((whole, edge) => whole + (edge % 4) / 4);
  return { ...grid, graph: new Graph({ ...grid.graph, cost }) };
}

/** As with the published queries, each grid is asked at two values of k, which are lower where colours are fewer. */
const FAMILIES = {
  "100 × 100, density 0.15": { recipe: { rows: 100, density: 0.15 }, depths: [6, 8] },
  "60 × 150, density 0.01": { recipe: { rows: 60, columns: 150, density: 0.01 }, depths: [9, 11] },
  "50 × 50, density 0.05": { recipe: { rows: 50, density: 0.05 }, depths: [7, 9] },
  "undirected 80 × 80, density 0.1": { recipe: { rows: 80, density: 0.1, directed: false }, depths: [6, 8] },
  "costs in quarters, 70 × 70, density 0.05": { recipe: { rows: 70, density: 0.05 }, depths: [7, 9], quarters: true },
};

async function warmUp() {
  for (const seed of [1, 2, 3]) await both(below(gridInstance({ seed, rows: 50, density: 0.05 }), 6));
}

export async function tight() {
  await warmUp();
  const runs = [];
  for (const { file, k, optimum } of knownOptima("tight"))
    runs.push(await both({ ...published("grid", file), k }, optimum));
  const rows = runs.length > 0 ? [row("published grids", runs)] : [];
  for (const [name, { recipe, depths, quarters }] of Object.entries(FAMILIES)) {
    const generated = [];
    for (const seed of [301, 302, 303, 304, 305, 306]) {
      const grid = gridInstance({ ...recipe, seed });
      for (const depth of depths)
        generated.push(await both(below(quarters ? inQuarters(grid) : grid, depth), undefined, quarters ? 4 : 1));
    }
    rows.push(row(`${name}, ${depths.join(" and ")} below`, generated));
  }
  printTable(rows);
  console.log(`\nPeak memory, the yardstick's included: ${Math.round(peakMegabytes())} MB`);
}

/** The time that these solves took, divided by that of one frontier down to the last of them. */
async function separateOverFrontier(grid, solves) {
  const controller = new AbortController();
  const onPoint = ({ cost }) => cost >= solves.at(-1).cost && controller.abort();
  const options = { onPoint, signal: controller.signal, timeLimit: FRONTIER_SECONDS };
  const shared = await timed(() => frontier(fresh(grid), options));
  assert.equal(shared.value.stopped, "aborted", "The frontier did not reach the last point in time.");
  return sum(solves.map(({ stats }) => stats.seconds)) / shared.seconds;
}

/** How far k can fall with each solve proved in time, and the frontier's time for the same points. */
export async function reach() {
  await warmUp();
  const rows = [];
  for (const density of [0.15, 0.01]) {
    const runs = [];
    for (const seed of [301, 302, 303]) {
      const grid = gridInstance({ seed, rows: 100, density });
      const proved = [];
      for (
        let result;
        (result = await solve(fresh(below(grid, proved.length + 1)), { timeLimit: REACH_SECONDS })).status ===
        "optimal";
      )
        proved.push(result);
      runs.push({
        below: proved.length,
        whole: await separateOverFrontier(grid, proved),
        slider: await separateOverFrontier(grid, proved.slice(0, SLIDER_DEPTH)),
      });
    }
    rows.push({
      instances: `100 × 100, density ${density} (${runs.length})`,
      [`colours below, within ${REACH_SECONDS} s`]: runs.map((run) => run.below).join(", "),
      "separate ÷ frontier, to that k": runs.map(({ whole }) => short(whole)).join(", "),
      [`to ${SLIDER_DEPTH} below`]: runs.map(({ slider }) => short(slider)).join(", "),
    });
  }
  printTable(rows);
}
