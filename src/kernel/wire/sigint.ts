// A thread that only waits for SIGINT. Node gives signals to the main thread's event loop, which a busy cell blocks,
// but a script run with `breakOnSigint` is ended by one on whichever thread it runs.
import { runInNewContext } from "node:vm";
import { parentPort } from "node:worker_threads";

/** SIGINT ends only the innermost script, and would end the process between two. So spare ones stand around it. */
const SPARE_SCRIPTS = 3;

let ready = false;

function sleep(): void {
  if (!ready) parentPort?.postMessage("ready");
  ready = true;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

function watch(spares: number): void {
  const inner = spares > 0 ? () => watch(spares - 1) : sleep;
  for (;;) {
    try {
      runInNewContext("inner()", { inner }, { breakOnSigint: true });
    } catch {
      parentPort?.postMessage("signal");
    }
  }
}

watch(SPARE_SCRIPTS);
