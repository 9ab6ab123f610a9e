// What compiled cells call, so that nothing of an interrupted cell runs on. compiler/rewrite.ts adds the calls.
import { promisify } from "node:util";
import { Interrupted, type Activity } from "./activity.js";

const forEver = (): Promise<never> => new Promise(() => undefined);

export class Runtime {
  /** Cells get these in place of Node's, so that an interrupt can cancel their timers. */
  readonly timers = {
    setTimeout: this.tracked(setTimeout, clearTimeout, false),
    setInterval: this.tracked(setInterval, clearInterval, true),
    setImmediate: this.tracked(setImmediate, clearImmediate, false),
  };

  /** `activity` is replaced for each cell. */
  constructor(public activity: Activity) {}

  reach(line: number): void {
    this.activity.line = line;
  }

  /** Settles as the value does, unless the cell is interrupted first. Not even a `catch` can then go on. */
  async guard(value: unknown, line?: number): Promise<unknown> {
    const { activity } = this;
    if (line !== undefined) activity.line = line;
    try {
      const result = await value;
      this.activity.poll();
      if (!activity.stopped) return result;
    } catch (error) {
      if (!activity.stopped) throw error;
    }
    return forEver();
  }

  guardIfPromise(value: unknown): unknown {
    return value instanceof Promise ? this.guard(value) : value;
  }

  async *guardEach(items: AsyncIterable<unknown> | Iterable<unknown>): AsyncIterable<unknown> {
    const { activity } = this;
    try {
      for await (const item of items) {
        this.activity.poll();
        if (activity.stopped) break;
        yield item;
      }
    } catch (error) {
      if (!activity.stopped) throw error;
    }
    if (activity.stopped) await forEver();
  }

  /** Stands in for `Object.defineProperty`, with which an imported name could never be declared again. */
  define(variables: Record<string, unknown>, name: string, { get }: PropertyDescriptor): void {
    if (get) variables[name] = get();
  }

  /** Called by the wire thread, in the middle of the script that it is about to end. */
  beforeForce(): void {
    const error = new Interrupted();
    this.activity.forced ??= error;
    this.activity.stop();
    // Node aborts if a timer's callback neither returns nor throws. Reporting an uncaught error clears its record.
    (process as unknown as { _fatalException(error: Error): void })._fatalException(error);
  }

  private tracked<Timer>(start: (run: () => void) => Timer, cancel: (timer: Timer) => void, repeats: boolean): object {
    const startTracked = (callback: (...values: unknown[]) => void, ...rest: unknown[]): Timer => {
      const { timers } = this.activity;
      function run(this: unknown, ...values: unknown[]): void {
        if (!repeats) timers.delete(timer);
        callback.apply(this, values);
      }
      const timer: Timer = Reflect.apply(start, undefined, [typeof callback === "function" ? run : callback, ...rest]);
      timers.set(timer, () => cancel(timer));
      return timer;
    };
    return Object.assign(startTracked, { [promisify.custom]: Reflect.get(start, promisify.custom) });
  }
}
