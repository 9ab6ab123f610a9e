import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { registerKernel } from "../../dist/kernel/spec.js";
import { jupyterPython } from "./jupyter.js";
import { FOLDER } from "./lessons.js";

/** Starts the kernel through Jupyter's own client, registered in `data`. Mode "signal" is how 0.1 registered it. */
export function startJupyterKernel(data, mode = "message") {
  const file = join(registerKernel(data), "kernel.json");
  if (mode === "signal")
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), interrupt_mode: undefined }));
  const [python, ...flags] = jupyterPython();
  const bridge = spawn(python, [...flags, join(import.meta.dirname, "jupyter-bridge.py")], {
    cwd: FOLDER,
    env: { ...process.env, JUPYTER_DATA_DIR: data, FORCE_COLOR: undefined },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const closed = once(bridge, "close");
  const answers = createInterface(bridge.stdout)[Symbol.asyncIterator]();

  /** Sends [type, content] pairs all at once. Each outcome has its reply, its broadcasts, and those that are output. */
  async function send(requests, options) {
    bridge.stdin.write(`${JSON.stringify({ requests, ...options })}\n`);
    const { value, done } = await answers.next();
    if (done) throw new Error("jupyter_client gave up.");
    const isOutput = ({ type }) => type !== "status" && type !== "execute_input";
    return JSON.parse(value).map((outcome) => ({ ...outcome, outputs: outcome.broadcast.filter(isOutput) }));
  }
  const ask = async (type, content = {}, options = {}) => (await send([[`${type}_request`, content]], options))[0];
  return {
    send,
    ask,
    execute: (code, options) => ask("execute", { code, silent: false }, options),
    close() {
      bridge.stdin.end();
      return closed;
    },
  };
}
