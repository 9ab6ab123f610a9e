// Answers a client's requests on the main thread, one at a time and in order.
import { setTimeout as pause } from "node:timers/promises";
import { Outlet } from "./cells/outlet.js";
import { Runner } from "./cells/runner.js";
import { Compiler } from "./compiler/compiler.js";
import { complete, inspect, isComplete, type Cursor } from "./compiler/help.js";
import { searchHistory, type HistoryEntry, type HistoryQuery } from "./history.js";
import { KERNEL_INFO } from "./info.js";
import type { Message } from "./messages.js";
import type { SharedState, ToWire } from "./threads.js";

interface ExecuteRequest {
  code: string;
  silent?: boolean;
  store_history?: boolean;
  stop_on_error?: boolean;
  user_expressions?: Record<string, string>;
}

/** Time for the cells that were sent along with a failed one to arrive, and so be dropped. */
const ARRIVAL_MS = 20;

export class Server {
  private readonly compiler = new Compiler();
  private readonly outlet: Outlet;
  private readonly runner: Runner;
  private readonly history: HistoryEntry[] = [];
  private readonly queue: Message[] = [];
  private readonly dropped = new WeakSet<Message>();

  constructor(
    private readonly state: SharedState,
    private readonly post: (message: ToWire) => void,
  ) {
    this.outlet = new Outlet(post);
    this.runner = new Runner(this.compiler, this.outlet, state);
  }

  accept(request: Message): void {
    if (this.queue.push(request) === 1) void this.drain();
  }

  interrupt(): void {
    this.runner.interrupt();
  }

  private async drain(): Promise<void> {
    for (; this.queue.length > 0; this.queue.shift()) {
      const [request] = this.queue;
      const send = (kind: "publish" | "reply", type: string, content: object): void =>
        this.post({ kind, type, content: JSON.stringify(content), request });
      send("publish", "status", { execution_state: "busy" });
      const content = await this.answer(request).catch((error: Error) => {
        return { status: "error", ename: error.name, evalue: error.message, traceback: [String(error)] };
      });
      if (content) send("reply", request.header.msg_type.replace(/request$/, "reply"), content);
      send("publish", "status", { execution_state: "idle" });
    }
  }

  private async answer(request: Message): Promise<object | undefined> {
    const { compiler, state } = this;
    const cursor = request.content as Cursor;
    switch (request.header.msg_type) {
      case "kernel_info_request":
        return KERNEL_INFO;
      case "execute_request":
        if (this.dropped.has(request)) return { status: "aborted", execution_count: this.history.length };
        return this.execute(request as Message<ExecuteRequest>);
      case "complete_request":
        return state.shield(() => complete(compiler, cursor));
      case "inspect_request":
        return state.shield(() => inspect(compiler, cursor));
      case "is_complete_request":
        return isComplete(cursor.code);
      case "history_request":
        return { status: "ok", history: searchHistory(this.history, request.content as HistoryQuery) };
      case "comm_info_request":
        return { status: "ok", comms: {} };
      default:
        return undefined;
    }
  }

  private async execute(request: Message<ExecuteRequest>): Promise<object> {
    const { code, silent = false, store_history = true, stop_on_error = true } = request.content;
    const entry: HistoryEntry = { count: this.history.length + 1, code, result: null };
    const counted = store_history && !silent;
    if (counted) this.history.push(entry);
    const execution_count = this.history.length;

    await this.runner.rested;
    this.outlet.open(request, silent);
    this.outlet.publish("execute_input", { code, execution_count });
    const { result, failure } = request.metadata.kcspChecks
      ? await this.runner.runChecks(code)
      : await this.runner.run(code, counted ? `Cell [${execution_count}]` : "Code");
    if (failure) {
      this.outlet.publish("error", failure);
      if (stop_on_error && !silent) {
        await pause(ARRIVAL_MS);
        for (const waiting of this.queue) this.dropped.add(waiting);
      }
      return { status: "error", execution_count, ...failure };
    }
    if (result) this.outlet.publish("execute_result", { execution_count, data: result, metadata: {} });
    entry.result = (result?.["text/plain"] as string | undefined) ?? null;
    const user_expressions = await this.evaluate(request.content.user_expressions ?? {});
    return { status: "ok", execution_count, payload: [], user_expressions };
  }

  private async evaluate(expressions: Record<string, string>): Promise<object> {
    const values: Record<string, object> = {};
    for (const [name, code] of Object.entries(expressions)) {
      const { result = {}, failure } = await this.runner.run(code, "Expression");
      values[name] = failure ? { status: "error", ...failure } : { status: "ok", data: result, metadata: {} };
    }
    return values;
  }
}
