// A minimal client for Jupyter's messaging protocol: enough to run cells on the real kernel from Node alone.
import { spawn, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Dealer, Subscriber } from "zeromq";
import type { Output } from "../notebook/format.js";
import { Collector, tidied, type Displays } from "./collect.js";
import { decode, encode, newMessage, type Failure, type Message } from "./messages.js";
import { LAUNCHER } from "./spec.js";

export interface Execution {
  ok: boolean;
  /** A display among these changes if a later cell updates it. */
  outputs: Output[];
  failure?: Failure;
}

type Heard = Message<Record<string, unknown>>;

const HOST = "127.0.0.1";
const CHANNELS = ["shell", "iopub", "stdin", "control", "hb"];
const START_SECONDS = 90;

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
  private readonly displays: Displays = new Map();
  private readonly closeOnExit = (): void => this.close();
  private hear?: (message: Heard) => void;

  private constructor(cwd: string, ports: number[]) {
    const file = join(this.folder, "connection.json");
    const named = Object.fromEntries(CHANNELS.map((channel, i) => [`${channel}_port`, ports[i]]));
    writeFileSync(
      file,
      JSON.stringify({ ...named, ip: HOST, transport: "tcp", signature_scheme: "hmac-sha256", key: this.key }),
    );
    // Stored outputs must not depend on the terminal or the test runner that started us.
    const env = { ...process.env, FORCE_COLOR: undefined, NODE_OPTIONS: undefined, NODE_NO_WARNINGS: "1" };
    this.child = spawn(process.execPath, [LAUNCHER, file], {
      cwd,
      // Told of its parent, the kernel ends itself even if this process is killed outright.
      env: { ...env, JPY_PARENT_PID: String(process.pid) },
      stdio: ["ignore", "ignore", "pipe"],
    });
    process.on("exit", this.closeOnExit);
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
    const timer = setInterval(
      () => void kernel.send(newMessage("kernel_info_request", {})).catch(() => undefined),
      100,
    );
    try {
      await kernel.until(START_SECONDS, ({ content }) => content.execution_state === "idle");
      return kernel;
    } catch (error) {
      kernel.close();
      throw error;
    } finally {
      clearInterval(timer);
    }
  }

  /** Rejects if the kernel dies or the time runs out. A cell that merely fails resolves, with `ok` false. */
  execute(code: string, seconds = 60): Promise<Execution> {
    return this.perform(newMessage("execute_request", { code, silent: false, store_history: true }), seconds);
  }

  /** Like `execute`, for a cell's checks. They have `claim` in scope, and leave no output, count or variable. */
  check(code: string, seconds = 60): Promise<Execution> {
    const request = newMessage("execute_request", { code, silent: true, store_history: false });
    return this.perform({ ...request, metadata: { kcspChecks: true } }, seconds);
  }

  close(): void {
    process.off("exit", this.closeOnExit);
    this.child.kill("SIGKILL");
    this.shell.close();
    this.iopub.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async perform(request: Message, seconds: number): Promise<Execution> {
    const collector = new Collector(this.displays);
    let reply: (Failure & { status: string }) | undefined;
    let idle = false;
    const done = this.until(seconds, ({ header, parent, content }) => {
      if (parent.msg_id !== request.header.msg_id) return false;
      collector.hear(header.msg_type, content);
      if (header.msg_type === "execute_reply") reply = content as unknown as typeof reply;
      idle ||= content.execution_state === "idle";
      return idle && reply !== undefined;
    });
    await Promise.all([this.send(request), done]);
    const ok = reply?.status === "ok";
    return { ok, outputs: tidied(collector.outputs), ...(!ok && { failure: reply }) };
  }

  private send(message: Message): Promise<void> {
    return this.shell.send(encode(message, this.key));
  }

  private async listen(socket: Dealer | Subscriber): Promise<void> {
    for await (const frames of socket) {
      const message = decode(frames, this.key);
      if (message) this.hear?.(message as Heard);
    }
  }

  private until(seconds: number, isLast: (message: Heard) => boolean): Promise<void> {
    let timer: NodeJS.Timeout;
    const heard = new Promise<void>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`the kernel gave no answer within ${seconds} s.`)), 1000 * seconds);
      this.hear = (message) => isLast(message) && resolve();
    });
    return Promise.race([heard, this.died]).finally(() => clearTimeout(timer));
  }
}
