// Calls functions in a worker. The worker starts on first use, and again after it has been ended.

export interface Context<News = unknown> {
  signal: AbortSignal;
  /** Sends news to the caller while the call is under way. */
  tell(news: News): void;
}

export type Request = { id: number; name: string; input: unknown } | { id: number };
export type Reply = { id: number; news?: unknown; value?: unknown; error?: string };

/** A worker's first message. It loads its code after it has started, and would miss a request that came sooner. */
export const READY = "ready";

/** The worker was ended before it answered. */
export class Ended extends Error {}

type Handler = (input: never, context: Context<never>) => unknown;

interface Pending {
  resolve(value: never): void;
  reject(error: Error): void;
  hear?(news: never): void;
}

/** How long a cancelled call may take to wind down by itself. */
const GRACE_MS = 400;
const NOT_LOADED = "The solver could not be loaded. Check your connection and try again.";

export class Remote<Handlers extends Record<keyof Handlers, Handler>> {
  private worker?: Worker;
  private readonly pending = new Map<number, Pending>();
  /** The requests that wait for the worker to be ready, until it is. */
  private unsent?: Request[];
  private calls = 0;

  constructor(private readonly start: () => Worker) {}

  call<Name extends keyof Handlers & string>(
    name: Name,
    input: Parameters<Handlers[Name]>[0],
    hear?: (news: never) => void,
  ): Promise<Awaited<ReturnType<Handlers[Name]>>> {
    const id = ++this.calls;
    return new Promise((resolve, reject) => {
      this.pending.set(id, { resolve, reject, hear });
      this.worker ??= this.connect();
      this.send({ id, name, input });
    });
  }

  /** Asks the calls under way to stop, and ends the worker if they do not. Resolves once they are over. */
  async cancel(): Promise<void> {
    const ids = [...this.pending.keys()];
    for (const id of ids) this.send({ id });
    for (let waited = 0; ids.some((id) => this.pending.has(id)); waited += 20) {
      if (waited >= GRACE_MS) this.end();
      else await new Promise((resume) => setTimeout(resume, 20));
    }
  }

  end(reason: Error = new Ended("Stopped.")): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.pending.values()) reject(reason);
    this.pending.clear();
  }

  private send(request: Request): void {
    // Copied as posting would, since the caller may go on to change its input.
    if (this.unsent) this.unsent.push(structuredClone(request));
    else this.worker?.postMessage(request);
  }

  private flush(): void {
    const requests = this.unsent ?? [];
    this.unsent = undefined;
    for (const request of requests) this.send(request);
  }

  private connect(): Worker {
    const worker = this.start();
    this.unsent = [];
    worker.onerror = ({ message }) => this.end(new Error(this.unsent || !message ? NOT_LOADED : message));
    worker.onmessage = ({ data }: MessageEvent<Reply | typeof READY>) => {
      if (worker !== this.worker) return;
      if (data === READY) return this.flush();
      const call = this.pending.get(data?.id);
      if (call && "news" in data) return call.hear?.(data.news as never);
      this.pending.delete(data?.id);
      if (data?.error === undefined) call?.resolve(data?.value as never);
      else call?.reject(new Error(data.error));
    };
    return worker;
  }
}
