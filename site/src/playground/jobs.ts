import { Remote } from "../shared/remote.ts";
import type { handlers } from "./worker.ts";

export type Tasks = Remote<typeof handlers>;

export const newRemote = (): Tasks =>
  new Remote(() => new Worker(new URL("./worker-entry.ts", import.meta.url), { type: "module" }));

/** A worker that does one job at a time: a new one cancels the last. */
export class Jobs {
  private readonly tasks = newRemote();
  private count = 0;

  /** `wanted` says whether the job's findings still matter. `failed` hears of a failure only while they do. */
  async run(
    act: (tasks: Tasks, wanted: () => boolean) => Promise<void>,
    failed: (error: unknown) => void,
  ): Promise<void> {
    const ticket = ++this.count;
    const wanted = (): boolean => ticket === this.count;
    await this.tasks.cancel();
    try {
      if (wanted()) await act(this.tasks, wanted);
    } catch (error) {
      if (wanted()) failed(error);
    }
  }

  /** Asks the job to finish with what it has found so far. */
  stop(): void {
    void this.tasks.cancel();
  }

  /** Stops the job, whose findings no longer matter. */
  drop(): void {
    this.count++;
    this.stop();
  }
}
