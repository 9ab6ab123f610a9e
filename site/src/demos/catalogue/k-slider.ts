import { drawGraph } from "kcsp/figures";
import { Graph, networkExample, solve, summarise } from "kcsp/solver";
import { figureHtml } from "../../shared/figure.ts";
import type { Demo } from "../types.ts";

const CANVAS = [480, 250] as const;
const [SCALE, MARGIN] = [108, 29];

export default {
  draggable: true,
  controls: [
    { kind: "range", name: "k", label: "Colours allowed, k", min: 0, max: 4, value: "2" },
    { kind: "hidden", name: "moved", label: "", value: "{}" },
  ],
  async render({ k, moved }) {
    const example = networkExample();
    const positions = example.graph.positions?.map(
      (coordinate, i) => coordinate * SCALE + (i % 2 ? CANVAS[1] / 2 : MARGIN),
    );
    const within = (value: number, axis: number): number => Math.max(22, Math.min(CANVAS[axis] - 22, value));
    for (const [vertex, [x, y]] of Object.entries<number[]>(JSON.parse(moved))) {
      positions?.set([within(x, 0), within(CANVAS[1] - y, 1)], 2 * Number(vertex));
    }
    const instance = { ...example, graph: new Graph({ ...example.graph, positions }), k: Number(k) };
    const result = await solve(instance);
    const figure = drawGraph(instance, { path: result, canvas: CANVAS, interactive: true });
    return {
      status: summarise(result),
      html: `${figureHtml(figure.svg)}<p class="aside scripted">You can drag the vertices.</p>`,
    };
  },
} satisfies Demo;
