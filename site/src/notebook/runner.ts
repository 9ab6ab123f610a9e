// The page's end of the worker: a queue of cells to run, their news, and Stop. No code runs until the reader asks.
import type { Frame, Setting } from "kcsp/controls";
import { markSolved } from "../lesson/progress.ts";
import { messageOf } from "../shared/dom.ts";
import { Ended, Remote } from "../shared/remote.ts";
import type { Ending, News } from "./run/cell-run.ts";
import type { CodeView } from "./view/code-view.ts";
import { dataFiles, folderChanges } from "./work/files.ts";
import type { Result } from "./work/results.ts";
import type { handlers } from "./worker.ts";

export interface Runnable {
  code(): { id: string; source: string }[];
  viewOf(id: string): CodeView | undefined;
  /** Resolves once the result is saved. */
  ran(id: string, result: Result): Promise<void>;
  /** The queue has started or emptied, or a cell in it has ended. */
  changed(): void;
}

/** How long a cell may take to stop by itself, before the worker is ended. */
const GRACE_MS = 1500;

export class Runner {
  private readonly remote = new Remote<typeof handlers>(() => {
    return new Worker(new URL("./worker-entry.ts", import.meta.url), { type: "module" });
  });
  private queue = Promise.resolve();
  /** Each Stop begins a new round, and the tasks of earlier rounds are dropped. */
  private round = 0;
  private readonly tasks = new Set<object>();
  private readonly marked = new Set<CodeView>();
  /** `summary` is the best so far of the solve that is under way, for when the worker has to be ended. */
  private running?: { view: CodeView; stamp: string; summary?: string };
  private endings = Promise.resolve();
  private hasFiles = false;

  constructor(
    private readonly notebook: Runnable,
    signal: AbortSignal,
  ) {
    folderChanges.addEventListener("change", () => (this.hasFiles = false), { signal });
    signal.addEventListener("abort", () => (this.round++, this.remote.end()));
  }

  get busy(): boolean {
    return this.tasks.size > 0;
  }

  run(view: CodeView): Promise<void> {
    if (view.busy) return this.queue;
    view.setState("waiting");
    return this.enqueue(async (isDropped) => {
      const culprit = isDropped() ? undefined : await this.execute(view, isDropped);
      if (culprit) view.setState("failed", "Not run: a cell that it needs, above, failed.");
      if (view.busy) view.setState("stopped");
    });
  }

  /** First asks the cell to stop, which keeps the variables. Only ending the worker gets out of an endless loop. */
  stop(): void {
    this.round++;
    if (!this.busy) return;
    const stopped = [...this.tasks];
    this.running?.view.setState("running", "Stopping…");
    this.remote.call("stop", undefined).catch(() => undefined);
    setTimeout(() => stopped.some((task) => this.tasks.has(task)) && this.remote.end(), GRACE_MS);
  }

  /** Frames for the controls with this index among a cell's. If the worker has not run the cell, it does so unseen. */
  async render(view: CodeView, index: number, settings: Setting[]): Promise<Frame[]> {
    const draw = (): Promise<Frame[] | undefined> => this.remote.call("render", { id: view.id, index, settings });
    let frames: Frame[] | undefined;
    let failure = "Run the cell to use its controls.";
    await this.enqueue(async (isDropped) => {
      try {
        if (!isDropped()) frames = await draw();
        if (frames || view.outdated || isDropped()) return;
        await this.execute(view, isDropped, view);
        if (!isDropped()) frames = await draw();
      } catch (error) {
        failure = messageOf(error);
        this.hasFiles &&= !(error instanceof Ended);
      }
    });
    if (!frames) throw new Error(failure);
    return frames;
  }

  private enqueue(task: (isDropped: () => boolean) => Promise<void>): Promise<void> {
    const round = this.round;
    this.tasks.add(task);
    this.notebook.changed();
    return (this.queue = this.queue.then(async () => {
      await task(() => round !== this.round);
      this.tasks.delete(task);
      this.notebook.changed();
    }));
  }

  /** Returns the id of a cell whose failure kept this one from running. The `unseen` cell keeps its outputs. */
  private async execute(view: CodeView, isDropped: () => boolean, unseen?: CodeView): Promise<string | undefined> {
    for (const each of this.marked) each.markError(undefined);
    this.marked.clear();
    try {
      if (!this.hasFiles) await this.remote.call("setFiles", await dataFiles.all());
      this.hasFiles = true;
      if (isDropped()) return undefined;
      const hear = (news: News): void => void (news.id === unseen?.id || this.hear(news));
      return await this.remote.call("run", { cells: this.notebook.code(), target: view.id }, hear);
    } catch (error) {
      this.hasFiles = false;
      const message = error instanceof Ended ? "Stopped. Variables are rebuilt when next needed." : messageOf(error);
      const summary = this.running?.summary;
      if (summary) this.running?.view.box.add({ output_type: "stream", name: "stdout", text: `${summary}\n` });
      if (this.running) this.end("stopped", message);
      else if (view.busy) view.setState(error instanceof Ended ? "stopped" : "failed", message);
      return undefined;
    } finally {
      await this.endings;
    }
  }

  private hear(news: News): void {
    const view = this.notebook.viewOf(news.id);
    if (news.kind === "solved") markSolved(news.exercise);
    else if (news.kind === "file") void dataFiles.put(news.name, news.file);
    else if (news.kind === "output") view?.box.add(news.output);
    else if (news.kind === "progress") {
      view?.showProgress(news.text);
      if (this.running) this.running.summary = news.summary;
    } else if (view && news.kind === "start") {
      this.running = { view, stamp: news.stamp };
      view.box.begin();
      view.setState("running");
    } else if (news.kind === "end") {
      this.end(news.ending);
      for (const { id, line } of news.places.toReversed()) {
        const culprit = this.notebook.viewOf(id);
        culprit?.markError(line);
        if (culprit) this.marked.add(culprit);
      }
    }
  }

  private end(ending: Ending, message?: string): void {
    if (!this.running) return;
    const { view, stamp } = this.running;
    const result = { outputs: view.box.outputs ?? [], stamp, stopped: ending === "stopped" };
    this.running = undefined;
    const finishing = [this.notebook.ran(view.id, result), view.box.paint()];
    this.endings = Promise.allSettled([this.endings, ...finishing]).then(() => {
      view.outdated = result.stopped;
      view.setState(ending, message);
      this.notebook.changed();
    });
  }
}
