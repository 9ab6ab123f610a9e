// The playground's state, its history and its two workers. The other files here each drive one part of the page.
import type { Route } from "kcsp/solver";
import type { handlers } from "./worker.ts";
import { find, messageOf } from "../shared/dom.ts";
import { Ended, Remote } from "../shared/remote.ts";
import type { Selection } from "./sketch.ts";
import { EMPTY, type PlaygroundState } from "./state.ts";

/** "load": a different graph. "edit": the question changed. "move": only positions did. "look": only what is shown. */
export type Change = "load" | "edit" | "move" | "look";

/** Whether answers and findings are out of date after it. */
export const changesQuestion = (change: Change): boolean => change === "load" || change === "edit";

const MOST_UNDOS = 200;

const startWorker = (): Worker => new Worker(new URL("./worker-entry.ts", import.meta.url), { type: "module" });

export class App {
  state: PlaygroundState = EMPTY;
  selection: Selection;
  /** The route drawn in bold, with any notes beside its vertices. */
  shown: { route?: Pick<Route, "path" | "edges">; notes?: Record<string, string> } = {};
  /** One worker draws, so that the picture keeps up while the other is busy solving. */
  readonly drawer = new Remote<typeof handlers>(startWorker);
  readonly solver = new Remote<typeof handlers>(startWorker);
  readonly past: [PlaygroundState, Change][] = [];
  readonly future: [PlaygroundState, Change][] = [];
  private readonly listeners: ((change: Change) => void)[] = [];
  private jobs = 0;

  constructor(readonly root: HTMLElement) {}

  find<T extends Element = HTMLElement>(selector: string): T {
    return find<T>(this.root, selector);
  }

  onAction(action: string, act: (button: HTMLElement) => unknown): void {
    for (const button of this.root.querySelectorAll<HTMLElement>(`[data-action="${action}"]`))
      button.addEventListener("click", () => act(button));
  }

  onChange(listener: (change: Change) => void): void {
    this.listeners.push(listener);
  }

  announce(change: Change): void {
    if (changesQuestion(change)) this.shown = {};
    for (const listener of this.listeners) listener(change);
  }

  notify(message: string, isError = false): void {
    const notice = this.find("#notice");
    notice.textContent = message;
    notice.classList.toggle("error", isError);
    if (isError) notice.scrollIntoView({ block: "nearest" });
  }

  /** Applies an edit, or says why it cannot be made. With `merge` it shares one undo with the edit before. */
  commit(edit: (state: PlaygroundState) => PlaygroundState, change: Change = "edit", merge = false): boolean {
    try {
      const state = edit(this.state);
      if (!merge && this.past.push([this.state, change]) > MOST_UNDOS) this.past.shift();
      this.future.length = 0;
      this.state = state;
    } catch (error) {
      this.notify(messageOf(error), true);
      return false;
    }
    if (change === "load") this.selection = undefined;
    this.notify("");
    this.announce(change);
    return true;
  }

  travel(direction: "undo" | "redo"): void {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    const [state, change] = from.pop() ?? [];
    if (!state || !change) return;
    to.push([this.state, change]);
    [this.state, this.selection] = [state, undefined];
    this.announce(change);
  }

  select(selection: Selection): void {
    this.selection = selection;
    this.announce("look");
  }

  /**
   * Runs one job on the solver at a time: a new one cancels the last. `wanted` says whether the job's findings
   * still matter. Failures are written to `status`.
   */
  async job(status: HTMLElement, act: (wanted: () => boolean) => Promise<void>): Promise<void> {
    const ticket = ++this.jobs;
    const wanted = (): boolean => ticket === this.jobs;
    await this.solver.cancel();
    if (!wanted()) return;
    this.setBusy(true);
    try {
      await act(wanted);
    } catch (error) {
      if (wanted() || error instanceof Ended) status.textContent = wanted() ? messageOf(error) : "";
    } finally {
      if (wanted()) this.setBusy(false);
    }
  }

  private setBusy(busy: boolean): void {
    this.find("progress").hidden = !busy;
    this.find<HTMLButtonElement>('[data-action="cancel"]').disabled = !busy;
  }
}
