// What code and text cells have in common: their tools, their editor, and following the reader's work.
import { closest, copyOfTemplate, find } from "../../shared/dom.ts";
import type { Editor, EditorOptions } from "../editor.ts";
import type { Draft } from "../work/drafts.ts";

/** What a cell asks of its notebook. */
export interface Owner {
  /** A button of the cell, by its `data-action`. */
  act(action: string, id: string): void;
  edit(id: string, source: string): void;
}

export interface Point {
  x: number;
  y: number;
}

const KEPT = {
  lesson: "Your earlier edit. The lesson’s cell has changed or gone since, so this is kept as your own.",
  version: "Another version of the cell above, kept so that neither is lost.",
};

export abstract class CellView {
  readonly id: string;
  protected editor?: Editor;
  private readonly note = Object.assign(document.createElement("p"), { className: "kept-note" });
  private readonly arranging = copyOfTemplate("arrange-tools");

  /** `original` is the source that the element shows already, if it is one of a lesson's cells. */
  constructor(
    readonly element: HTMLElement,
    protected readonly tools: HTMLElement,
    protected draft: Draft,
    protected readonly owner: Owner,
    protected readonly original?: string,
  ) {
    this.id = element.dataset.cell = draft.id;
    element.classList.toggle("added", original === undefined);
    tools.append(this.arranging);
    tools.addEventListener("click", (event) => this.press(closest(event, "button")?.dataset.action));
    tools.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      this.showArranging(false);
      this.button("more").focus();
    });
  }

  protected get isOriginal(): boolean {
    return this.draft.source === this.original;
  }

  /** Shows the cell as it stands in the reader's work. */
  update(draft: Draft): void {
    this.draft = draft;
    this.editor?.setSource(draft.source);
    this.note.textContent = KEPT[draft.kept as keyof typeof KEPT] ?? "";
    if (draft.kept) this.element.prepend(this.note);
    else this.note.remove();
    this.button("reset").hidden = this.original === undefined || this.isOriginal;
  }

  button(action: string): HTMLButtonElement {
    return find(this.tools, `[data-action="${action}"]`);
  }

  showArranging(shown: boolean): void {
    this.button("more").setAttribute("aria-expanded", String(shown));
    this.element.classList.toggle("arranging", shown);
  }

  closeEditor(): void {
    this.editor?.destroy();
    this.editor = undefined;
    this.element.classList.remove("editing");
  }

  abstract edit(at?: Point): Promise<void>;

  protected async openEditor(parent: HTMLElement, options: Omit<EditorOptions, "change">): Promise<Editor> {
    const { openEditor } = await import("../editor.ts");
    const change = (source: string): void => this.owner.edit(this.id, source);
    this.element.classList.add("editing");
    return (this.editor ??= openEditor(parent, this.draft.source, { ...options, change }));
  }

  protected press(action: string | undefined): void {
    if (action === "more") this.showArranging(!this.element.classList.contains("arranging"));
    else if (action === "edit") void this.edit();
    else if (action) this.owner.act(action, this.id);
  }
}
