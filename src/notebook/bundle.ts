import { CAPTION_MIME, CONTROLS_MIME, type ControlsData } from "./controls/data.js";
import type { Bundle } from "./host.js";
import { asText, htmlOf, INLINE, plainTextOf, UNTRUSTED } from "./markup.js";
import { pictureOf, type View } from "./view.js";

export function bundleOfView(view: View): Bundle {
  if (view.kind === "bundle") return view.bundle;
  const html = view.kind === "table" ? view.html : htmlOf(view, UNTRUSTED);
  const bundle: Bundle = { "text/html": html.includes("$") ? asText(html) : html, "text/plain": plainTextOf(view) };
  if (view.kind === "figure") {
    bundle["image/svg+xml"] = view.figure.svg;
    if (view.caption) bundle[CAPTION_MIME] = view.caption;
  } else if (view.kind === "row" || view.kind === "column") {
    const still = { html: htmlOf(view, INLINE), status: "" };
    bundle[CONTROLS_MIME] = { version: 1, controls: [], still, steps: 1, frames: "" } satisfies ControlsData;
  }
  return bundle;
}

/**
 * For a program that runs cells: the picture for a value on a cell's last line, or undefined if the value should be
 * printed, as texts and lists are. A figure has `image/svg+xml`, `text/html` that survives an untrusted notebook, and
 * `text/plain`. A page that prefers the SVG puts the text in `CAPTION_MIME`, if any, under it. A layout has
 * `CONTROLS_MIME`. Both names come from "kcsp/controls".
 */
export function bundleOf(value: unknown): Bundle | undefined {
  const view = pictureOf(value);
  return view && bundleOfView(view);
}
