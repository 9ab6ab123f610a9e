// Stops the main thread from the wire thread. It is asked first. If it stays busy, the inspector ends whatever script
// it is running, which leaves the process and its variables alive.
import { Session } from "node:inspector/promises";
import { setTimeout as pause } from "node:timers/promises";
import { RUNTIME, type SharedState } from "../threads.js";

const MS_BETWEEN_LOOKS = 50;
const LOOKS_BEFORE_FORCE = 6;
const FORCE_MS = 1000;

/** Counts interrupts, so that one that is over does not take the next for itself. */
let latest = 0;

async function force(): Promise<void> {
  const session = new Session();
  session.connectToMainThread();
  try {
    // This is evaluated in the middle of the busy script.
    await session.post("Runtime.evaluate", { expression: `${RUNTIME}.beforeForce()` });
    await Promise.race([session.post("Runtime.terminateExecution"), pause(FORCE_MS)]);
  } finally {
    session.disconnect();
  }
}

/** Resolves once the main thread has come to rest. `ask` sends it the request, and may be called again. */
export async function interrupt(state: SharedState, ask: () => void): Promise<void> {
  if (!state.move("calm", "asked")) return;
  const mine = ++latest;
  ask();
  for (let looks = 0; state.pending && mine === latest; looks = state.shielded ? 0 : looks + 1) {
    if (looks >= LOOKS_BEFORE_FORCE && state.move("asked", "forcing")) {
      await force().catch(() => undefined);
      state.move("forcing", "asked");
      ask();
      looks = 0;
    }
    await pause(MS_BETWEEN_LOOKS);
  }
}
