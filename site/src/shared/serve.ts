// Sets up a worker that solves.
import wasm from "highs/runtime?url";
import { configureHighs } from "kcsp/solver";
import { answerCalls, type Handlers } from "./answer-calls.ts";

export function serve(handlers: Handlers): void {
  configureHighs({ locateFile: () => wasm });
  answerCalls(handlers);
}
