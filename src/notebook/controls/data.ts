// The stored form of controls, and the checks on it: it may come from any notebook that a reader opens.

/** The MIME type of an output that holds `ControlsData`. A `row` or `column` is such an output with no controls. */
export const CONTROLS_MIME = "application/vnd.kcsp.controls+json";

/** The MIME type of the sentence that goes under a bundle's `image/svg+xml`, such as a result's summary. */
export const CAPTION_MIME = "text/vnd.kcsp.caption";

/** Where one control stands: a slider's number, the index of a choice, 0 or 1 for a checkbox, or a text. */
export type Setting = number | string;

/** One control, with the setting that it starts at. */
export type ControlData = { label: string } & (
  | { kind: "slider"; start: number; values: number[] }
  | { kind: "choice"; start: number; labels: string[] }
  | { kind: "checkbox"; start: number }
  | { kind: "text"; start: string; suggestions: string[] }
);

/** One view: HTML with inline SVG, and a line of plain text to go under it. */
export interface Frame {
  html: string;
  status: string;
}

/** Draws the controls at these settings, one per control. Several frames are steps to go through. */
export type Render = (settings: Setting[]) => Promise<Frame[]>;

/** Everything that a player needs. */
export interface ControlsData {
  version: 1;
  controls: ControlData[];
  /** The first frame at the starting settings. */
  still: Frame;
  /** How many frames there are at the starting settings. */
  steps: number;
  /** The frames that were computed in advance, compressed; empty for a layout. */
  frames: string;
  /** Says what was left out, if anything was. */
  note?: string;
  /** The id that `Host.live` returned. */
  live?: string;
}

/** Limits on what is stored, and so on what a player accepts. */
export const MOST = { controls: 24, options: 2001, steps: 500, frameLength: 4_000_000, unpackedBytes: 32_000_000 };

/** The name under which the frames for some settings are stored. */
export const keyOf = (settings: Setting[]): string => JSON.stringify(settings);

export const isText = (value: unknown): value is string => typeof value === "string";

export const isListOf = (list: unknown, test: (item: never) => boolean, most = Infinity): boolean =>
  Array.isArray(list) && list.length <= most && list.every((item) => test(item as never));

export const isFrame = (frame: Frame | undefined): boolean =>
  isText(frame?.html) && isText(frame.status) && frame.html.length <= MOST.frameLength;

function isControl(control: ControlData | undefined): boolean {
  if (!isText(control?.label)) return false;
  switch (control.kind) {
    case "slider":
      return isListOf(control.values, Number.isFinite, MOST.options) && control.values.includes(control.start);
    case "choice":
      return (
        isListOf(control.labels, isText, MOST.options) &&
        Number.isInteger(control.start) &&
        control.start in control.labels
      );
    case "checkbox":
      return control.start === 0 || control.start === 1;
    case "text":
      return isText(control.start) && isListOf(control.suggestions, isText, MOST.options);
    default:
      return false;
  }
}

/** Whether a value has the form of `ControlsData`. Its frames still need sanitising. */
export function isControlsData(value: unknown): value is ControlsData {
  const data = value as ControlsData | undefined;
  return (
    data?.version === 1 &&
    isListOf(data.controls, isControl, MOST.controls) &&
    isFrame(data.still) &&
    Number.isInteger(data.steps) &&
    data.steps >= 1 &&
    data.steps <= MOST.steps &&
    isListOf([data.frames, data.note ?? "", data.live ?? ""], isText)
  );
}
