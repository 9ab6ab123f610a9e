// Follows one cell's solves: shows how a long one is going, and keeps its best path in case of an interrupt.
import { randomUUID } from "node:crypto";
import { summarise } from "../../solver/summary.js";
import type { Result } from "../../solver/types.js";
import { progressOf } from "../progress-line.js";
import type { Outlet } from "./outlet.js";

/** A solve shows its progress after this long. */
const QUIET_SECONDS = 0.5;
/** An interrupted solve that is younger than this is one of many, and its path is of no interest. */
const BRIEF_SECONDS = 0.1;
const MS_BETWEEN_UPDATES = 250;
/** Some runs, such as a relaxation, report no end. They are taken to be over after this long a silence. */
const SILENCE_MS = 1000;

export class Progress {
  private readonly transient = { display_id: randomUUID() };
  private display: "absent" | "blank" | "shown" = "absent";
  private lastUpdate = -Infinity;
  private silence?: NodeJS.Timeout;
  private best?: Result;
  private closed = false;

  constructor(private readonly outlet: Outlet) {}

  report(soFar: Result): void {
    const { seconds } = soFar.stats;
    if (seconds >= BRIEF_SECONDS && soFar.cost !== null) this.best = soFar;
    if (this.closed || seconds < QUIET_SECONDS || performance.now() - this.lastUpdate < MS_BETWEEN_UPDATES) return;
    this.lastUpdate = performance.now();
    const data = { "text/plain": `Solving: ${progressOf(soFar)} · interrupt to stop` };
    this.outlet.publish(this.display === "absent" ? "display_data" : "update_display_data", this.content(data));
    this.display = "shown";
    clearTimeout(this.silence);
    this.silence = setTimeout(() => this.hide(), SILENCE_MS);
  }

  /** A solve has ended of itself. */
  end({ stats }: Result): void {
    if (stats.seconds >= BRIEF_SECONDS) this.best = undefined;
    if (stats.seconds >= QUIET_SECONDS) this.hide();
  }

  /** A solve has been stopped by an interrupt. */
  cutShort(result: Result): void {
    if (result.stats.seconds >= BRIEF_SECONDS) this.best = result;
  }

  /** The cell has ended. A solve that it did not wait for shows nothing more. */
  close(interrupted: boolean): void {
    this.hide();
    this.closed = true;
    if (interrupted && this.best) this.outlet.write("stdout", `${summarise(this.best)}\n`);
  }

  /** Jupyter cannot remove one output of several, so then the display is emptied. */
  private hide(): void {
    clearTimeout(this.silence);
    if (this.display !== "shown" || this.outlet.muted) return;
    if (this.outlet.additions === 1) {
      this.outlet.publish("clear_output", { wait: false });
      this.outlet.additions = 0;
      this.display = "absent";
    } else {
      // Jupyter Notebook 6 ignores an update that has no data at all.
      this.outlet.publish("update_display_data", this.content({ "text/plain": "" }));
      this.display = "blank";
    }
  }

  private content(data: object): object {
    return { data, metadata: {}, transient: this.transient };
  }
}
