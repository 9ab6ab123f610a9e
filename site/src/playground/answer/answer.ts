// Solves the question whenever it changes, and shows the answer.
import type { Result } from "kcsp/solver";
import { messageOf } from "../../shared/dom.ts";
import { Ended } from "../../shared/remote.ts";
import type { App } from "../app.ts";
import { swatchOf } from "../canvas/swatches.ts";
import type { Answer } from "../tasks/searches.ts";
import { isSketch, type PlaygroundState } from "../work/state.ts";
import type { Slider } from "./slider.ts";

const MOST_SWATCHES = 12;
/** Most searches end sooner than this, and should not make the bar flicker. */
const PATIENCE_MS = 250;

const shortNumber = (value: number): string => String(Number(value.toPrecision(10)));

const progressOf = ({ cost, lowerBound, stats }: Result): string =>
  `Searching for ${stats.seconds.toFixed(1)} s. Best so far: ${cost ?? "none"}. Lower bound: ${shortNumber(lowerBound)}.`;

function whatIsMissing({ graph, settings }: PlaygroundState): string | undefined {
  if (isSketch(graph) && graph.vertices.length === 0) return "Draw a graph, or choose one under Graphs.";
  if (isSketch(graph) && graph.vertices.length === 1 && !settings.target)
    return "Drag from the vertex to make an edge.";
  const end = (["source", "target"] as const).find((role) => !settings[role]);
  return end && `Select a vertex and make it the ${end}.`;
}

export function mountAnswer(app: App, slider: Slider): void {
  const [solveButton, stopButton] = ["solve", "stop"].map((action) => app.find(`[data-action=${action}]`));
  let patience: ReturnType<typeof setTimeout> | undefined;

  function show(words: string, result?: Pick<Result, "cost" | "path" | "edges" | "colours">): void {
    const cost = result?.cost ?? null;
    app.find("#cost").textContent = cost !== null ? shortNumber(cost) : app.result ? "No path" : "–";
    app.find("#summary").textContent = words;
    const route = result && cost !== null ? { ...result, cost } : undefined;
    if (String(route?.edges.map(({ index }) => index)) === String(app.route?.edges.map(({ index }) => index))) return;
    app.route = route;
    app.announce("answer");
  }

  function settle(words: string, result?: Result): void {
    clearTimeout(patience);
    app.result = result;
    stopButton.hidden = true;
    solveButton.hidden = !result?.stats.stopped;
    app.find("#answer").removeAttribute("aria-busy");
    show(words, result);
  }

  function solve(): void {
    let last: Answer | undefined;
    let isSlow = false;
    clearTimeout(patience);
    solveButton.hidden = true;
    app.find("#answer").setAttribute("aria-busy", "true");
    patience = setTimeout(() => {
      [isSlow, stopButton.hidden] = [true, false];
      show("Searching…", app.state.settings.method === "auto" ? slider.bestKnown() : undefined);
    }, PATIENCE_MS);
    void app.solver.run(
      async (tasks, wanted) => {
        const answer = await tasks.call("solve", app.state, (soFar: Answer) => {
          last = soFar;
          if (wanted() && isSlow) show(progressOf(soFar.result), soFar.result.cost === null ? app.route : soFar.result);
        });
        if (wanted()) settle(answer.summary, answer.result);
      },
      (error) => {
        if (error instanceof Ended && last) settle(`Stopped. ${last.summary}`, last.result);
        else settle(messageOf(error));
        solveButton.hidden = !(error instanceof Ended);
      },
    );
  }

  app.on(["load", "edit"], () => {
    const missing = whatIsMissing(app.state);
    // These methods load HiGHS, so they wait to be asked.
    const waits = app.root.dataset.heavyMethods?.split(" ").includes(app.state.settings.method);
    if (!missing && !waits) return solve();
    app.solver.drop();
    settle(missing ?? "Press Solve to run this method.");
    solveButton.hidden = missing !== undefined;
  });
  app.on(["load", "edit", "answer", "styles"], () => {
    const colours = app.route && app.route.colours.length <= MOST_SWATCHES ? app.route.colours : [];
    app
      .find("#route-colours")
      .replaceChildren(...colours.map((colour) => swatchOf("li", colour, app.styles.get(colour))));
  });
  app.onAction("solve", solve);
  app.onAction("stop", () => app.solver.stop());
}
