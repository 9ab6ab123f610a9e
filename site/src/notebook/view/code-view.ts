import type { Output } from "kcsp/ipynb";
import { find } from "../../shared/dom.ts";
import type { Draft } from "../work/drafts.ts";
import type { Standing } from "../work/results.ts";
import { CellView, type Owner, type Point } from "./cell-view.ts";
import { OutputBox } from "./output-box.ts";
import type { RenderFor } from "./paint.ts";

export interface CodeOwner extends Owner {
  /** The sources of the code cells above this one, and of those below. */
  codeAround(id: string): { above: string[]; below: string[] };
  renderFor(id: string, element: HTMLElement): ReturnType<RenderFor>;
}

const WORDS = {
  "": "",
  waiting: "Waiting…",
  running: "Running…",
  done: "Done.",
  failed: "Failed.",
  stopped: "Stopped.",
};

export type State = keyof typeof WORDS;

/** One code cell of the page. */
export class CodeView extends CellView {
  readonly box: OutputBox;
  state: State = "";
  outdated = false;
  private message = "";
  private readonly listing: HTMLElement;
  private readonly prerendered: Node[];
  private listed?: string;

  constructor(
    element: HTMLElement,
    draft: Draft,
    protected override readonly owner: CodeOwner,
    original: { source?: string; outputs?: Output[] },
  ) {
    super(element, find(element, ".tools"), draft, owner, original.source);
    this.listing = find(element, ".code pre");
    this.prerendered = [...this.listing.childNodes];
    this.listed = original.source;
    this.box = new OutputBox(find(element, ".outputs"), (each) => owner.renderFor(this.id, each), original.outputs);
    this.listing.addEventListener("click", ({ clientX: x, clientY: y }) => {
      if (getSelection()?.isCollapsed) void this.edit({ x, y });
    });
    this.listing.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      this.press(event.shiftKey ? "run" : "edit");
    });
  }

  get busy(): boolean {
    return this.state === "waiting" || this.state === "running";
  }

  override update(draft: Draft): void {
    if (draft.source !== this.draft.source && !this.busy) this.setState("");
    super.update(draft);
    if (!this.editor && this.listed !== draft.source) this.list();
  }

  override closeEditor(): void {
    super.closeEditor();
    this.list();
  }

  async edit(at?: Point): Promise<void> {
    const around = (): { above: string[]; below: string[] } => this.owner.codeAround(this.id);
    const editor = await this.openEditor(find(this.element, ".code"), {
      run: () => this.press("run"),
      context: () => [...around().above, ...around().below],
      cellsAbove: () => around().above.length,
    });
    editor.focus(at);
  }

  /** Marks the line at which a run failed, if the editor is open, and unfolds the code. */
  markError(line: number | undefined): void {
    this.editor?.markError(line);
    if (line !== undefined) this.unfold();
  }

  setState(state: State, message: string = WORDS[state]): void {
    const focused = document.activeElement;
    [this.state, this.message] = [state, message];
    if (state) this.element.dataset.state = state;
    else delete this.element.dataset.state;
    [this.button("run").hidden, this.button("stop").hidden] = [this.busy, !this.busy];
    if (focused instanceof HTMLElement && focused.hidden) this.button(this.busy ? "stop" : "run").focus();
    this.showProgress("");
    this.showStatus();
  }

  /** Apart from the status, so that a screen reader does not read out every change. */
  showProgress(text: string): void {
    find(this.tools, ".solving").textContent = text;
  }

  showStanding({ result, outdated }: Standing): void {
    if (this.busy) return;
    this.outdated = outdated;
    this.box.show(result?.outputs);
    this.showStatus();
  }

  private showStatus(): void {
    const isMarked = this.outdated && !this.busy;
    const words = isMarked && this.state !== "stopped" && this.state !== "failed" ? "Out of date." : this.message;
    const status = find(this.tools, "[role=status]");
    this.element.classList.toggle("outdated", isMarked);
    if (status.textContent !== words) status.textContent = words;
  }

  private unfold(): void {
    this.element.querySelector(":scope > details")?.setAttribute("open", "");
  }

  private list(): void {
    const source = (this.listed = this.draft.source);
    if (this.isOriginal) return this.listing.replaceChildren(...this.prerendered);
    this.unfold();
    this.listing.textContent = source;
    import("./highlight.ts")
      .then(({ highlighted }) => this.listed === source && this.listing.replaceChildren(highlighted(source)))
      .catch(() => undefined); // Plain text will do.
  }
}
