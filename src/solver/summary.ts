import { counted } from "../support/counted.js";
import type { Result } from "./types.js";

const STOPPED = { "time-limit": "at the time limit", aborted: "on request", "memory-limit": "at the memory limit" };
const MOST_NAMES = 24;

/** Long lists lose their middle. */
function shortened(names: string[], separator: string): string {
  const half = MOST_NAMES / 2;
  const gap = `… ${names.length - MOST_NAMES} more …`;
  return (names.length > MOST_NAMES + 2 ? [...names.slice(0, half), gap, ...names.slice(-half)] : names).join(
    separator,
  );
}

/** A result in a sentence or two. */
export function summarise({ status, cost, path, colours, lowerBound, stats, rejected }: Result): string {
  if (rejected) return `Rejected: the answer of ${stats.method} is not a feasible path. ${rejected.faults.join(" ")}`;
  const stopped = stats.stopped ? ` Stopped ${STOPPED[stats.stopped]}.` : "";
  const bound = Number(lowerBound.toPrecision(12));
  const floor = bound > 0 ? ` No path within k colours costs less than ${bound}.` : "";
  if (status === "infeasible") return "Infeasible: no path is within k colours.";
  if (status === "unknown") return `Unknown: no path was found, but one may exist.${floor}${stopped}`;
  const count = counted(colours.length, "colour");
  const names = colours.length > 0 && colours.length <= 10 ? ` (${colours.join(", ")})` : "";
  const route = `${shortened(path, " → ")} costs ${cost} with ${count}${names}.`;
  return status === "optimal" ? `Optimal: ${route}` : `Feasible: ${route}${floor}${stopped}`;
}
