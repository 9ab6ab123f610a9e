// One call of a reader's function, which may throw, never end, or change what it is given.
import type { Graph, Instance } from "../../graph/index.js";
import { InputError, quote } from "../../support/errors.js";
import { PriorityQueue } from "../../support/priority-queue.js";
import type { Fault } from "./search.js";

export type Trial = { answer: unknown; fault?: undefined } | { fault: Fault };

/** A step is a request for arcs or a push. No sensible method takes this many on a dozen edges. */
const MOST_STEPS = 100_000;
const HASTY_STEPS = 1000;
/** Steps get slower as an endless path grows, so a call with many steps is also ended by the clock. */
const MS_OF_STEPS = 1500;
const MS_TO_ANSWER = 10_000;

/** Ends a call that would not end by itself. */
class Abandoned extends Error {
  constructor(
    readonly kind: "endless" | "unanswered",
    message: string,
  ) {
    super(message);
  }
}

/** What `solve` throws in a cell that the reader has stopped. It is no fault of the function that called it. */
export const isInterruption = (error: unknown): boolean => (error as Error | null)?.name === "Interrupted";

export function checkFunction(mine: unknown, caller: string): void {
  if (typeof mine !== "function")
    throw new InputError(`${caller} takes a function, not ${quote(mine)}. Pass its name without calling it.`);
}

/** Waits for an answer, but not for ever. */
async function awaited(answer: unknown): Promise<unknown> {
  if (typeof (answer as Promise<unknown> | null)?.then !== "function") return answer;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise((_, reject) => {
    timer = setTimeout(
      () => reject(new Abandoned("unanswered", "Your function's promise never gave an answer.")),
      MS_TO_ANSWER,
    );
  });
  return Promise.race([answer, late]).finally(() => clearTimeout(timer));
}

/** Calls a function, and gives what it throws as a fault. */
export async function attempt(call: () => unknown): Promise<Trial> {
  try {
    return { answer: await awaited(call()) };
  } catch (error) {
    if (isInterruption(error)) throw error;
    if (error instanceof Abandoned) return { fault: { kind: error.kind, message: error.message } };
    const told = String(error).replace(/\.?$/, ".");
    return { fault: { kind: "threw", message: `Your function threw ${told}`, error } };
  }
}

/** The step counters of the calls under way. A queue does not know who made it, so a push counts for the latest. */
const counters: (() => void)[] = [];
let plainPush: PriorityQueue["push"];

/** Counts pushes on every queue until the function that it returns is called. */
function countPushes(count: () => void): () => void {
  if (counters.push(count) === 1) {
    plainPush ??= PriorityQueue.prototype.push;
    PriorityQueue.prototype.push = function (item, priority) {
      counters.at(-1)?.();
      plainPush.call(this, item, priority);
    };
  }
  return () => {
    counters.splice(counters.indexOf(count), 1);
    if (counters.length === 0) PriorityQueue.prototype.push = plainPush;
  };
}

function countRequests(graph: Graph, count: () => void): void {
  for (const name of ["arcs", "arcsFrom", "arcsInto", "edges"] as const) {
    const plain = graph[name].bind(graph);
    const value = (vertex: string): unknown => {
      count();
      return plain(vertex);
    };
    Object.defineProperty(graph, name, { value });
  }
}

const contentOf = ({ directed, from, to, cost, colour, vertexCount, colourCount }: Graph): string =>
  [directed, from, to, cost, colour, vertexCount, colourCount].join(" ");

/** Runs a method on an instance, which must be made for this call alone. */
export async function trial(method: (instance: Instance) => unknown, given: Instance, hasty: boolean): Promise<Trial> {
  const [before, content] = [{ ...given }, contentOf(given.graph)];
  let started: number | undefined;
  let steps = 0;
  let over = false;
  const count = (): void => {
    if (++steps <= HASTY_STEPS || over) return;
    started ??= performance.now();
    if (hasty || steps > MOST_STEPS || performance.now() - started > MS_OF_STEPS)
      throw new Abandoned(
        "endless",
        "Your function does not seem to end: it kept asking for arcs or pushing on a queue.",
      );
  };
  countRequests(given.graph, count);
  const stopCounting = countPushes(count);
  // Interrupting a cell can end the call without running any more of this function. Only a timer outlives that.
  const afterInterruption = setTimeout(stopCounting);
  const pending = attempt(() => method(given));
  clearTimeout(afterInterruption);
  const outcome = await pending.finally(stopCounting);
  over = true;

  const field = (["graph", "source", "target", "k"] as const).find((key) => given[key] !== before[key]);
  const changed = field ?? (contentOf(before.graph) !== content && "graph");
  if (outcome.fault || !changed) return outcome;
  return { fault: { kind: "mutated", message: `Your function changed the instance's ${changed}. Work on a copy.` } };
}
