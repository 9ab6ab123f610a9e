// A demo is the default export of a file in catalogue/, which a notebook cell names in its metadata.
// It is for what a cell's controls cannot do: clicking on a figure, or dragging it.
// It is a pure function from the values of its controls to a view. The build calls it once; after that a worker does.

/** By control name. */
export type Values = Record<string, string>;

export type Control = { name: string; label: string; value?: string } & (
  { kind: "range"; min: number; max: number } | { kind: "text" | "hidden" | "button" }
);

export interface View {
  html: string;
  /** The answer, in words. */
  status: string;
  /** Controls to set. */
  values?: Values;
  /** New maxima for sliders. */
  most?: Record<string, number>;
  /** Completions for the text boxes. */
  suggestions?: string[];
}

export interface Demo {
  controls: Control[];
  /** Whether its vertices can be dragged. Their places then arrive in the hidden control "moved". */
  draggable?: boolean;
  /** `cause` is the name of the control that changed, or "vertex 3" for a click on the vertex with that index. */
  render(values: Values, cause: string): Promise<View>;
}

export function clickedVertex(cause: string): number | undefined {
  return cause.startsWith("vertex ") ? Number(cause.slice(7)) : undefined;
}
