// The outputs under one code cell: the notebook's original ones, or those of the reader's run.
import { appendOutput, type Output } from "kcsp/ipynb";
import type { RenderFor } from "./paint.ts";

const MS_BETWEEN_PAINTS = 150;

export class OutputBox {
  /** Undefined while the originals are shown. */
  outputs?: Output[];
  private readonly prerendered: HTMLElement[];
  /** The list that is in the page, and how many of its outputs. */
  private painted?: { outputs: Output[]; count: number };
  private timer?: number;

  /** `originals` is for an opened notebook. A lesson's are in the element already. */
  constructor(
    private readonly element: HTMLElement,
    private readonly renderFor: RenderFor,
    private readonly originals?: Output[],
  ) {
    this.prerendered = [...element.children] as HTMLElement[];
    element.replaceChildren(...this.prerendered); // Without the markup's white space.
    if (originals?.length || this.controls.length > 0) void this.paint();
  }

  /** The elements of the outputs that have controls or a layout. */
  get controls(): HTMLElement[] {
    return [...this.element.querySelectorAll<HTMLElement>(":scope > [data-controls]")];
  }

  show(outputs: Output[] | undefined): void {
    if (outputs === this.outputs) return;
    this.outputs = outputs;
    void this.paint();
  }

  /** The old outputs stay until there is a new one, so that the page does not jump. */
  begin(): void {
    this.outputs = [];
  }

  add(output: Output): void {
    appendOutput((this.outputs ??= []), output);
    this.timer ??= window.setTimeout(() => this.paint(), MS_BETWEEN_PAINTS);
  }

  async paint(): Promise<void> {
    const { paintOutput, startControls } = await import("./paint.ts");
    clearTimeout(this.timer);
    this.timer = undefined;
    const outputs = this.outputs ?? this.originals;
    if (!outputs) {
      this.painted = undefined;
      this.element.replaceChildren(...this.prerendered);
      for (const each of this.controls) startControls(each, JSON.parse(each.dataset.controls ?? ""), this.renderFor);
      return;
    }
    // Only the last output that was painted can have grown, and only if it is text.
    let kept = this.painted?.outputs === outputs ? this.painted.count : 0;
    if (outputs[kept - 1]?.output_type === "stream") kept--;
    for (const child of [...this.element.children].slice(kept)) child.remove();
    for (const output of outputs.slice(kept)) paintOutput(this.element, output, this.renderFor);
    this.painted = { outputs, count: outputs.length };
  }
}
