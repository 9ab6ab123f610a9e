// What the rows of a comparison come to: a table, remarks on what to distrust, and the data of its charts.
import type { Spread } from "../../figures/spread.js";
import { counted } from "../../support/counted.js";
import { listsBy } from "../../support/groups.js";
import { quartiles } from "../../support/quartiles.js";
import type { ComparisonRow } from "./runs.js";

/** A field of a comparison's rows that can be charted. */
export type Measure = "seconds" | "effort" | "nodes" | "gap" | "cost";

/** The lower quartile, the median and the upper quartile. One that falls among stopped runs is Infinity. */
export type Quartiles = [lower: number, median: number, upper: number];

/** One method at one value of the factor. */
export interface ComparisonSummary {
  method: string;
  /** The factor's value, if one was varied. */
  level?: unknown;
  runs: number;
  /** The instances that are known to have a feasible path. */
  feasible: number;
  found: number;
  /** The runs whose cost is the optimum, whether or not the method proved it. */
  optimal: number;
  stopped: number;
  /** Over the runs that found a path. */
  gap?: Quartiles;
  effort?: Quartiles;
  seconds?: Quartiles;
}

export const MEASURES: Record<Measure, string> = {
  seconds: "Time (seconds)",
  effort: "Effort (in each method's own unit)",
  nodes: "Nodes",
  gap: "Gap above the optimum (%)",
  cost: "Cost",
};

/** The runs that have this measure. A stopped run would have spent more, and a faulty one did not do the job. */
function valuesOf(rows: ComparisonRow[], measure: Measure): { row: ComparisonRow; value: number; cut: boolean }[] {
  const spent = measure !== "gap" && measure !== "cost";
  return rows.flatMap((row) => {
    const value = row[measure];
    return typeof value === "number" && !row.fault ? [{ row, value, cut: spent && row.stopped }] : [];
  });
}

export function summaryOf(rows: ComparisonRow[], factor?: string): ComparisonSummary[] {
  const byLevel = [...listsBy(rows, (row) => factor && row[factor]).values()];
  return byLevel.flatMap((atLevel) =>
    Array.from(
      listsBy(atLevel, ({ method }) => method),
      ([method, runs]) => {
        const spread = (measure: Measure): Quartiles | undefined =>
          quartiles(valuesOf(runs, measure).map(({ value, cut }) => (cut ? Infinity : value)));
        const solved = atLevel.filter(({ cost, optimum }) => (cost ?? optimum) !== null);
        return {
          method,
          ...(factor && { level: runs[0][factor] }),
          runs: runs.length,
          feasible: new Set(solved.map(({ seed }) => seed)).size,
          found: runs.filter(({ cost }) => cost !== null).length,
          optimal: runs.filter(({ gap, status }) => gap === 0 || status === "optimal").length,
          stopped: runs.filter(({ stopped }) => stopped).length,
          gap: spread("gap"),
          effort: spread("effort"),
          ...("seconds" in runs[0] && { seconds: spread("seconds") }),
        };
      },
    ),
  );
}

/** On a narrow screen the table scrolls, which reads better than a cell of four lines. */
const unbroken = (text: string): string => text.replaceAll(" ", "\u00a0");

function written(values: Quartiles | undefined, infinite: string, scale = 1): string | null {
  if (!values) return null;
  const [lower, median, upper] = values.map((value) =>
    value === Infinity ? infinite : (scale * value).toLocaleString("en-GB", { maximumSignificantDigits: 3 }),
  );
  return unbroken(lower === upper ? median : `${median} (${lower} to ${upper})`);
}

export const summaryTable = (summary: ComparisonSummary[], factor?: string): object[] =>
  summary.map((line) => ({
    ...(factor && { [factor]: line.level }),
    method: line.method,
    found: unbroken(`${line.found} of ${line.feasible}`),
    optimal: unbroken(`${line.optimal} of ${line.feasible}`),
    "gap %": written(line.gap, "∞"),
    ...("seconds" in line && { ms: written(line.seconds, "over the limit", 1000) }),
    effort: written(line.effort, "over the limit"),
    stopped: line.stopped,
  }));

/** A remark for each method that threw or gave a path that is not feasible. */
export function faultNotes(rows: ComparisonRow[], factor?: string): string[] {
  const faulty = rows.filter(({ fault }) => fault);
  return Array.from(
    listsBy(faulty, ({ method }) => method),
    ([method, [first, ...rest]]) =>
      `${method} failed in ${counted(rest.length + 1, "run")}, which its time and effort leave out. ` +
      `The first has seed ${first.seed}${factor ? ` and ${factor} = ${first[factor]}` : ""}: ${first.fault}`,
  );
}

export const spreadOf = (rows: ComparisonRow[], measure: Measure, factor?: string): Spread => ({
  label: MEASURES[measure],
  factor,
  series: [...new Set(rows.map(({ method }) => method))],
  levels: [...new Set(rows.map((row) => (factor ? String(row[factor]) : "")))],
  logarithmic: measure !== "gap" && measure !== "cost",
  runs: valuesOf(rows, measure)
    .filter(({ value }) => Number.isFinite(value))
    .map(({ row, value, cut }) => ({ series: row.method, level: factor ? String(row[factor]) : "", value, cut })),
});
