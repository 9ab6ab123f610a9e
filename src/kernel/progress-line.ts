import type { Result } from "../solver/types.js";

/** How a solve is going, in one line, for a notebook or a terminal. */
export const progressOf = ({ cost, lowerBound, stats }: Result): string =>
  [
    `${stats.seconds.toFixed(1)} s`,
    `best ${cost ?? "none"}`,
    `bound ${Number(lowerBound.toPrecision(8))}`,
    `${stats.nodes} nodes`,
  ].join(" · ");
