/**
 * "Use in my report": a button that opens a box in which figures can be saved as SVG, PNG, TikZ or data, with a caption.
 * Nothing else is loaded until it is pressed. There are two ways to add one.
 *
 * - In markup, `<ReportButton of="#answer" name="my-graph" />` offers the figures that `#answer` holds at the time.
 * - In a script, `mountReport(button, () => ({ name: "my-graph", figures: [{ svg }] }))` makes any button offer what the
 *   function returns or promises, such as a figure that a worker draws on demand. The class `report` gives it the look.
 *
 * A figure from "kcsp/figures" carries its graph or rows, so its SVG is all that the box needs.
 */
import { closest } from "../shared/dom.ts";
import type { Report } from "./types.ts";

export type { Report, ReportFigure } from "./types.ts";

async function open(button: HTMLElement, report: () => Report | Promise<Report>): Promise<void> {
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  try {
    const { openReport } = await import("./dialog.ts");
    await openReport(report);
  } catch {
    button.textContent = "Not loaded: check your connection, and reload";
  } finally {
    button.ariaBusy = "false";
  }
}

export function mountReport(button: HTMLElement, report: () => Report | Promise<Report>): void {
  button.addEventListener("click", () => open(button, report));
}

/** Starts every `<ReportButton>` of the page, and those of cells that are added later. */
export function watchReports(): void {
  document.addEventListener("click", (event) => {
    const button = closest(event, "button[data-report]");
    if (button) void open(button, async () => (await import("./in-page.ts")).reportFor(button));
  });
}
