import { EXAMPLES, lpRelaxation, solve } from "kcsp/solver";
import { exampleControl, relaxationHtml, verdict } from "../parts/bounds.ts";
import type { Demo } from "../types.ts";

const FAMILIES = { stars: [10, 11], cliques: ["cliques"], eighteen: [18] };

export default {
  controls: [
    exampleControl(["rotated", "bridged", "small-layered"]),
    { kind: "checkbox", name: "stars", label: "(10), (11)" },
    { kind: "checkbox", name: "cliques", label: "Cliques" },
    { kind: "checkbox", name: "eighteen", label: "(18)" },
  ],
  async render(values) {
    const instance = await EXAMPLES[values.example].make();
    const chosen = Object.entries(FAMILIES).flatMap(([name, families]): (string | number)[] =>
      values[name] ? families : [],
    );
    const lp = await lpRelaxation(instance, { inequalities: chosen });
    return { status: verdict(lp, (await solve(instance)).cost), html: relaxationHtml(instance, lp) };
  },
} satisfies Demo;
