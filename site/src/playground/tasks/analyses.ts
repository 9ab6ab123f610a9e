// Steps, methods side by side and the model, each as the outputs that a cell would show.
import { isDrawable, drawAny } from "kcsp/figures";
import { bundleOf, row, setHost, show, stepThrough, titled, type Bundle } from "kcsp/notebook";
import * as kcsp from "kcsp/solver";
import type { Context } from "../../shared/remote.ts";
import type { PlaygroundState } from "../work/state.ts";
import { instanceOf, optionsOf } from "./graphs.ts";

export interface Findings {
  outputs: Bundle[];
  note: string;
}

/** Dijkstra ignores the colours, so it answers another question. */
const COMPARED = kcsp.METHODS.filter((method) => method !== "dijkstra");
const MOST_TYPESET_ARCS = 2000;
const MOST_COMPARED_VERTICES = 60;
const VERDICTS = {
  optimal: "proved the best",
  feasible: "a path, not proved the best",
  infeasible: "proved that there is no path",
  unknown: "found no path",
};

async function displayed(act: () => unknown): Promise<Bundle[]> {
  const outputs: Bundle[] = [];
  setHost({ display: (bundle) => outputs.push(bundle) });
  await act();
  return outputs;
}

export async function steps(state: PlaygroundState, { signal }: Context<Findings>): Promise<Findings> {
  const instance = await instanceOf(state);
  const options = optionsOf(state.settings);
  if (!isDrawable(instance.graph)) return { outputs: [], note: "This graph is too large to follow step by step." };
  if (kcsp.METHOD_TABLE[options.method as kcsp.MethodName]?.steps === false)
    return { outputs: [], note: "This method does not report its steps. Choose another." };
  return { outputs: await displayed(() => stepThrough(instance, { ...options, signal })), note: "" };
}

function rowOf({ status, cost, lowerBound, stats }: kcsp.Result): object {
  const stopped = stats.stopped
    ? ` (${stats.stopped === "aborted" ? "stopped" : stats.stopped.replace("-", " ")})`
    : "";
  return {
    Method: kcsp.METHOD_TABLE[stats.method as kcsp.MethodName].title,
    Cost: cost,
    Outcome: VERDICTS[status] + stopped,
    "Lower bound": Number(lowerBound.toPrecision(8)),
    Milliseconds: Number((1000 * stats.seconds).toFixed(1)),
  };
}

/** Each different route, under the names of the methods that found it. */
function routesOf(instance: kcsp.PartialInstance, results: kcsp.Result[]): Bundle[] {
  if (instance.graph.vertexCount > MOST_COMPARED_VERTICES) return [];
  const keyOf = ({ edges }: kcsp.Result): string => edges.map(({ index }) => index).join();
  const found = results.filter(({ cost }) => cost !== null);
  const pictures = [...new Set(found.map(keyOf))].flatMap((key) => {
    const same = found.filter((result) => keyOf(result) === key);
    const titles = same.map(({ stats }) => kcsp.METHOD_TABLE[stats.method as kcsp.MethodName].title);
    const figure = drawAny(instance, same[0]);
    return figure ? [titled(`Cost ${same[0].cost}`, figure, `Found by: ${titles.join("; ")}.`)] : [];
  });
  const bundle = pictures.length > 0 && bundleOf(row(...pictures));
  return bundle ? [bundle] : [];
}

export async function compare(state: PlaygroundState, { signal, tell }: Context<Findings>): Promise<Findings> {
  const instance = await instanceOf(state);
  const { inequalities, ...options } = optionsOf(state.settings);
  const limit = options.timeLimit === undefined ? "no time limit" : `up to ${options.timeLimit} s`;
  const results: kcsp.Result[] = [];
  let outputs: Bundle[] = [];
  for (const method of COMPARED) {
    const facts = kcsp.METHOD_TABLE[method];
    tell({ outputs, note: `Running: ${facts.title}, with ${limit}…` });
    // The first model would otherwise be charged for loading HiGHS.
    if (facts.options.includes("inequalities")) await kcsp.solve(kcsp.fiveVertexExample(), { method });
    // The path-cut model refuses most inequalities, which would end the comparison.
    const extra = method === "path-cuts" ? {} : { inequalities };
    results.push(await kcsp.solve(instance, { ...options, ...extra, method, signal }));
    outputs = await displayed(() => show(results.map(rowOf)));
    if (signal.aborted) return { outputs, note: "Stopped." };
  }
  return { outputs: [...outputs, ...routesOf(instance, results)], note: `Each method had ${limit}.` };
}

export async function model(state: PlaygroundState, { signal }: Context<Findings>): Promise<Findings> {
  const instance = await instanceOf(state);
  if (instance.graph.edgeCount * (instance.graph.directed ? 1 : 2) > MOST_TYPESET_ARCS)
    return { outputs: [], note: "This model is too long to read. Export it as an LP file, under Share." };
  const built = await kcsp.buildModel(instance, { inequalities: optionsOf(state.settings).inequalities, signal });
  return {
    outputs: [{ "text/latex": `$$${kcsp.modelLatex(built).whole}$$` }],
    note: `${built.arcs.length + built.colours.length} binary variables and ${built.rows.length} rows.`,
  };
}
