// Controls as one output: data for the page, self-contained HTML for Jupyter, and plain text.
import { display, hasDisplay } from "../display.js";
import { asText, htmlOf, plainTextOf, UNTRUSTED } from "../markup.js";
import { CONTROLS_MIME, type ControlData, type ControlsData, type Frame } from "./data.js";
import { wordsFor } from "./html.js";
import { Packer } from "./pack.js";
import { frameOf, splitStatus, type Step } from "./frame.js";
import { SCRIPT } from "./script.js";

interface Output {
  controls: ControlData[];
  first: Step;
  steps: number;
  packer: Packer;
  notes: string[];
  live?: string;
}

/** An output that holds the steps at the starting settings. */
export function startPacking(controls: ControlData[], steps: Step[]): Output {
  const packer = new Packer();
  const starts = controls.map(({ start }) => start);
  const stored = packer.add(starts, steps.map(frameOf));
  const notes = stored < steps.length ? [`There was room for only the first ${stored} of ${steps.length} steps.`] : [];
  return { controls, first: steps[0], steps: stored, packer, notes };
}

/** Where the controls stand, in words. */
function positionOf({ controls, steps }: Output): string {
  const settings = controls.map((control) => `${control.label}: ${wordsFor(control, control.start)}`);
  return [...settings, ...(steps > 1 ? [`Step 1 of ${steps}`] : [])].join(" · ");
}

/** A still with no controls, which the script replaces. An untrusted notebook loses the scripts and keeps the rest. */
function jupyterHtml(output: Output, data: ControlsData): string {
  const { view, status } = splitStatus(output.first);
  const text = (words: string): string => htmlOf({ kind: "text", text: words }, UNTRUSTED);
  const hint = "<p><em>To use the controls, run this cell or trust the notebook.</em></p>";
  // The script finds the still among the frames.
  const still: Frame = { html: "", status: "" };
  const json = JSON.stringify({ ...data, still, live: data.live && "" }).replaceAll("<", "\\u003c");
  return asText(
    `<div>${text(positionOf(output))}${htmlOf(view, UNTRUSTED)}${text(status)}${hint}</div>` +
      `<script type="application/json" class="kcsp-controls-data">${json}</script><script>${SCRIPT}</script>`,
  );
}

export function displayControls(output: Output): void {
  const { controls, first, steps, packer, notes, live } = output;
  const note = notes.join(" ");
  const plain = [positionOf(output), ...first.map(plainTextOf), note].filter(Boolean).join("\n");
  if (!hasDisplay()) return console.log(plain);
  const data: ControlsData = {
    version: 1,
    controls,
    still: frameOf(first),
    steps,
    frames: packer.toString(),
    ...(note && { note }),
    ...(live !== undefined && { live }),
  };
  display({ [CONTROLS_MIME]: data, "text/html": jupyterHtml(output, data), "text/plain": plain });
}
