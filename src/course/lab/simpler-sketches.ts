// The ways to make an instance simpler. Each lowers the edges, the colours, k or the costs, so shrinking ends.
import { simplePaths } from "../../solver/methods/brute-force.js";
import { coloursIn, instanceOf, type Sketch, type SketchEdge } from "./sketch.js";

/** The ways in which an instance is an edge case. */
function odditiesOf(sketch: Sketch): boolean[] {
  const routes = [...simplePaths(instanceOf(sketch))];
  return [
    routes.length === 0,
    routes.every(({ colours }) => colours.length > sketch.k),
    sketch.k === 0,
    sketch.edges.some(({ cost }) => cost === 0),
  ];
}

/** Removes an edge and makes its two ends one vertex. */
function* contracted(sketch: Sketch, edge: SketchEdge): Iterable<Sketch> {
  const isEnd = (vertex: string): boolean => vertex === sketch.source || vertex === sketch.target;
  const [kept, gone] = isEnd(edge.to) ? [edge.to, edge.from] : [edge.from, edge.to];
  if (isEnd(gone) || kept === gone) return;
  const moved = (vertex: string): string => (vertex === gone ? kept : vertex);
  // Adding its cost to the edges that move keeps the cost of the paths that took it.
  for (const added of [0, edge.cost]) {
    const edges = sketch.edges.map(({ from, to, cost, colours }) => ({
      from: moved(from),
      to: moved(to),
      cost: from === gone || to === gone ? cost + added : cost,
      colours,
    }));
    yield { ...sketch, edges: edges.filter(({ from, to }) => from !== to) };
  }
}

/** With fewer edges or fewer colours. */
function* smaller(sketch: Sketch): Iterable<Sketch> {
  const { edges } = sketch;
  for (const edge of edges) yield { ...sketch, edges: edges.filter((other) => other !== edge) };
  for (const edge of edges) yield* contracted(sketch, edge);
  const all = coloursIn(sketch);
  for (const [i, gone] of all.entries()) {
    for (const kept of all.slice(0, i)) {
      const merged = (colours: string[]): string[] => [...new Set(colours.map((c) => (c === gone ? kept : c)))];
      yield { ...sketch, edges: edges.map((edge) => ({ ...edge, colours: merged(edge.colours) })) };
    }
  }
}

function* candidates(sketch: Sketch): Iterable<Sketch> {
  const { edges, k } = sketch;
  for (const less of smaller(sketch)) {
    yield less;
    if (k > 0) yield { ...less, k: k - 1 };
  }
  if (k > 0) yield { ...sketch, k: k - 1 };
  if (edges.some(({ cost }) => cost > 1))
    yield { ...sketch, edges: edges.map((edge) => ({ ...edge, cost: Math.ceil(edge.cost / 2) })) };
  for (const [i, edge] of edges.entries()) {
    const changed = (change: Partial<SketchEdge>): Sketch => ({
      ...sketch,
      edges: edges.with(i, { ...edge, ...change }),
    });
    for (let cost = 1; cost < edge.cost; cost++) yield changed({ cost });
    if (edge.colours.length > 1) for (const colour of edge.colours) yield changed({ colours: [colour] });
  }
}

/** Simpler instances, none of which is an edge case in a way that this one is not. */
export function* simplerSketches(sketch: Sketch): Iterable<Sketch> {
  const allowed = odditiesOf(sketch);
  for (const candidate of candidates(sketch)) {
    if (odditiesOf(candidate).every((odd, i) => allowed[i] || !odd)) yield candidate;
  }
}
