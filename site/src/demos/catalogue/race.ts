import { tableOf } from "kcsp/figures";
import { fiveVertexExample, layeredInstance, solve } from "kcsp/solver";
import { comparisonRow } from "../../shared/comparison.ts";
import { tableHtml } from "../../shared/figure.ts";
import { methodsWhere } from "../../shared/methods.ts";
import type { Demo } from "../types.ts";

/** The first lesson's methods only introduce the problem, so they do not race. */
const RUNNERS = methodsWhere(({ lesson }) => lesson !== "the-problem");

export default {
  controls: [
    { kind: "range", name: "layers", label: "Layers", min: 3, max: 15, value: "8" },
    { kind: "range", name: "width", label: "Width", min: 2, max: 10, value: "5" },
    { kind: "range", name: "seed", label: "Seed", min: 1, max: 20, value: "1" },
    { kind: "button", name: "race", label: "Race" },
  ],
  async render({ layers, width, seed }, cause) {
    const instance = await layeredInstance({ layers: Number(layers), width: Number(width), seed: Number(seed) });
    const rows = [];
    for (const method of RUNNERS) {
      const waiting = { method, status: "waiting", cost: null, bound: null, ms: null };
      // A first small run loads the method, off the clock.
      if (cause === "race") await solve(fiveVertexExample(), { method });
      rows.push(cause === "race" ? comparisonRow(await solve(instance, { method, timeLimit: 1 })) : waiting);
    }
    const outcome = cause === "race" ? `The optimum is ${rows[0].cost}.` : "Each method gets one second.";
    return {
      status: `${instance.graph}; k = ${instance.k}. ${outcome}`,
      html: tableHtml(tableOf(rows)),
    };
  },
} satisfies Demo;
