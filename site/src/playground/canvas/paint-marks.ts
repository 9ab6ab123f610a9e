// What follows the pointer: a glow on items, and the edge that is being drawn.
import type { Item } from "../work/sketch.ts";

import type { Brush } from "./brush.ts";
import type { Pixel, View } from "./view.ts";

/** The edge that is being drawn. It ends at a vertex, or at a point where it would make one. */
export interface Preview {
  from: number;
  to: number | Pixel;
}

export function paintMarks(brush: Brush, view: View, items: (Item | undefined)[], preview: Preview | undefined): void {
  const ring = (centre: Pixel): void =>
    brush.discs([centre], Math.max(view.radius, 4) + 5, undefined, brush.accent, 2.5);
  for (const item of items) {
    if (item?.kind === "vertex") ring(view.pixelOf(item.index));
    if (item?.kind !== "edge") continue;
    brush.context.globalAlpha = 0.25;
    brush.stroke([view.trackOf(item.index)], brush.accent, 14);
    brush.context.globalAlpha = 1;
  }
  if (!preview) return;
  const start = view.pixelOf(preview.from);
  const end = typeof preview.to === "number" ? view.pixelOf(preview.to) : preview.to;
  brush.stroke([[start, start, end]], brush.accent, 3, [7, 5]);
  if (typeof preview.to === "number") ring(end);
  else brush.discs([end], view.radius, brush.paper, brush.accent, 2);
}
