// A minimal client for Jupyter's messaging protocol: enough to run cells on the real kernel from Node alone.
import { spawn, type ChildProcess } from "node:child_process";
import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Dealer, Subscriber } from "zeromq";
import { appendOutput, type Output } from "../notebook/format.js";
import { LAUNCHER } from "./spec.js";

export interface Execution {
  ok: boolean;
  outputs: Output[];
}

interface Message {
  type: string;
  parent: string;
  content: { status?: string; execution_state?: string; name: string; text: string; data: Record<string, string> };
}

const HOST = "127.0.0.1";
const DELIMITER = "<IDS|MSG>";
const CHANNELS = ["shell", "iopub", "stdin", "control", "hb"];
const START_SECONDS = 90;
/** After a failure, tslab aborts whatever it is sent in the next 200 ms. */
const RECOVERY_MS = 250;

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

export class Kernel {
  private readonly shell = new Dealer({ linger: 0 });
  private readonly iopub = new Subscriber({ linger: 0, receiveHighWaterMark: 0 });
  private readonly key = randomUUID();
  private readonly folder = mkdtempSync(join(tmpdir(), "kcsp-kernel-"));
  private readonly child: ChildProcess;
  private readonly died: Promise<never>;
  private hear?: (message: Message) => void;

  private constructor(cwd: string, ports: number[]) {
    const file = join(this.folder, "connection.json");
    const named = Object.fromEntries(CHANNELS.map((channel, i) => [`${channel}_port`, ports[i]]));
    writeFileSync(
      file,
      JSON.stringify({ ...named, ip: HOST, transport: "tcp", signature_scheme: "hmac-sha256", key: this.key }),
    );
    // Stored outputs must not depend on the terminal or the test runner that started us.
    const env = { ...process.env, FORCE_COLOR: undefined, NODE_OPTIONS: undefined, NODE_NO_WARNINGS: "1" };
    this.child = spawn(process.execPath, [LAUNCHER, file], { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
    let log = "";
    this.child.stderr?.on("data", (chunk) => (log += chunk));
    this.died = once(this.child, "close").then(([code, signal]) => {
      throw new Error(`the kernel exited (${signal ?? code}). ${log.slice(-2000)}`.trim());
    });
    this.died.catch(() => undefined);
    this.shell.connect(`tcp://${HOST}:${ports[0]}`);
    this.iopub.connect(`tcp://${HOST}:${ports[1]}`);
    this.iopub.subscribe();
    for (const socket of [this.shell, this.iopub]) void this.listen(socket);
  }

  /** Cells import packages as a file in `cwd` would. */
  static async start(cwd: string): Promise<Kernel> {
    const kernel = new Kernel(cwd, await freePorts(CHANNELS.length));
    // A subscription takes a moment to join, so ask until an answer is heard on it.
    const timer = setInterval(() => void kernel.send("kernel_info_request", {}).catch(() => undefined), 200);
    try {
      await kernel.until(START_SECONDS, (message) => message.type === "status");
      return kernel;
    } catch (error) {
      kernel.close();
      throw error;
    } finally {
      clearInterval(timer);
    }
  }

  /** Rejects if the kernel dies or the time runs out. A cell that merely fails resolves, with `ok` false. */
  async execute(code: string, seconds = 60): Promise<Execution> {
    const id = randomUUID();
    const outputs: Output[] = [];
    let status: string | undefined;
    let idle = false;
    const done = this.until(seconds, ({ type, parent, content }) => {
      if (parent !== id) return false;
      if (type === "stream") appendOutput(outputs, { output_type: "stream", name: content.name, text: content.text });
      if (type === "display_data")
        appendOutput(outputs, { output_type: "display_data", data: content.data, metadata: {} });
      if (type === "execute_reply") status = content.status;
      idle ||= content.execution_state === "idle";
      return idle && status !== undefined;
    });
    await Promise.all([this.send("execute_request", { code, silent: false, store_history: true }, id), done]);
    if (status !== "ok") await new Promise((resume) => setTimeout(resume, RECOVERY_MS));
    return { ok: status === "ok", outputs };
  }

  close(): void {
    this.child.kill("SIGKILL");
    this.shell.close();
    this.iopub.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private send(type: string, content: object, id: string = randomUUID()): Promise<void> {
    const header = { msg_id: id, msg_type: type, session: this.folder, username: "kcsp", version: "5.3" };
    const parts = [header, {}, {}, content].map((part) => JSON.stringify(part));
    const signature = createHmac("sha256", this.key).update(parts.join("")).digest("hex");
    return this.shell.send([DELIMITER, signature, ...parts]);
  }

  private async listen(socket: Dealer | Subscriber): Promise<void> {
    for await (const frames of socket) {
      const texts = frames.map(String);
      const [header, parent, , content] = texts.slice(texts.indexOf(DELIMITER) + 2).map((text) => JSON.parse(text));
      this.hear?.({ type: header.msg_type, parent: parent.msg_id, content });
    }
  }

  private until(seconds: number, isLast: (message: Message) => boolean): Promise<void> {
    let timer: NodeJS.Timeout;
    const heard = new Promise<void>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`the kernel gave no answer within ${seconds} s.`)), 1000 * seconds);
      this.hear = (message) => isLast(message) && resolve();
    });
    return Promise.race([heard, this.died]).finally(() => clearTimeout(timer));
  }
}
