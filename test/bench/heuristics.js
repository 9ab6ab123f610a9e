import { layeredInstance, solve } from "kcsp";
import { published } from "../support/data.js";
import { knownOptima } from "./known.js";
import { byGroup, printTable, short, sum } from "./measure.js";

export async function heuristics() {
  for (const method of ["beam-search", "auto"])
    for (const seed of [1, 2, 3]) await solve(await layeredInstance({ seed, k: 7 }), { method });
  const groups = byGroup(knownOptima("layered"));
  const rows = [];
  for (const [i, group] of groups.entries()) {
    const results = async (method) => {
      const all = [];
      for (const { file, optimum } of group)
        all.push({ optimum, ...(await solve(published("layered", file), { method })) });
      return all;
    };
    const seconds = (all) => sum(all.map(({ stats }) => stats.seconds));
    const exact = seconds(await results("auto"));
    for (const method of ["heuristic", "beam-search"]) {
      const all = await results(method);
      const gaps = all
        .filter(({ cost }) => cost !== null)
        .map(({ cost, optimum }) => (100 * (cost - optimum)) / optimum);
      rows.push({
        group: i + 1,
        method,
        found: gaps.length,
        optimal: gaps.filter((gap) => gap === 0).length,
        "mean gap, %": gaps.length > 0 ? Math.round(sum(gaps) / gaps.length) : "–",
        "worst gap, %": gaps.length > 0 ? Math.round(Math.max(...gaps)) : "–",
        "time ÷ auto's": short(seconds(all) / exact),
      });
    }
  }
  printTable(rows);
}
