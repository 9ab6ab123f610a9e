// Turns a kernel's messages into a cell's outputs, as a notebook does.
import { appendOutput, textOf, type Lines, type Output, type OutputData } from "../notebook/format.js";

type Content = Record<string, unknown> & { transient?: { display_id?: string } };

const OUTPUT_TYPES = ["stream", "display_data", "execute_result", "error"];

/** The outputs that each display id names. Any later cell may update them. */
export type Displays = Map<string, Output[]>;

export class Collector {
  readonly outputs: Output[] = [];
  private clearOnNext = false;

  constructor(private readonly displays: Displays) {}

  hear(type: string, { transient, ...content }: Content): void {
    const id = transient?.display_id;
    if (type === "clear_output") {
      this.clearOnNext = Boolean(content.wait);
      if (!content.wait) this.outputs.length = 0;
    } else if (OUTPUT_TYPES.includes(type)) {
      if (this.clearOnNext) this.outputs.length = 0;
      this.clearOnNext = false;
      const output = { output_type: type, ...content } as Output;
      appendOutput(this.outputs, output);
      if (id) this.displays.set(id, [...(this.displays.get(id) ?? []), output]);
    }
    for (const shown of (id && this.displays.get(id)) || [])
      Object.assign(shown, { data: content.data, metadata: content.metadata });
  }
}

const isBlank = (data: OutputData): boolean =>
  Object.entries(data).every(([mime, content]) => mime === "text/plain" && textOf(content as Lines) === "");

/** Without the emptied displays that progress leaves, and with the text on either side of one joined. */
export function tidied(outputs: Output[]): Output[] {
  const kept: Output[] = [];
  for (const output of outputs) {
    if (output.output_type === "stream") appendOutput(kept, { ...output });
    else if (output.output_type !== "display_data" || !isBlank(output.data)) kept.push(output);
  }
  return kept;
}
