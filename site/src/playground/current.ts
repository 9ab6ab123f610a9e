import type { Figure } from "kcsp/figures";
import type { Result } from "kcsp/solver";
import type { App } from "./app.ts";

export interface CurrentWork {
  name: string;
  /** The graph and the question, in kcsp's JSON format. */
  instance: string;
  /** Absent while the search is under way, or has not been asked for. */
  result?: Result;
  /** The graph with its route, or the route alone if the graph is large. Absent if neither can be drawn. */
  figure?: Figure;
  credit?: string;
}

/** What the playground shows at this moment, for anything that takes it elsewhere. */
export async function currentWork(app: App): Promise<CurrentWork> {
  const { state, result, route } = app;
  const name = app.find<HTMLInputElement>("[name=graph-name]").value;
  const [{ text }, figure] = await Promise.all([
    app.drawer.call("export", { state, format: "json" }),
    app.drawer.call("figure", { state, route }),
  ]);
  return { name, instance: text, result, figure, credit: state.credit };
}
