// Brings controls to life in a browser.
import { isControlsData, isFrame, isListOf, MOST, type ControlData, type Render, type Setting } from "./data.js";
import { shellHtml, UNREADABLE } from "./html.js";
import { stageOf, type Sanitise } from "./stage.js";
import { stepsOf } from "./steps.js";
import { unpack, type Scene, type Stored } from "./unpack.js";

/** What the page gives to `mountControls`. */
export interface MountOptions {
  /** Every frame's HTML goes through this. It must keep `class`, by which layouts are styled. */
  sanitise: Sanitise;
  /**
   * Draws the frames that are not stored, by calling the function that `Host.live` was given. It is called once at a
   * time, with the latest settings. If it rejects, the message is shown. Without it, text boxes cannot be changed.
   */
  render?: Render;
}

/** Controls that `mountControls` has started. */
export interface Mounted {
  /** Settles once the controls respond. It never rejects. */
  ready: Promise<void>;
  /** Stops playing and watching. Removing the element is enough, too. */
  stop(): void;
}

const NOT_STORED = "This combination is not stored. Make it the starting value in the cell, and run the cell.";

type Input = HTMLInputElement & HTMLSelectElement;

function settingOf(control: ControlData, input: Input): Setting {
  if (control.kind === "slider") return control.values[Number(input.value)];
  if (control.kind === "choice") return input.selectedIndex;
  return control.kind === "checkbox" ? Number(input.checked) : input.value;
}

/** Makes one input usable, and keeps the number beside a slider up to date. */
function connect(control: ControlData, input: Input, changed: () => void): void {
  input.disabled = false;
  input.addEventListener("input", changed);
  if (control.kind === "slider") {
    const readout = input.nextElementSibling as HTMLElement;
    readout.style.minWidth = `${Math.max(...control.values.map((value) => String(value).length))}ch`;
    input.addEventListener("input", () => {
      readout.textContent = String(settingOf(control, input));
      input.setAttribute("aria-valuetext", readout.textContent);
    });
  } else if (control.kind === "text" && control.suggestions.length > 0) {
    const list = document.createElement("datalist");
    list.id = `kcsp-suggestions-${Math.random().toString(36).slice(2)}`;
    list.append(...control.suggestions.map((text) => new Option(text)));
    input.parentElement?.after(list);
    input.setAttribute("list", list.id);
  }
}

const saying = (status: string): Scene => [() => ({ html: "", status })];

async function rendered(render: Render, settings: Setting[]): Promise<Scene> {
  try {
    const frames = await render(settings);
    if (!isListOf(frames, isFrame, MOST.steps) || frames.length === 0) return saying(UNREADABLE);
    return frames.map((frame) => () => frame);
  } catch (error) {
    return saying(String((error as Error | undefined)?.message ?? error));
  }
}

/**
 * Fills an element with working controls, replacing what it holds. `data` is the value of an output's
 * `CONTROLS_MIME`, and need not be trusted. The page needs the style sheet `CONTROLS_CSS`.
 */
export function mountControls(element: HTMLElement, data: unknown, { sanitise, render }: MountOptions): Mounted {
  if (!isControlsData(data)) {
    element.textContent = UNREADABLE;
    return { ready: Promise.resolve(), stop: () => undefined };
  }
  // The parts are found before any frame is in place, since a frame could use the same classes.
  element.innerHTML = shellHtml(data, "");
  const part = (name: string): HTMLElement => element.querySelector(`.kcsp-${name}`) ?? document.createElement("div");
  const [picture, status, note, bar] = ["stage", "status", "note", "steps"].map(part);
  const inputs = [...part("inputs").querySelectorAll<Input>("input,select")];
  const stage = stageOf(picture, status, sanitise);
  stage.show(data.still);
  const { controls, frames } = data;
  if (controls.length === 0 && data.steps === 1) return { ready: Promise.resolve(), stop: stage.stop };

  const steps = stepsOf(bar, stage.show);
  let stored: Stored | undefined;
  let [busy, outdated] = [false, false];

  async function update(): Promise<void> {
    outdated = true;
    if (busy) return;
    busy = true;
    while (outdated) {
      outdated = false;
      const settings = controls.map((control, i) => settingOf(control, inputs[i]));
      picture.setAttribute("aria-busy", "true");
      const scene = stored?.sceneAt(settings) ?? (render ? await rendered(render, settings) : saying(NOT_STORED));
      picture.setAttribute("aria-busy", "false");
      steps.setScene(scene);
    }
    busy = false;
  }

  function addNote(text: string): void {
    note.hidden = false;
    note.append(` ${text}`);
  }

  const isLiveOnly = data.live !== undefined;
  async function start(): Promise<void> {
    stored = await unpack(frames).catch(() => undefined);
    const first = stored?.sceneAt(controls.map((control) => control.start));
    if (!stored || !first) return addNote(UNREADABLE);
    steps.setScene(first);
    stage.reserve(stored.tallest);
    if (!render && isLiveOnly) return addNote("Run the cell to use the controls.");
    controls.forEach((control, i) => {
      if (render || control.kind !== "text") return connect(control, inputs[i], update);
      Object.assign(inputs[i], { disabled: false, readOnly: true });
      addNote(`To change “${control.label}”, edit the cell and run it.`);
    });
  }

  return {
    ready: start(),
    stop() {
      steps.pause();
      stage.stop();
    },
  };
}
