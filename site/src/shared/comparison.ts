// Methods side by side, for the race in lesson 7 and for the playground.
import type { Result } from "kcsp/solver";

/** A row for a table. */
export function comparisonRow({ status, cost, lowerBound, stats }: Result): Record<string, unknown> {
  return {
    method: stats.method,
    status: stats.stopped ? `${status}, stopped` : status,
    cost,
    bound: Number(lowerBound.toPrecision(8)),
    ms: Number((1000 * stats.seconds).toFixed(1)),
  };
}
