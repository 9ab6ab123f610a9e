// The strokes that draw an edge: a stripe for each of its colours, with a casing where a hue needs one.
import { offset, type Curve } from "./curves.js";
import type { Style } from "./styles.js";

export interface Stroke {
  curve: Curve;
  style: Style;
  width: number;
}

const WIDEST_BAND = 14;

/** The width of `count` stripes together, where one alone would have `width`. */
export const bandWidth = (count: number, width: number): number =>
  count <= 1 ? width : Math.min(WIDEST_BAND, count * Math.max(1.7, 0.6 * width + 1.1));

/** Side by side along the curve, and `band` wide in all. */
export function stripesOf(curve: Curve, styles: Style[], band: number): Stroke[] {
  if (styles.length === 1) return [{ curve, style: styles[0], width: band }];
  const pitch = band / styles.length;
  return styles.map((style, i) => ({
    curve: offset(curve, ((styles.length - 1) / 2 - i) * pitch),
    style,
    width: 0.85 * pitch,
  }));
}

/** What to paint for a stroke, from the bottom up. A hairline has no room for a core, and is all casing. */
export function coatsOf({ hue, casing }: Style, width: number): { hue: string; width: number }[] {
  if (!casing || width < 1.2) return [{ hue: casing ?? hue, width }];
  return [
    { hue: casing, width: width + Math.min(1, 0.4 * width) },
    { hue, width: width - 0.6 },
  ];
}
