// k as a slider, under a bar for the optimal cost at each of its values.
import type { Frontier, FrontierPoint, Route } from "kcsp/solver";
import { closest } from "../../shared/dom.ts";
import type { App } from "../app.ts";
import { Jobs } from "../jobs.ts";
import { withSettings } from "../work/sketch.ts";
import { isSketch, type PlaygroundState } from "../work/state.ts";

export interface Slider {
  /** The best route that the frontier knows for the present k. */
  bestKnown(): Route | undefined;
}

interface Known {
  kind: "proved" | "unproved" | "none" | "unknown";
  route?: Route;
  words: string;
}

const MOST_BARS = 60;
/** A scale that ends below this starts at 0. */
const SHORT_SCALE = 9;
const DIGIT_PIXELS = 6.5;

const labelOf = (cost: number): string => String(Number(cost.toPrecision(cost < 1000 ? 4 : 6)));

function knownAt({ points, complete, unproved }: Frontier, k: number): Known {
  const route = points.findLast((point) => point.k <= k);
  if (route) return { kind: "proved", route, words: `cost ${route.cost}` };
  if (complete) return { kind: "none", words: "no path" };
  const { best, lowerBound } = unproved?.find((point) => point.k === k) ?? {};
  if (best) return { kind: "unproved", route: best, words: `cost from ${lowerBound} to ${best.cost}` };
  return { kind: "unknown", words: "cost not known yet" };
}

/** From just below the fewest colours to just above the most that help. */
function rangeOf({ points, unproved }: Frontier, k: number): [least: number, most: number] {
  const ks = [...(unproved ?? []), ...points].map((point) => point.k);
  const most = Math.max(4, ks.length > 0 ? Math.max(...ks) + 1 : k + 2);
  return [most < SHORT_SCALE ? 0 : Math.max(0, Math.min(most - 4, ...ks.map((value) => value - 1))), most];
}

/** Everything that the frontier depends on. */
function questionOf({ graph, settings }: PlaygroundState): unknown[] {
  const parts = isSketch(graph) ? [graph.edges, graph.directed, graph.vertices.length] : [graph];
  return [...parts, settings.source, settings.target, settings.timeLimit];
}

export function mountSlider(app: App): Slider {
  const [input, bars] = [app.find<HTMLInputElement>("#k-slider"), app.find("#bars")];
  const jobs = new Jobs();
  const currentK = (): number => Math.max(0, Math.floor(Number(app.state.settings.k)) || 0);
  let found: Frontier = { points: [], complete: false };
  let question: unknown[] = [];
  /** The slider's scale holds still under the reader's finger. */
  let isHeld = false;

  function barAt(k: number, costs: number[], isLabelled: boolean): HTMLElement {
    const { kind, route, words } = knownAt(found, k);
    const [least, most] = [Math.min(...costs), Math.max(...costs)];
    const bar = Object.assign(document.createElement("span"), { className: kind, title: `k = ${k}: ${words}` });
    bar.dataset.k = String(k);
    bar.classList.toggle("chosen", k === currentK());
    bar.style.setProperty("--share", String(route ? 0.35 + (0.65 * (route.cost - least)) / (most - least || 1) : 0));
    const cost = route && (kind === "proved" ? "" : "≤") + labelOf(route.cost);
    if (isLabelled) bar.textContent = cost ?? (kind === "none" ? "×" : "?");
    return bar;
  }

  function draw(): void {
    const k = currentK();
    const [low, high] = isHeld ? [Number(input.min), Number(input.max)] : rangeOf(found, k);
    const [least, most] = [Math.min(low, k), Math.max(high, k)];
    Object.assign(input, { min: least, max: most, value: k });
    input.setAttribute("aria-valuetext", `${k}: ${knownAt(found, k).words}`);
    const count = Math.min(MOST_BARS, most - least + 1);
    const ks = Array.from({ length: count }, (_, i) => least + Math.round((i * (most - least)) / (count - 1)));
    const costs = ks.flatMap((value) => knownAt(found, value).route?.cost ?? []);
    const widest = Math.max(2, ...costs.map((cost) => labelOf(cost).length));
    const hasRoom = count * (widest + 1) * DIGIT_PIXELS <= bars.clientWidth;
    bars.replaceChildren(...ks.map((value) => barAt(value, costs, hasRoom)));
    input.style.setProperty("--count", String(count));
  }

  function survey(): void {
    found = { points: [], complete: false };
    // Each worker holds its own copy of the graph, which is too much for one that cannot even be drawn.
    if (!app.picture || !app.state.settings.source || !app.state.settings.target) return jobs.drop();
    void jobs.run(
      async (tasks, wanted) => {
        const whole = await tasks.call("frontier", app.state, (point: FrontierPoint) => {
          if (!wanted()) return;
          found.points = [point, ...found.points.filter(({ cost }) => cost !== point.cost)];
          draw();
        });
        if (!wanted()) return;
        found = whole;
        draw();
      },
      // The answer says what is wrong with the question.
      () => undefined,
    );
  }

  app.on(["load", "edit"], () => {
    const asked = questionOf(app.state);
    if (asked.some((part, i) => part !== question[i])) survey();
    question = asked;
    draw();
  });
  const setK = (k: string): boolean => app.commit((state) => withSettings(state, { k }), "edit", input);
  input.addEventListener("input", () => setK(input.value));
  input.addEventListener("pointerdown", () => (isHeld = true));
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => (isHeld = false));
  bars.addEventListener("click", (event) => {
    const k = closest(event, "[data-k]")?.dataset.k;
    if (k) setK(k);
  });
  return { bestKnown: () => knownAt(found, currentK()).route };
}
