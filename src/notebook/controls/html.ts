// The markup of controls.
import { escapeMarkup } from "../../support/markup.js";
import { isControlsData, type ControlData, type ControlsData, type Setting } from "./data.js";

export const UNREADABLE = "These controls cannot be read. Run the cell to make them again.";

/** A setting in words. */
export function wordsFor(control: ControlData, setting: Setting): string {
  if (control.kind === "choice") return control.labels[Number(setting)];
  if (control.kind === "checkbox") return setting ? "yes" : "no";
  return String(setting);
}

function controlHtml(control: ControlData): string {
  const label = `<span>${escapeMarkup(control.label)}</span>`;
  switch (control.kind) {
    case "slider": {
      const { values, start } = control;
      const range = `max="${values.length - 1}" value="${values.indexOf(start)}" aria-valuetext="${start}"`;
      return `${label}<input type="range" disabled ${range}><output aria-hidden="true">${start}</output>`;
    }
    case "choice": {
      const options = control.labels.map(
        (text, i) => `<option${i === control.start ? " selected" : ""}>${escapeMarkup(text)}</option>`,
      );
      return `${label}<select disabled aria-label="${escapeMarkup(control.label)}">${options.join("")}</select>`;
    }
    case "checkbox":
      return `<input type="checkbox" disabled${control.start ? " checked" : ""}>${label}`;
    case "text":
      return `${label}<input type="text" disabled spellcheck="false" autocapitalize="off" value="${escapeMarkup(control.start)}">`;
  }
}

const stepsHtml = (steps: number): string =>
  `<div class="kcsp-steps" role="group" aria-label="Steps"${steps > 1 ? "" : " hidden"}>` +
  ["Back", "Play", "Forward"].map((name) => `<button type="button" disabled>${name}</button>`).join("") +
  `<input type="range" disabled aria-label="Step" max="${steps - 1}" value="0">` +
  `<output aria-hidden="true">Step 1 of ${steps}</output></div>`;

/** The controls around a frame's HTML. */
export function shellHtml({ controls, steps, still, note }: ControlsData, frame: string): string {
  const inputs = controls.map((control) => `<label>${controlHtml(control)}</label>`).join("");
  const stage = `<div class="kcsp-stage">${frame}</div>`;
  if (!inputs && steps === 1 && !still.status) return `<div class="kcsp-controls">${stage}</div>`;
  return (
    `<div class="kcsp-controls">${inputs && `<div class="kcsp-inputs">${inputs}</div>`}${stepsHtml(steps)}${stage}` +
    `<div class="kcsp-status" role="status">${escapeMarkup(still.status)}</div>` +
    `<div class="kcsp-note"${note ? "" : " hidden"}>${escapeMarkup(note ?? "")}</div></div>`
  );
}

/**
 * The first view as HTML, which needs no DOM and reads without JavaScript: the still, under controls that are
 * disabled until `mountControls` replaces them. The still's HTML is copied as it is, so use this for trusted data
 * only; `mountControls` does not need it.
 */
export function controlsHtml(data: unknown): string {
  return isControlsData(data) ? shellHtml(data, data.still.html) : `<p>${UNREADABLE}</p>`;
}
