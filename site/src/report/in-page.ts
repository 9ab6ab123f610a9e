// Gathers what a <ReportButton> offers: the figures on view, and a caption that is true of them.
import { atThisSite } from "../cite/here.ts";
import { firstSentence } from "./caption.ts";
import type { Report, ReportFigure } from "./types.ts";

/** Where the source begins in a line that `captionLine` wrote. */
const SOURCE = /From (?=The kcsp project)/;

function figureOf(svg: Element): ReportFigure {
  const title = svg.closest(".kcsp-item")?.querySelector(".kcsp-title")?.textContent ?? undefined;
  return { svg: new XMLSerializer().serializeToString(svg), title };
}

/** Such as "k: 2", for each control. */
function settingsIn(holder: Element): string[] {
  return Array.from(holder.querySelectorAll(".kcsp-inputs label, .kcsp-steps:not([hidden])"), (control) => {
    const field = control.querySelector<HTMLInputElement>("input, select");
    const ticked = field?.type === "checkbox" && (field.checked ? "yes" : "no");
    const value = control.querySelector("output, option:checked")?.textContent ?? (ticked || field?.value);
    return [control.querySelector("span")?.textContent, value].filter(Boolean).join(": ");
  });
}

export function reportFor(button: HTMLElement): Report {
  const { report: selector, name, caption } = button.dataset;
  const holder = selector ? document.querySelector(selector) : button.closest(".cell");
  const pictures = [...(holder?.querySelectorAll("svg:not(svg svg, .katex svg, .input svg)") ?? [])];
  if (!holder || pictures.length === 0) return { name: "figure", figures: [] };

  const lesson = holder.closest<HTMLElement>("[data-credit]");
  const line = caption ?? (holder.matches(".added") ? undefined : lesson?.dataset.credit);
  const anchor = lesson && holder.id ? `#${holder.id}` : "";
  const [numbered, source] = line?.replace("#_top", anchor).split(SOURCE) ?? [];
  // Once the reader has changed the cell, the lesson's words may be untrue of what it draws.
  const isEdited = holder.querySelector('.input [data-action="reset"]:not([hidden])') !== null;
  const status = holder.querySelector(".caption, .kcsp-status, .status")?.textContent ?? "";
  const drawn = `${firstSentence(pictures[0].getAttribute("aria-label") ?? "")} ${status}`;
  const settings = settingsIn(holder).join("; ");
  return {
    name: name ?? (source ? `kcsp-${holder.id || "figure"}` : "figure"),
    figures: pictures.map(figureOf),
    description: `${(!isEdited && numbered) || drawn} ${settings && `(${settings}.)`}`,
    credit: source && atThisSite(`${isEdited ? "Adapted from" : "From"} ${source}`),
  };
}
