// Everything in the playground that could take time.
import { drawAny, drawFrontier, drawGraph, drawRoute, escapeMarkup, isDrawable, tableOf } from "kcsp/figures";
import * as kcsp from "kcsp/solver";
import { isSketch, type Bulk, type Sketch, type Viewport, type PlaygroundState } from "./state.ts";
import type { Context } from "../shared/remote.ts";
import { comparisonRow } from "../shared/comparison.ts";
import { figureHtml, tableHtml } from "../shared/figure.ts";
import { usesHighs } from "../shared/methods.ts";
import { MOST_STEPS, recordSteps } from "../shared/steps.ts";
import { graphOf, instanceOf, open, optionsOf } from "./graphs.ts";
import { serve } from "../shared/serve.ts";

type Route = Pick<kcsp.Route, "path" | "edges">;

export interface Answer {
  cost: number | null;
  route: Route;
  summary: string;
  /** The same, for a search that is still running. */
  progress: string;
}

interface Findings {
  html: string;
  note: string;
}

/** Dijkstra ignores the colours, so it answers another question. */
const COMPARED = kcsp.METHODS.filter((method) => method !== "dijkstra");
const MOST_TYPESET_ARCS = 120;
const MOST_TYPESET_ROWS = 400;
const MOST_LINKED_EDGES = 150_000;
const ROW_TITLES: Record<string, string> = { flow: "Flow", link: "Links", budget: "Budget" };

function answerOf(result: kcsp.Result): Answer {
  const { cost, path, edges, lowerBound, stats } = result;
  const progress = `Searching for ${stats.seconds.toFixed(1)} s. Best so far: ${cost ?? "none"}. Lower bound: ${Number(lowerBound.toPrecision(8))}.`;
  return { cost, route: { path, edges }, summary: kcsp.summarise(result), progress };
}

