import * as Plot from "@observablehq/plot";
import { PHONE_WIDTH } from "../drawing/frame.js";
import { PALETTE } from "../drawing/styles.js";
import type { Frontier } from "../solver/frontier.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { chart } from "./chart.js";
import { PAPER, type Figure } from "./figure.js";

/** How `drawFrontier` draws. */
export interface FrontierOptions {
  /** A value of k to ring. */
  k?: number;
  /** The name of the vertical axis. Default "optimal cost". */
  label?: string;
  /** In pixels. Default: enough for the values of k, from 370 to 540. */
  width?: number;
  height?: number;
}

/** The optimal cost against k, as a staircase. */
export function drawFrontier({ points, complete }: Frontier, options: FrontierOptions = {}): Figure {
  warnOfUnknownOptions("drawFrontier", options, ["k", "label", "width", "height"]);
  const { k, label = "optimal cost", width, height = 230 } = options;
  const [first, last] = [points[0]?.k ?? 1, points.at(-1)?.k ?? 1];
  const costAt = (allowed: number): number | undefined => points.findLast((point) => point.k <= allowed)?.cost;
  const [low, high] = [Math.max(0, first - 1), last + 1];
  const ks = Array.from({ length: high - low + 1 }, (_, i) => low + i);
  const stairs = ks.flatMap((allowed) =>
    costAt(allowed) === undefined ? [] : [{ k: allowed, cost: costAt(allowed) }],
  );
  const facts = points.map((point) => `${point.cost} from k = ${point.k}`).join(", ");
  const below = complete ? "no path" : "not solved";
  return chart(
    `The ${label} against k: ${facts || "no path at any k"}.${first > 0 && facts ? ` Below that: ${below}.` : ""}`,
    {
      width: width ?? Math.max(PHONE_WIDTH, Math.min(540, 76 + 48 * ks.length)),
      height,
      x: {
        domain: [low - 0.5, high + 0.5],
        ticks: ks.length <= 16 ? ks : 8,
        tickFormat: "d",
        label: "colours allowed, k",
      },
      y: { grid: true, label, nice: true, insetTop: 22, insetBottom: 10, ticks: 4 },
      marks: [
        Plot.line(stairs, { x: "k", y: "cost", curve: "step-after", stroke: PALETTE[0], strokeWidth: 2 }),
        Plot.dot(stairs, { x: "k", y: "cost", r: 4, fill: PALETTE[0] }),
        Plot.dot(
          stairs.filter((step) => step.k === Math.min(k ?? -1, high)),
          { x: "k", y: "cost", r: 9, stroke: "currentColor", strokeWidth: 2 },
        ),
        points.length <= 10
          ? Plot.text(points, {
              x: "k",
              y: "cost",
              text: (point) => String(point.cost),
              dx: 8,
              dy: -14,
              textAnchor: "start",
              fill: "currentColor",
              stroke: PAPER,
            })
          : null,
        first > 0 ? Plot.text([below], { x: () => low, fontStyle: "italic" }) : null,
      ],
    },
  );
}
