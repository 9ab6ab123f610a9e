import { appendOutput, type Output } from "kcsp/ipynb";
import { outputHtml } from "./outputs.ts";
import { closest, find } from "../shared/dom.ts";
import type { Edits } from "./edits.ts";
import type { Editor } from "./editor.ts";

export type Sanitiser = (html: string) => DocumentFragment;

/** One code cell of the page. */
export class CellView {
  readonly id: string;
  readonly original: string;
  source: string;
  /** Those of its last run in this page. */
  outputs?: Output[];
  private readonly listing: HTMLElement;
  private readonly box: HTMLElement;
  private readonly storedOutputs: Node[];
  private editor?: Editor;
  private painting = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly edits: Edits,
    private readonly on: { run(cell: CellView): void; stop(): void },
  ) {
    this.id = element.id;
    this.listing = find(element, ".code pre");
    this.box = find(element, ".outputs");
    this.storedOutputs = [...this.box.childNodes];
    this.original = this.listing.textContent;
    this.source = edits.all()[this.id] ?? this.original;
    const actions: Record<string, () => void> = {
      run: () => on.run(this),
      stop: on.stop,
      edit: () => this.edit(),
      reset: () => this.reset(),
    };
    find(element, ".tools").addEventListener("click", (event) =>
      actions[closest(event, "button")?.dataset.action ?? ""]?.(),
    );
    this.listing.addEventListener(
      "click",
      ({ clientX: x, clientY: y }) => getSelection()?.isCollapsed && this.edit({ x, y }),
    );
    this.listing.addEventListener(
      "keydown",
      (event) => event.key === "Enter" && (event.preventDefault(), event.shiftKey ? on.run(this) : this.edit()),
    );
    if (this.source === this.original) return;
    element.querySelector("details")?.setAttribute("open", "");
    void this.openEditor();
    this.setState("edited", "Your edit. Run it to update the output.");
  }

  setState(state: "" | "edited" | "waiting" | "running" | "done" | "failed", message: string): void {
    const busy = state === "waiting" || state === "running";
    const button = (action: string): HTMLElement => find(this.element, `[data-action="${action}"]`);
    const focused = document.activeElement;
    this.element.dataset.state = state;
    find(this.element, ".tools [role=status]").textContent = message;
    [button("run").hidden, button("stop").hidden] = [busy, !busy];
    button("reset").hidden = busy || (this.source === this.original && !this.outputs);
    if (focused instanceof HTMLElement && focused.hidden) button(busy ? "stop" : "run").focus();
  }

  get busy(): boolean {
    return this.element.dataset.state === "waiting" || this.element.dataset.state === "running";
  }

  /** The old output stays until there is a new one, so that the page does not jump. */
  start(): void {
    this.outputs = [];
    this.setState("running", "Running…");
  }

  add(output: Output, sanitise: Sanitiser): void {
    appendOutput((this.outputs ??= []), output);
    this.painting ||= setTimeout(() => this.paint(sanitise), 150) as unknown as number;
  }

  paint(sanitise: Sanitiser): void {
    clearTimeout(this.painting);
    this.painting = 0;
    if (this.outputs) this.box.replaceChildren(...this.outputs.map((output) => sanitise(outputHtml(output))));
  }

  private async openEditor(): Promise<Editor> {
    const { openEditor } = await import("./editor.ts");
    this.listing.hidden = true;
    return (this.editor ??= openEditor(find(this.element, ".code"), this.source, {
      change: (source) => this.change(source),
      run: () => this.on.run(this),
    }));
  }

  private async edit(at?: { x: number; y: number }): Promise<void> {
    (await this.openEditor()).focus(at);
  }

  private change(source: string): void {
    this.source = source;
    this.outputs &&= this.busy ? this.outputs : undefined;
    const saved = this.edits.set(this.id, source === this.original ? undefined : source);
    if (!this.busy)
      this.setState(
        "edited",
        saved
          ? "Edited. Shift+Enter runs it."
          : "This browser will not save your edit: download the notebook to keep it.",
      );
  }

  private reset(): void {
    this.editor?.destroy();
    [this.editor, this.outputs, this.source, this.listing.hidden] = [undefined, undefined, this.original, false];
    this.edits.set(this.id, undefined);
    this.box.replaceChildren(...this.storedOutputs);
    this.setState("", "");
  }
}
