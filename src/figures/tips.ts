// Plot finishes a tip in the next animation frame, by measuring its text. Without a DOM there is no frame to wait
// for and nothing to measure with, so the text's size is estimated and the tip is finished at once.
import { textWidth } from "../drawing/labels.js";

const TIP_FONT = 13;

function estimatedBox(tip: Element): { x: number; y: number; width: number; height: number } {
  const lines = Array.from(tip.querySelectorAll("text > tspan"), (line) => textWidth(line.textContent ?? "", TIP_FONT));
  return { x: 0, y: 0, width: Math.max(0, ...lines), height: lines.length * TIP_FONT };
}

/** Draws a plot, with its `Plot.tip` marks complete. Tips that follow the pointer are not drawn. */
export function withTips<Drawn extends Element>(draw: () => Drawn): Drawn {
  const globals = globalThis as { requestAnimationFrame?: unknown };
  const original = globals.requestAnimationFrame;
  const waiting: (() => void)[] = [];
  globals.requestAnimationFrame = (finish: () => void) => waiting.push(finish);
  try {
    const plot = draw();
    for (const tip of plot.querySelectorAll('[aria-label="tip"] g'))
      Object.assign(tip, { getBBox: () => estimatedBox(tip) });
    for (const finish of waiting) finish();
    return plot;
  } finally {
    if (original) globals.requestAnimationFrame = original;
    else delete globals.requestAnimationFrame;
  }
}
