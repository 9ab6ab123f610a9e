import { smallLayeredExample, type MethodName } from "kcsp/solver";
import { replay, STEP } from "./parts/stepping.ts";
import type { Demo } from "./parts/types.ts";

const SEARCHES = {
  "branch-and-bound": "Branch and bound",
  "dynamic-programming": "Dynamic programming",
  auto: "kcsp's own (auto)",
};

export default {
  controls: [{ kind: "select", name: "method", label: "Method", options: SEARCHES, value: "branch-and-bound" }, STEP],
  async render({ method, step }, cause) {
    const index = cause === "step" ? Number(step) : 0;
    return replay(await smallLayeredExample(), { method: method as MethodName }, index, { labels: "none", room: 26 });
  },
} satisfies Demo;
