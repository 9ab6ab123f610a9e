// Small random instances that are likely to show a mistake. Most have a choice of ways at several points, few colours,
// and a k that rules out the shortest path. Ordinary ones come first, since they teach more than an edge case does.
import { simplePaths } from "../../solver/methods/brute-force.js";
import type { Random } from "../../support/seeded.js";
import { COLOUR_WORDS, INNER_VERTICES, instanceOf, type Sketch } from "./sketch.js";

/** Which instances a search tries. */
export interface InstanceOptions {
  /** Only directed graphs, or only undirected ones. Default: both. */
  directed?: boolean;
  /** Also gives some edges two colours, or none. */
  colourSets?: boolean;
  /** Gives some edges no colour. The rest have one, unless `colourSets` is on too. */
  colourless?: boolean;
}

/** The share of a search that is spent on ordinary instances. */
const ORDINARY = 0.8;
const DRAWS_FOR_A_TIGHT_K = 6;

export const pick = <Item>(random: Random, items: readonly Item[]): Item => items[random.between(0, items.length - 1)];

export function shuffled<Item>(random: Random, items: readonly Item[]): Item[] {
  const left = [...items];
  return items.map(() => left.splice(random.between(0, left.length - 1), 1)[0]);
}

function colourCountOfEdge(random: Random, { colourSets, colourless }: InstanceOptions): number {
  if (colourSets) return pick(random, [0, 1, 1, 2]);
  return colourless ? pick(random, [0, 1, 1, 1]) : 1;
}

/** A chain from s to t, with further edges beside its links or between any two vertices. */
function randomGraph(random: Random, options: InstanceOptions, costs: readonly number[]): Sketch {
  const chain = ["s", ...INNER_VERTICES.slice(0, random.between(1, 4)), "t"];
  const directed = options.directed ?? random.next() < 0.6;
  const palette = COLOUR_WORDS.slice(0, random.between(2, 5));
  const links = chain.slice(1).map((to, i) => [chain[i], to]);
  const shareBeside = pick(random, [0, 0.5, 1]);
  const extras = Array.from({ length: random.between(1, 6) }, () =>
    random.next() < shareBeside ? pick(random, links) : shuffled(random, chain).slice(0, 2),
  );
  const edges = shuffled(random, [...links, ...extras]).map((ends) => {
    const [from, to] = directed ? ends : shuffled(random, ends);
    const count = colourCountOfEdge(random, options);
    return { from, to, cost: pick(random, costs), colours: shuffled(random, palette).slice(0, count) };
  });
  return { directed, edges, source: "s", target: "t", k: random.between(1, 3) };
}

/** Feasible, with positive costs. */
function ordinarySketch(random: Random, options: InstanceOptions): Sketch {
  const draws = random.next() < 0.6 ? DRAWS_FOR_A_TIGHT_K : 1;
  for (let draw = 1; ; draw++) {
    const sketch = randomGraph(random, options, [1, 1, 2, 2, 3, 4, 5, 7, 9]);
    const byCost = [...simplePaths(instanceOf(sketch))].sort((a, b) => a.cost - b.cost);
    const counts = byCost.map(({ colours }) => colours.length);
    const fewest = Math.max(1, Math.min(...counts));
    if (fewest < counts[0]) return { ...sketch, k: random.between(fewest, counts[0] - 1) };
    if (draw === draws) return { ...sketch, k: fewest + pick(random, [0, 0, 1, 2]) };
  }
}

/** May have zero costs, a loop, no feasible path, no path at all, k = 0, or the source as its target. */
function oddSketch(random: Random, options: InstanceOptions): Sketch {
  const sketch = randomGraph(random, options, random.next() < 0.6 ? [0, 0, 1, 2] : [1, 2, 3]);
  const [first, ...rest] = sketch.edges;
  return pick(random, [
    sketch,
    sketch,
    sketch,
    { ...sketch, edges: [{ ...first, to: first.from }, first, ...rest] },
    { ...sketch, edges: sketch.edges.filter(({ from, to }) => from !== "t" && to !== "t") },
    { ...sketch, k: 0 },
    { ...sketch, target: "s", k: random.between(0, 1) },
  ]);
}

export const randomSketch = (random: Random, progress: number, options: InstanceOptions): Sketch =>
  progress < ORDINARY ? ordinarySketch(random, options) : oddSketch(random, options);
