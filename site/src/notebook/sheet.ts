// The cells in the page. It keeps their views in step with the reader's work, and carries out their buttons.
import type { Render } from "kcsp/controls";
import { closest, copyOfTemplate, latestOnly } from "../shared/dom.ts";
import { Runner } from "./runner.ts";
import type { CellView } from "./view/cell-view.ts";
import { CodeView, type CodeOwner } from "./view/code-view.ts";
import { TextView } from "./view/text-view.ts";
import { byId, idsOf, type CellType, type Draft } from "./work/drafts.ts";
import { folderChanges } from "./work/files.ts";
import type { FileCell } from "./work/ipynb.ts";
import { codeOf, Results, type Result } from "./work/results.ts";
import { workKey, type SavedCells } from "./work/work.ts";

export interface SheetOptions {
  /** The name under which the work is saved. */
  name: string;
  work: SavedCells;
  /** Holds the cells. A lesson's are in it already. */
  container: HTMLElement;
  /** The cells of an opened notebook, with their outputs and attachments. */
  opened?: FileCell[];
  canRun: boolean;
  /** Aborted when another notebook takes this one's place. */
  signal: AbortSignal;
}

/** Fires "change" whenever anything does, and "act" when the reader has done something that can be undone. */
export class Sheet extends EventTarget implements CodeOwner {
  readonly work: SavedCells;
  readonly results: Results;
  readonly runner: Runner;
  private readonly views = new Map<string, CellView>();

  constructor(readonly options: SheetOptions) {
    super();
    const { name, work, container, signal } = options;
    this.work = work;
    this.results = new Results(name, work);
    this.runner = new Runner(this, signal);
    const originals = byId(work.originals);
    for (const element of [...container.children] as HTMLElement[]) {
      const original = originals.get(element.dataset.cell ?? "");
      if (original) this.addView(original, element);
    }
    const catchUp = (): void => (work.catchUp(), this.update());
    addEventListener("storage", ({ key }) => key === workKey(name) && catchUp(), { signal });
    addEventListener("pageshow", ({ persisted }) => persisted && catchUp(), { signal });
    folderChanges.addEventListener("change", () => (this.results.filesChanged(), this.changed()), { signal });
    container.addEventListener("click", (event) => this.select(closest(event, "[data-cell]")), { signal });
    this.update();
  }

  get codeViews(): CodeView[] {
    return this.code().flatMap(({ id }) => this.viewOf(id) ?? []);
  }

  code(): Draft[] {
    return codeOf(this.work.cells);
  }

  viewOf(id: string): CodeView | undefined {
    const view = this.views.get(id);
    return view instanceof CodeView ? view : undefined;
  }

  codeAround(id: string): { above: string[]; below: string[] } {
    const sources = this.code().map(({ source }) => source);
    const index = idsOf(this.code()).indexOf(id);
    return { above: sources.slice(0, index), below: sources.slice(index + 1) };
  }

  /** The stored controls of an opened notebook never run its code. */
  renderFor(id: string, element: HTMLElement): Render | undefined {
    const view = this.viewOf(id);
    if (!view || (this.options.opened && !view.box.outputs)) return undefined;
    return (settings) => this.runner.render(view, view.box.controls.indexOf(element), settings);
  }

  ran(id: string, result: Result): Promise<void> {
    return this.results.set(id, result);
  }

  edit(id: string, source: string): void {
    this.work.edit(id, source);
    this.update();
  }

  act(action: string, id: string): void {
    const code = this.viewOf(id);
    if (action === "run") return void (code && this.options.canRun && this.runner.run(code));
    if (action === "stop") return this.runner.stop();
    if (action === "add-code" || action === "add-text")
      return this.add(action === "add-code" ? "code" : "markdown", id);
    const index = idsOf(this.work.cells).indexOf(id);
    if (action === "delete") this.work.delete(id);
    else if (action === "reset") this.work.reset(id);
    else this.work.move(id, action === "up" ? -1 : 1);
    this.acted();
    const view = this.views.get(action === "delete" ? (this.work.cells[index] ?? this.work.cells.at(-1))?.id : id);
    if (action === "reset") view?.closeEditor();
    view?.button(action === "up" || action === "down" ? action : "more").focus();
  }

  add(type: CellType, after: string | undefined): void {
    const id = this.work.add(type, after);
    this.acted();
    this.select(this.views.get(id)?.element);
    void this.views.get(id)?.edit();
  }

  /** Shows what the reader has just done to the work. */
  acted(): void {
    this.update();
    this.dispatchEvent(new Event("act"));
  }

  changed(): void {
    this.dispatchEvent(new Event("change"));
    this.showStandings();
  }

  private readonly showStandings = latestOnly(async () => {
    const standings = await this.results.standings();
    for (const view of this.codeViews) view.showStanding(standings.get(view.id) ?? { outdated: false });
    this.dispatchEvent(new Event("change"));
  });

  private update(): void {
    const { container } = this.options;
    const present = byId(this.work.cells);
    for (const { id, element } of this.views.values()) if (!present.has(id)) element.remove();
    this.work.cells.forEach((draft, index) => {
      const view = this.views.get(draft.id) ?? this.addView(draft);
      if (container.children[index] !== view.element)
        container.insertBefore(view.element, container.children[index] ?? null);
      view.update(draft);
    });
    this.changed();
  }

  private addView(draft: Draft, prerendered?: HTMLElement): CellView {
    const { outputs, attachments } = this.options.opened?.find(({ id }) => id === draft.id) ?? {};
    const original = { source: prerendered && draft.source, outputs, attachments };
    const view =
      draft.type === "code"
        ? new CodeView(prerendered ?? copyOfTemplate("code-cell"), draft, this, original)
        : new TextView(prerendered ?? copyOfTemplate("text-cell"), draft, this, original);
    if (view instanceof CodeView) view.button("run").disabled = !this.options.canRun;
    this.views.set(draft.id, view);
    return view;
  }

  /** A touch screen cannot hover, so a tap on a cell shows its tools. */
  private select(element: HTMLElement | null | undefined): void {
    if (!element?.isConnected) return;
    for (const view of this.views.values()) {
      view.element.classList.toggle("selected", view.element === element);
      if (view.element !== element) view.showArranging(false);
    }
  }
}
