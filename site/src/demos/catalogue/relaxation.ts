import { drawGraph } from "kcsp/figures";
import { EXAMPLES, lpRelaxation, solve } from "kcsp/solver";
import { figureHtml } from "../../shared/figure.ts";
import { exampleControl, relaxationHtml, verdict } from "../parts/bounds.ts";
import type { Demo } from "../types.ts";

export default {
  controls: [
    exampleControl(["split", "five-vertices", "small-layered"]),
    { kind: "checkbox", name: "stars", label: "Add (10) and (11)" },
  ],
  async render({ example, stars }) {
    const instance = await EXAMPLES[example].make();
    const inequalities = stars ? [10, 11] : [];
    const lp = await lpRelaxation(instance, { inequalities });
    const milp = await solve(instance, { method: "milp", inequalities });
    const integer = drawGraph(instance, { flow: milp.edges.map(({ index }) => ({ index, value: 1 })), room: 20 });
    const html = `<div class="pair"><div><p class="aside">LP: the values of x</p>${relaxationHtml(instance, lp)}</div>
<div><p class="aside">MILP</p>${figureHtml(integer.svg)}</div></div>`;
    return { status: verdict(lp, milp.cost), html };
  },
} satisfies Demo;
