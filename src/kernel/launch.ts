// Starts the kernel: `node launch.js CONNECTION_FILE`. docs/kernel.md says how its parts fit together.
import { writeSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { Server } from "./server.js";
import { SharedState, type ToMain, type ToWire, type WireData } from "./threads.js";

const CLOSE_MS = 1000;

const state = new SharedState();
const workerData: WireData = { connectionFile: process.argv[2], memory: state.memory };
const wire = new Worker(new URL("wire/index.js", import.meta.url), { workerData });

wire.on("error", (error) => {
  writeSync(2, `The kernel cannot use its connection: ${error.message}\n`);
  process.exit(1);
});

function post(message: ToWire): void {
  state.beforePost();
  wire.postMessage(message);
}

// ZeroMQ aborts the process if its thread is ended while a socket is open.
process.on("exit", () => {
  post({ kind: "close" });
  state.awaitClosed(CLOSE_MS);
});

const server = state.shield(() => new Server(state, post));

wire.on("message", (message: ToMain) => {
  if (message.kind === "request") server.accept(message.request);
  else if (message.kind === "interrupt") server.interrupt();
  else process.exit(0);
});
