// The hues of figures: which one a name asks for, and how to keep it visible on both white and dark paper.
import { color, hsl, rgb } from "d3-color";

/** The commonest names have shades that need no casing. */
const HUES: Record<string, string> = {
  blue: "#2f7fd9",
  red: "#e0483a",
  green: "#14996b",
  orange: "#d98200",
  purple: "#a366d9",
  teal: "#1aa3b8",
  pink: "#db64a3",
  brown: "#a3744a",
  olive: "#8a9420",
  grey: "#868e99",
};

/** The hues that figures use, in order, as CSS colours. */
export const PALETTE: readonly string[] = Object.values(HUES);
export const NEUTRAL = HUES.grey;

/** A dark theme replaces pure white, which stands for the paper. */
const WHITE = "#fefefe";

function cssHue(text: string): string | undefined {
  if (Object.hasOwn(HUES, text)) return HUES[text];
  const parsed = color(text);
  return parsed && parsed.opacity > 0 ? parsed.formatHex().replace("#ffffff", WHITE) : undefined;
}

/** The hue that a name such as "Yellow", "dark red", "red2", "#f0f" or "rgb(0, 0, 128)" stands for, if any. */
export function hueNamed(name: string): string | undefined {
  const text = name.trim().toLowerCase();
  if (/^#|\(/.test(text)) return cssHue(text);
  const word = text.replace(/[\s_-]|\d+$/g, "").replace("gray", "grey");
  const [, shade, base = ""] = /^(light|dark)(.+)$/.exec(word) ?? [];
  const [exact, plain] = [cssHue(word), cssHue(base)];
  if (exact || !plain) return exact;
  // CSS lacks some shades, such as light red.
  const { h, s, l } = hsl(plain);
  return hsl(h, s, shade === "light" ? (1 + l) / 2 : 0.6 * l)
    .formatHex()
    .replace("#ffffff", WHITE);
}

/** Relative luminance, as WCAG defines it. */
export function luminance(hue: string): number {
  const { r, g, b } = rgb(hue);
  const linear = (byte: number): number => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** Between these luminances, a hue has a contrast of 3 to 1 with both white and the dark theme's paper. */
const [DARKEST, LIGHTEST] = [0.135, 0.3];
/** A casing is thin, so it keeps to the light end of that range. */
const DARKEST_CASING = 0.26;

/** For a hue that would be lost on one of the papers, a shade of it that shows on both. */
export function casingOf(hue: string): string | undefined {
  const isBetween = (shade: string, least: number): boolean =>
    luminance(shade) >= least && luminance(shade) <= LIGHTEST;
  if (PALETTE.includes(hue) || isBetween(hue, DARKEST)) return undefined;
  const shade = hsl(hue);
  const step = luminance(hue) < DARKEST ? 0.004 : -0.004;
  while (!isBetween(shade.formatHex(), DARKEST_CASING)) shade.l += step;
  return shade.formatHex();
}

/** Degrees apart on the colour wheel. Greys are close to each other, and far from all else. */
function angleBetween(a: string, b: string): number {
  const [one, other] = [hsl(a), hsl(b)];
  const greys = [one, other].filter(({ s }) => !(s > 0.15)).length;
  if (greys > 0) return greys === 2 ? 0 : 180;
  const angle = Math.abs(one.h - other.h);
  return Math.min(angle, 360 - angle);
}

/** The palette without whatever could be mistaken for one of these hues; all of it if that leaves nothing. */
export function huesBeside(taken: readonly string[]): readonly string[] {
  const alike = [...new Set(taken)].flatMap((hue) => {
    if (PALETTE.includes(hue)) return [hue];
    const nearest = Math.min(...PALETTE.map((other) => angleBetween(hue, other)));
    return PALETTE.filter((other) => angleBetween(hue, other) <= Math.max(nearest, 30));
  });
  const spare = PALETTE.filter((hue) => !alike.includes(hue));
  return spare.length > 0 ? spare : PALETTE;
}
