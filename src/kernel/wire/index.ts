// The wire thread: holds the kernel's sockets, answers what cannot wait for a cell, and passes the rest on.
import { readFileSync } from "node:fs";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { Publisher, Router } from "zeromq";
import { KERNEL_INFO } from "../info.js";
import { decode, encode, newMessage, type Message } from "../messages.js";
import { SharedState, type ToMain, type ToWire, type WireData } from "../threads.js";
import { Broadcast } from "./broadcast.js";
import { interrupt } from "./interrupt.js";

/** Closing a socket can lose what was just sent on it, so the reply to a shutdown is given time to leave. */
const DELIVERY_MS = 200;
/** A kernel that has not ended this long after a shutdown is killed. */
const EXIT_MS = 5000;
const MS_BETWEEN_PARENT_CHECKS = 500;

const { connectionFile, memory } = workerData as WireData;
const connection = JSON.parse(readFileSync(connectionFile, "utf8"));
const state = new SharedState(memory);

// A socket refuses a send while another waits. With no time-out and no high-water mark, none ever waits.
const options = { sendTimeout: 0, sendHighWaterMark: 0, linger: 200 };
const [shell, control, stdin, hb] = Array.from({ length: 4 }, () => new Router(options));
const iopub = new Publisher(options);
const sockets = { iopub, shell, control, stdin, hb };

function send(socket: Router | Publisher, message: Message): void {
  if (!socket.closed) void socket.send(encode(message, connection.key));
}

const broadcast = new Broadcast((message) => send(iopub, { ...message, route: [] }));
const tellMain = (message: ToMain): void => parentPort?.postMessage(message);
const interruptMain = (): void => void interrupt(state, () => tellMain({ kind: "interrupt" }));
const die = (): void => void process.kill(process.pid, "SIGKILL");

function answer(socket: Router, request: Message, content: object): void {
  broadcast.publish("status", { execution_state: "busy" }, request);
  send(socket, newMessage(request.header.msg_type.replace(/request$/, "reply"), content, request));
  broadcast.publish("status", { execution_state: "idle" }, request);
}

function closeSockets(): void {
  for (const socket of Object.values(sockets)) socket.close();
}

function hear(socket: Router, request: Message): void {
  const type = request.header.msg_type;
  if (type === "interrupt_request") {
    interruptMain();
    answer(socket, request, { status: "ok" });
  } else if (type === "shutdown_request") {
    answer(socket, request, { status: "ok", restart: Boolean((request.content as { restart?: boolean }).restart) });
    interruptMain();
    setTimeout(() => tellMain({ kind: "exit" }), DELIVERY_MS);
    setTimeout(die, EXIT_MS);
  } else if (socket === shell) tellMain({ kind: "request", request });
  else if (type === "kernel_info_request") answer(socket, request, KERNEL_INFO);
}

async function listen(socket: Router): Promise<void> {
  for await (const frames of socket) {
    const request = decode(frames, connection.key);
    if (request) hear(socket, request);
  }
}

async function echoHeartbeats(): Promise<void> {
  for await (const frames of hb) await hb.send(frames);
}

parentPort?.on("message", (message: ToWire) => {
  state.afterReceipt();
  if (message.kind === "close") {
    broadcast.flush();
    closeSockets();
    setImmediate(() => state.markClosed());
  } else if (message.kind === "stream") broadcast.write(message.name, message.text, message.request);
  else if (message.kind === "publish") broadcast.publish(message.type, JSON.parse(message.content), message.request);
  else {
    broadcast.flush();
    send(shell, newMessage(message.type, JSON.parse(message.content), message.request));
  }
});

// Whoever starts a kernel that should not outlive it sets this variable.
if (process.env.JPY_PARENT_PID) {
  // On Windows it holds a handle, not a process id.
  const parent = process.platform === "win32" ? process.ppid : Number(process.env.JPY_PARENT_PID);
  setInterval(() => {
    try {
      process.kill(parent, 0);
    } catch {
      die();
    }
  }, MS_BETWEEN_PARENT_CHECKS);
}

// A request is not read until SIGINT is caught, so a client that has had an answer can always interrupt.
await new Promise<void>((ready) => {
  const watcher = new Worker(new URL("sigint.js", import.meta.url));
  watcher.on("message", (news) => (news === "ready" ? ready() : interruptMain()));
});
for (const [name, socket] of Object.entries(sockets)) {
  const { transport, ip } = connection;
  await socket.bind(`${transport}://${ip}${transport === "ipc" ? "-" : ":"}${connection[`${name}_port`]}`);
}
broadcast.publish("status", { execution_state: "starting" });
await Promise.all([listen(shell), listen(control), echoHeartbeats()]);
