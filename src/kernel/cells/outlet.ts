// Sends what cells print and display to the cell that is running, or else to the one that ran last.
import { StringDecoder } from "node:string_decoder";
import { setHost } from "../../notebook/host.js";
import { onTslabDisplay } from "../compiler/tslab.js";
import type { Message } from "../messages.js";
import type { ToWire } from "../threads.js";

export class Outlet {
  /** Set while an interrupted cell winds down. */
  muted = false;
  /** How many messages have added to this cell's output. */
  additions = 0;
  private request?: Message;

  /** Takes over the process's output. */
  constructor(private readonly post: (message: ToWire) => void) {
    for (const name of ["stdout", "stderr"] as const) {
      const decoder = new StringDecoder();
      process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
        this.write(name, typeof chunk === "string" ? chunk : decoder.write(chunk));
        const done = rest.at(-1);
        if (typeof done === "function") done();
        return true;
      };
    }
    console.clear = () => this.publish("clear_output", { wait: true });
    setHost({ display: (data) => this.publish("display_data", { data, metadata: {} }) });
    onTslabDisplay((content, update) => this.publish(update ? "update_display_data" : "display_data", content));
  }

  /** Turns to a new cell. A silent one has no output. */
  open(request: Message, silent: boolean): void {
    // Only the header is needed, and the request is copied to the other thread with every line.
    this.request = silent ? undefined : { ...request, route: [], parent: {}, metadata: {}, content: {} };
    this.additions = 0;
  }

  write(name: "stdout" | "stderr", text: string): void {
    if (!this.request || this.muted || text === "") return;
    this.additions++;
    this.post({ kind: "stream", name, text, request: this.request });
  }

  publish(type: string, content: object): void {
    if (!this.request || this.muted) return;
    if (type === "display_data") this.additions++;
    this.post({ kind: "publish", type, content: JSON.stringify(content), request: this.request });
  }
}
