// What the kernel's two threads share. The main thread runs cells. The wire thread holds the sockets, so that
// output flows, and an interrupt is heard, however busy a cell is.
import type { Message } from "./messages.js";

export type ToMain = { kind: "request"; request: Message } | { kind: "interrupt" } | { kind: "exit" };

/** The content is JSON text, so that a cell's unsendable value fails in that cell. */
export type ToWire =
  | { kind: "close" }
  | { kind: "stream"; name: string; text: string; request: Message }
  | { kind: "publish" | "reply"; type: string; content: string; request: Message };

export interface WireData {
  connectionFile: string;
  memory: SharedArrayBuffer;
}

/** The global through which compiled cells, and the wire thread's inspector, reach the kernel. */
export const RUNTIME = "__kcsp__";

const [PHASE, SHIELDS, CLOSED, BACKLOG] = [0, 1, 2, 3];
const MOST_BACKLOG = 200;
const BACKLOG_WAIT_MS = 20;
const PHASES = { calm: 0, asked: 1, forcing: 2 };
type Phase = keyof typeof PHASES;

/** How far an interrupt, the output and an exit have got. It is in shared memory, so it is read without yielding. */
export class SharedState {
  private readonly slots: Int32Array;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(16)) {
    this.slots = new Int32Array(memory);
  }

  get pending(): boolean {
    return Atomics.load(this.slots, PHASE) !== PHASES.calm;
  }

  get shielded(): boolean {
    return Atomics.load(this.slots, SHIELDS) > 0;
  }

  /** Says whether the phase was `from`, and so has changed. */
  move(from: Phase, to: Phase): boolean {
    return Atomics.compareExchange(this.slots, PHASE, PHASES[from], PHASES[to]) === PHASES[from];
  }

  /** Does work that must not be cut short, such as compiling or loading a package. An interrupt waits for it. */
  shield<T>(work: () => T): T {
    Atomics.add(this.slots, SHIELDS, 1);
    try {
      return work();
    } finally {
      Atomics.sub(this.slots, SHIELDS, 1);
    }
  }

  /** Waits if the wire thread is far behind, so that a loop that prints cannot bury an interrupt or fill the memory. */
  beforePost(): void {
    const backlog = Atomics.add(this.slots, BACKLOG, 1) + 1;
    if (backlog > MOST_BACKLOG) Atomics.wait(this.slots, BACKLOG, backlog, BACKLOG_WAIT_MS);
  }

  afterReceipt(): void {
    if (Atomics.sub(this.slots, BACKLOG, 1) === 1) Atomics.notify(this.slots, BACKLOG);
  }

  markClosed(): void {
    Atomics.store(this.slots, CLOSED, 1);
    Atomics.notify(this.slots, CLOSED);
  }

  /** Blocks until the wire thread has closed its sockets, or the time is up. */
  awaitClosed(ms: number): void {
    Atomics.wait(this.slots, CLOSED, 0, ms);
  }
}
