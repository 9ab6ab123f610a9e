// The answer at one k, and at every k.
import * as kcsp from "kcsp/solver";
import type { Context } from "../../shared/remote.ts";
import type { PlaygroundState } from "../work/state.ts";
import { instanceOf, optionsOf } from "./graphs.ts";

export interface Answer {
  result: kcsp.Result;
  summary: string;
}

/** The frontier is sought unasked, so it never gets long. */
const MOST_FRONTIER_SECONDS = 10;
const MS_BETWEEN_NEWS = 90;

const answerOf = (result: kcsp.Result): Answer => ({ result, summary: kcsp.summarise(result) });

export async function solve(state: PlaygroundState, { signal, tell }: Context<Answer>): Promise<Answer> {
  let lastTold = performance.now();
  let lastCost: number | null = null;
  function onProgress(soFar: kcsp.Result): void {
    // A better path is always passed on, in case this worker has to be ended.
    if (soFar.cost === lastCost && performance.now() - lastTold < MS_BETWEEN_NEWS) return;
    [lastTold, lastCost] = [performance.now(), soFar.cost];
    tell(answerOf(soFar));
  }
  return answerOf(await kcsp.solve(await instanceOf(state), { ...optionsOf(state.settings), signal, onProgress }));
}

export async function frontier(
  state: PlaygroundState,
  { signal, tell }: Context<kcsp.FrontierPoint>,
): Promise<kcsp.Frontier> {
  const timeLimit = Math.min(MOST_FRONTIER_SECONDS, optionsOf(state.settings).timeLimit ?? Infinity);
  return kcsp.frontier(await instanceOf(state), { timeLimit, signal, onPoint: tell });
}
