// One run of one cell in the worker: its output, the solves that it starts, and stopping it gently.
import { inspect } from "node-inspect-extracted";
import type { Render } from "kcsp/controls";
import type { Output } from "kcsp/ipynb";
import { bundleOf } from "kcsp/notebook";
import { summarise, type Result, type Watcher } from "kcsp/solver";
import type { DataFile } from "../work/files.ts";
import { CellOutput } from "./cell-output.ts";
import type { Linked } from "./dependencies.ts";
import { placeIn, placesOf, type Place } from "./places.ts";
import type { Scope, Trail } from "./scope.ts";

export type Ending = "done" | "failed" | "stopped";

/** What the worker tells the page about the cell with this id. */
export type News = { id: string } & (
  | { kind: "start"; stamp: string }
  | { kind: "output"; output: Output }
  | { kind: "progress"; text: string; summary: string }
  | { kind: "solved"; exercise: string }
  | { kind: "file"; name: string; file: DataFile }
  | { kind: "end"; ending: Ending; places: Place[] }
);

class Interrupted extends Error {}

/** A solve that is over sooner than this shows no progress. */
const QUIET_MS = 500;

export class CellRun {
  readonly output: CellOutput;
  readonly trail: Trail = { line: 1, set: new Set() };
  /** For each output with controls, in order: what draws its frames. */
  readonly renders: (Render | undefined)[] = [];
  /** Work that keeps the cell open, though the cell did not await it. */
  readonly unfinished: Promise<void>[] = [];
  /** The cell's timers, which Stop cancels. */
  readonly timers: number[] = [];
  places: Place[] = [];
  private readonly stopping = new AbortController();
  readonly signal = this.stopping.signal;
  /** The solves that are under way. */
  private readonly solves = new Set<Watcher>();

  constructor(
    readonly cell: Linked,
    private readonly cells: Linked[],
    readonly tell: (news: News) => void,
  ) {
    this.output = new CellOutput((output) => tell({ id: cell.id, kind: "output", output }));
  }

  async perform(scope: Scope): Promise<Ending> {
    // A cell that waits for one of its cancelled timers never wakes. One that is solving ends by itself.
    const isAsleep = (): boolean => this.timers.length > 0 && this.solves.size === 0;
    const abandoned = new Promise<never>((_, reject) =>
      this.signal.addEventListener("abort", () => isAsleep() && reject(new Interrupted())),
    );
    try {
      await Promise.race([this.evaluate(scope), abandoned]);
      return this.signal.aborted ? "stopped" : "done";
    } catch (error) {
      if (this.signal.aborted) return "stopped";
      const line = (error as { loc?: { line?: number } } | undefined)?.loc?.line ?? this.trail.line;
      this.places = this.report(error, placeIn(this.cell.id, this.cell.source, line));
      return "failed";
    } finally {
      this.output.flush();
    }
  }

  stop(): void {
    this.timers.forEach(clearTimeout);
    this.stopping.abort();
  }

  /** Shows an error, with the lines of the cells that led to it. */
  report(error: unknown, statement?: Place): Place[] {
    if (error instanceof Interrupted) return [];
    const places = placesOf(error, statement);
    const [ename, message] = error instanceof Error ? [error.name, error.message] : ["Uncaught", inspect(error)];
    const evalue = error instanceof SyntaxError ? message.replace(/ \(\d+:\d+\)$/, "") : message;
    const lines = places.map(({ id, line, code }) => `  at line ${line}${this.whichCell(id)}: ${code.trim()}`);
    this.output.insist({ output_type: "error", ename, evalue, traceback: [`${ename}: ${evalue}`, ...lines] });
    return places;
  }

  /** Follows a solve that the cell has begun. */
  watcher(): Watcher {
    const started = performance.now();
    const progress = (text: string, summary: string): void =>
      this.tell({ id: this.cell.id, kind: "progress", text, summary });
    const isLong = (): boolean => performance.now() - started > QUIET_MS;
    if (this.signal.aborted) throw new Interrupted("Stopped.");
    const watcher: Watcher = {
      signal: this.signal,
      onProgress: (soFar) => {
        this.solves.add(watcher);
        if (isLong()) progress(progressOf(soFar), summarise(soFar));
      },
      onEnd: (result) => {
        this.solves.delete(watcher);
        if (isLong()) progress("", "");
        if (!this.signal.aborted) return;
        this.output.print("stdout", [summarise(result)]);
        throw new Interrupted("Stopped.");
      },
    };
    return watcher;
  }

  private async evaluate(scope: Scope): Promise<void> {
    const [last] = await scope.run(this.cell, this.trail);
    const isAwaited = last instanceof Promise && this.unfinished.length > 0;
    for (const work of this.unfinished) await work;
    if (last === undefined || last === null || isAwaited) return;
    this.output.display(bundleOf(last) ?? { "text/plain": typeof last === "string" ? last : inspect(last) }, true);
  }

  private whichCell(id: string): string {
    if (id === this.cell.id) return "";
    const index = this.cells.findIndex((cell) => cell.id === id);
    return index < 0 ? " of a deleted cell" : ` of code cell ${index + 1}`;
  }
}

function progressOf({ cost, lowerBound, stats }: Result): string {
  const best = cost === null ? "no path yet" : `best cost ${cost}`;
  return `Solving for ${stats.seconds.toFixed(1)} s: ${best}, lower bound ${Number(lowerBound.toPrecision(6))}.`;
}
