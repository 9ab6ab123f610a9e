// The graph that the lesson on the problem leaves to the reader. No demo solves it, so it is not among EXAMPLES.
import type { Instance } from "../../graph/instance.js";
import { graph } from "../../graph/literal.js";

/** The instance of the exercise "path-by-eye". */
export function pathByEyeInstance(): Instance {
  const edges = [
    ["s", "a", 1, "red"],
    ["a", "b", 2, "blue"],
    ["b", "e", 1, "green"],
    ["e", "t", 2, "orange"],
    ["b", "t", 9, "red"],
    ["s", "c", 4, "green"],
    ["c", "d", 3, "purple"],
    ["d", "t", 6, "orange"],
    ["a", "c", 1, "purple"],
    ["c", "b", 4, "orange"],
    ["b", "d", 2, "blue"],
    ["d", "e", 2, "purple"],
  ];
  const positions = { s: [0, 0], a: [0.8, 0.8], b: [2, 0.8], c: [0.8, -0.8], d: [2, -0.8], e: [2.7, 0], t: [3.9, 0] };
  return { graph: graph(edges, { positions }), source: "s", target: "t", k: 3 };
}
