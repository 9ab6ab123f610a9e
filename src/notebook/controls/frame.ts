// What a function showed, as a frame.
import { htmlOf, INLINE } from "../markup.js";
import type { View } from "../view.js";
import { MOST, type Frame } from "./data.js";

/** What is on view at one time. */
export type Step = View[];

/** A step's pictures, and its status line: its texts, after the caption of a figure that stands alone. */
export function splitStatus(step: Step): { view: View; status: string } {
  const views = step.filter(({ kind }) => kind !== "text");
  const lines = step.flatMap((view) => (view.kind === "text" ? [view.text] : []));
  const [only] = views;
  if (views.length === 1 && only.kind === "figure" && only.caption) {
    lines.unshift(only.caption);
    views[0] = { ...only, caption: undefined };
  }
  return { view: { kind: "column", views }, status: lines.filter(Boolean).join("\n") };
}

export function frameOf(step: Step): Frame {
  const { view, status } = splitStatus(step);
  const html = htmlOf(view, INLINE);
  return html.length + status.length > MOST.frameLength
    ? { html: "", status: "This view is too large to show." }
    : { html, status };
}
