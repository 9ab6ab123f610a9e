import { METHOD_TABLE, smallLayeredExample, type MethodName } from "kcsp/solver";
import { methodsWhere, usesHighs } from "../../shared/methods.ts";
import { replay, STEP } from "../parts/stepping.ts";
import type { Demo } from "../types.ts";

const searches = methodsWhere(
  (facts) => facts.lesson === "exact-search" && facts.exact && facts.steps && !usesHighs(facts),
);
const SEARCHES = Object.fromEntries(searches.map((name) => [name, METHOD_TABLE[name].title]));

export default {
  controls: [{ kind: "select", name: "method", label: "Method", options: SEARCHES, value: "branch-and-bound" }, STEP],
  async render({ method, step }, cause) {
    const index = cause === "step" ? Number(step) : 0;
    return replay(await smallLayeredExample(), { method: method as MethodName }, index, { labels: "none", room: 26 });
  },
} satisfies Demo;