export const handlers = {
  open,

  async draw({
    state,
    view,
    route,
    notes,
  }: {
    state: PlaygroundState;
    view: Viewport;
    route?: Route;
    notes?: Record<string, string>;
  }): Promise<string> {
    if (!isSketch(state.graph)) {
      const alone = route && drawRoute(route);
      return `<p>${escapeMarkup(state.graph.summary)}: too large to draw, but it can be solved.</p>${alone ? figureHtml(alone.svg) : ""}`;
    }
    const { scale, shift } = view;
    const vertices = state.graph.vertices.map(({ id, x, y }) => ({
      id,
      x: scale * x + shift[0],
      y: scale * y + shift[1],
    }));
    const instance = await instanceOf({ ...state, graph: { ...state.graph, vertices } });
    return drawGraph(instance, { path: route, notes, canvas: [view.width, view.height], interactive: true }).svg;
  },

  async solve(state: PlaygroundState, { signal, tell }: Context<Answer>): Promise<Answer> {
    let lastTold = performance.now();
    let lastCost: number | null = null;
    function onProgress(soFar: kcsp.Result): void {
      // A better path is always passed on, in case this worker has to be ended.
      if (soFar.cost === lastCost && performance.now() - lastTold < 90) return;
      [lastTold, lastCost] = [performance.now(), soFar.cost];
      tell(answerOf(soFar));
    }
    return answerOf(await kcsp.solve(await instanceOf(state), { ...optionsOf(state.settings), signal, onProgress }));
  },

  async compare(
    { state, seconds }: { state: PlaygroundState; seconds: number },
    { signal, tell }: Context<string>,
  ): Promise<void> {
    const instance = await instanceOf(state);
    const rows = [];
    for (const method of COMPARED) {
      const { inequalities, ...options } = optionsOf(state.settings);
      // The path-cut model refuses most inequalities, which would end the comparison.
      const limited = {
        ...options,
        method,
        signal,
        timeLimit: seconds,
        ...(method !== "path-cuts" && { inequalities }),
      };
      // The first MILP solve would otherwise be charged for loading HiGHS.
      if (usesHighs(kcsp.METHOD_TABLE[method])) await kcsp.solve(kcsp.fiveVertexExample(), { method });
      rows.push(comparisonRow(await kcsp.solve(instance, limited)));
      tell(tableHtml(tableOf(rows)));
    }
  },

  async steps(state: PlaygroundState, { signal }: Context): Promise<{ steps: kcsp.Step[]; ending: string }> {
    const instance = await instanceOf(state);
    if (!isDrawable(instance.graph)) throw new kcsp.InputError("Stepping needs a graph that is small enough to draw.");
    const { steps, result } = await recordSteps(instance, { ...optionsOf(state.settings), signal });
    return {
      steps,
      ending:
        steps.length < MOST_STEPS
          ? `How it ends. ${kcsp.summarise(result)}`
          : `Only the first ${MOST_STEPS} steps are kept.`,
    };
  },

  async frontier(state: PlaygroundState, { signal }: Context): Promise<Findings> {
    const found = await kcsp.frontier(await instanceOf(state), {
      timeLimit: optionsOf(state.settings).timeLimit,
      signal,
    });
    const rows = found.points.map(({ k, cost, path }) => ({
      k,
      cost,
      path: path.length > 20 ? `${path.length} vertices` : path.join(" → "),
    }));
    if (rows.length === 0)
      return { html: "", note: found.complete ? "There is no path at any k." : "Stopped before any k was solved." };
    const html = figureHtml(drawFrontier(found, { k: Number(state.settings.k) }).svg) + tableHtml(tableOf(rows));
    return { html, note: found.complete ? "" : "Stopped before the smallest values of k were solved." };
  },

  async model(state: PlaygroundState, { signal }: Context): Promise<Findings> {
    const instance = await instanceOf(state);
    if (instance.graph.edgeCount * (instance.graph.directed ? 1 : 2) > MOST_TYPESET_ARCS) {
      return {
        html: "",
        note: `With more than ${MOST_TYPESET_ARCS} arcs the model is too long to read. Export it as an LP file.`,
      };
    }
    const { default: katex } = await import("katex");
    const model = await kcsp.buildModel(instance, { inequalities: optionsOf(state.settings).inequalities, signal });
    const { objective, rows } = kcsp.modelLatex(model);
    const typeset = (latex: string): string =>
      `<p>${katex.renderToString(latex, { throwOnError: false, strict: false })}</p>`;
    const shown = rows.slice(0, MOST_TYPESET_ROWS);
    const families = [...new Set(shown.map(({ family }) => family))].map((family) => {
      const lines = shown.filter((row) => row.family === family).map(({ latex }) => typeset(latex));
      return `<p class="aside">${ROW_TITLES[family] ?? `Inequalities: ${family}`}</p><div class="rows ${family}">${lines.join("")}</div>`;
    });
    const note = `${model.arcs.length + model.colours.length} binary variables and ${rows.length} rows${shown.length < rows.length ? `, of which ${shown.length} are shown` : ""}.`;
    return { html: typeset(objective) + families.join(""), note };
  },

  /** A large graph in kcsp's JSON format, for a link. */
  async whole(bulk: Bulk): Promise<Sketch> {
    const graph = await graphOf(bulk);
    if (graph.edgeCount > MOST_LINKED_EDGES)
      throw new kcsp.InputError("This graph is too large for a link. Export it as JSON instead.");
    return JSON.parse((await import("kcsp")).writeInstance({ graph }));
  },

  async export({
    state,
    format,
    route,
  }: {
    state: PlaygroundState;
    format: string;
    route?: Route;
  }): Promise<{ text: string; lost: string[] }> {
    const instance = await instanceOf(state);
    const { method, inequalities } = optionsOf(state.settings);
    const { FORMAT_TABLE, writeInstance, lostInWriting } = await import("kcsp");
    const { writtenBy } = FORMAT_TABLE[format as keyof typeof FORMAT_TABLE];
    if (writtenBy === "writeLp") return { text: await kcsp.writeLp(instance, { inequalities }), lost: [] };
    if (writtenBy === "drawGraph") return { text: (drawAny(instance, route) ?? drawGraph(instance)).svg, lost: [] };
    const known = format as Parameters<typeof lostInWriting>[1];
    return { text: writeInstance(instance, known, { path: route, method }), lost: lostInWriting(instance, known) };
  },
};

serve(handlers);
