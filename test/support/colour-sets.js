import { graph, seeded } from "kcsp/solver";
import { smallInstance } from "./instances.js";

/** A small instance whose edges have up to three colours, or none. */
export function setInstance(seed, options) {
  const { graph: plain, ...question } = smallInstance(seed, options);
  const random = seeded(seed + 1000);
  const [fewest, most] = [
    [0, 3],
    [1, 3],
    [0, 1],
  ][seed % 3];
  const pick = () => Array.from({ length: random.between(fewest, most) }, () => `c${random.between(1, 6)}`);
  const edges = plain.edges().map(({ from, to, cost }) => [from, to, cost, pick()]);
  return { ...question, graph: graph(edges, { directed: plain.directed, vertices: [...plain.vertices] }), k: seed % 5 };
}

/** The optimum, or null, by trying every set of at most k colours. It shares no code with the solver. */
export function bestOverColourSets({ graph, source, target, k }) {
  const subsets = [...graph.colours].reduce((sets, colour) => [...sets, ...sets.map((set) => [...set, colour])], [[]]);
  let best = Infinity;
  for (const allowed of subsets.filter((set) => set.length <= k)) {
    const distance = new Map([[String(source), 0]]);
    const relax = (u, v, cost) =>
      distance.set(v, Math.min(distance.get(v) ?? Infinity, (distance.get(u) ?? Infinity) + cost));
    const usable = graph.edges().filter(({ colours }) => colours.every((colour) => allowed.includes(colour)));
    for (let round = 0; round < graph.vertexCount; round++) {
      for (const { from, to, cost } of usable) {
        relax(from, to, cost);
        if (!graph.directed) relax(to, from, cost);
      }
    }
    best = Math.min(best, distance.get(String(target)) ?? Infinity);
  }
  return best < Infinity ? best : null;
}
