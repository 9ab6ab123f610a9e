// Methods as readers write them, with the mistakes that they make.
import { digraph, PriorityQueue } from "kcsp";

export const coloursOf = (arcs) => [...new Set(arcs.flatMap((arc) => arc.colours))];
export const changesOf = (arcs) => arcs.filter((arc, i) => i > 0 && arc.colour !== arcs[i - 1].colour).length;
const within = (a, b) => a.colours.every((colour) => b.colours.includes(colour));

/** A search over labels. It is correct unless one of its parts is replaced. */
export function labelling({
  arcsFrom = (graph, vertex) => graph.arcsFrom(vertex),
  fits = (arcs, k) => coloursOf(arcs).length <= k,
  dominates = (a, b) => a.cost <= b.cost && within(a, b),
  dropsAtPush,
  stopsAtPush = false,
} = {}) {
  return ({ graph, source, target, k }) => {
    const [settled, pushed] = [[], []];
    const queue = new PriorityQueue();
    queue.push({ vertex: source, cost: 0, arcs: [], colours: [] }, 0);
    while (queue.size > 0) {
      const label = queue.pop();
      if (label.vertex === target) return label.arcs;
      if (settled.some((other) => other.vertex === label.vertex && dominates(other, label))) continue;
      settled.push(label);
      for (const arc of arcsFrom(graph, label.vertex)) {
        const arcs = [...label.arcs, arc];
        if (!fits(arcs, k)) continue;
        if (stopsAtPush && arc.to === target) return arcs;
        const next = { vertex: arc.to, cost: label.cost + arc.cost, arcs, colours: coloursOf(arcs) };
        if (dropsAtPush && pushed.some((other) => other.vertex === arc.to && dropsAtPush(other, next))) continue;
        pushed.push(next);
        queue.push(next, next.cost);
      }
    }
    return null;
  };
}

export const correct = labelling();

function greedy({ graph, source, target, k }) {
  const arcs = [];
  for (let at = source; at !== target; at = arcs.at(-1).to) {
    const isNew = (arc) => arc.to !== source && arcs.every(({ to }) => to !== arc.to);
    const open = graph.arcsFrom(at).filter((arc) => isNew(arc) && coloursOf([...arcs, arc]).length <= k);
    if (open.length === 0) return null;
    arcs.push(open.sort((a, b) => a.cost - b.cost)[0]);
  }
  return arcs;
}

const oneToEach = (arcs) => [...new Map(arcs.map((arc) => [arc.to, arc])).values()];

/** Mistakes that an ordinary instance shows. */
export const MISTAKES = {
  "one label per vertex": labelling({ dominates: () => true }),
  "one label per vertex and colour count": labelling({ dominates: (a, b) => a.colours.length === b.colours.length }),
  "dominance by colour counts": labelling({ dominates: (a, b) => a.colours.length <= b.colours.length }),
  "dominance the wrong way round": labelling({ dominates: (a, b) => within(b, a) }),
  "dominance that ignores cost": labelling({ dropsAtPush: within }),
  "counting changes": labelling({ fits: (arcs, k) => changesOf(arcs) < k }),
  "counting edges": labelling({ fits: (arcs, k) => arcs.length <= k }),
  "keeping the last parallel arc": labelling({ arcsFrom: (graph, v) => oneToEach(graph.arcsFrom(v)) }),
  "keeping the cheapest parallel arc": labelling({
    arcsFrom: (graph, v) => oneToEach(graph.arcsFrom(v).sort((a, b) => b.cost - a.cost)),
  }),
  "ignoring k": labelling({ fits: () => true }),
  "ignoring direction": labelling({
    arcsFrom: (graph, v) => [...graph.arcsFrom(v), ...graph.arcsInto(v).map((a) => ({ ...a, from: v, to: a.from }))],
  }),
  "one-way undirected edges": labelling({ arcsFrom: (graph, v) => graph.edges().filter(({ from }) => from === v) }),
  "stopping when the target is pushed": labelling({ stopsAtPush: true }),
  "one colour too few": labelling({ fits: (arcs, k) => coloursOf(arcs).length < k }),
  "one colour too many": labelling({ fits: (arcs, k) => coloursOf(arcs).length <= k + 1 }),
  greedy,
};

/** Mistakes that only an edge case shows. */
export const EDGE_MISTAKES = {
  "taking a zero cost for no arc": labelling({ arcsFrom: (graph, v) => graph.arcsFrom(v).filter((arc) => arc.cost) }),
  "circling a zero-cost cycle": labelling({ dominates: (a, b) => a.cost < b.cost && within(a, b) }),
  "no path from the source to itself": (x) => (x.source === x.target ? null : correct(x)),
  "taking k = 0 for no limit": (x) => correct({ ...x, k: x.k || Infinity }),
  "an empty path when there is none": (x) => correct(x) ?? [],
  "assuming that the target can be reached": (x) => MISTAKES["ignoring k"](x).length >= 0 && correct(x),
};

/** A reduction from vertex cover in which each edge is a stage, with an arc for each end that `endsOf` gives. */
export const stages = (endsOf) => (edges, k) => ({
  graph: digraph(edges.flatMap((edge, i) => endsOf(edge, edges).map((end) => [i, i + 1, 1, end]))),
  source: 0,
  target: edges.length,
  k,
});

export const byHigherDegree = stages(([u, v], edges) => {
  const degree = (vertex) => edges.filter((edge) => edge.includes(vertex)).length;
  return [degree(u) >= degree(v) ? u : v];
});
