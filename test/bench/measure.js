import { existsSync, readFileSync } from "node:fs";

export async function timed(work) {
  const started = performance.now();
  const value = await work();
  return { value, seconds: (performance.now() - started) / 1000 };
}

/** This process's peak resident memory. On Linux, `maxRSS` would include that of the process that started it. */
export function peakMegabytes() {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const short = (value) => (Number.isNaN(value) ? "–" : Number(value.toPrecision(3)));

export function printTable(rows) {
  if (rows.length === 0) return console.log("Skipped: there is no data to run it on.");
  const line = (cells) => console.log(`| ${cells.join(" | ")} |`);
  line(Object.keys(rows[0]));
  line(Object.keys(rows[0]).map(() => "---"));
  for (const row of rows) line(Object.values(row));
}

/** The layered instances' rows, by their published group. */
export const byGroup = (rows) =>
  rows.length === 0 ? [] : [0, 1, 2].map((group) => rows.slice(20 * group, 20 * group + 20));
