import { graph, seeded } from "kcsp/solver";

/** Ways to draw a cost, each hard on a different kind of mistake. */
export const COSTS = {
  whole: (random) => random.between(1, 20),
  "often zero": (random) => Math.max(0, random.between(-3, 3)),
  decimal: (random) => random.between(0, 9) / 10,
  irrational: (random) => Math.sqrt(random.between(1, 50)),
  huge: (random) => random.between(0, 2) * 1e14 + random.between(0, 5),
  "wildly different": (random) => random.between(0, 3) * 10 ** (22 * random.between(0, 4) - 20),
};

/** A small instance, directed or not, with parallel edges, loops and cycles, that brute force can solve. */
export function smallInstance(seed, { cost = COSTS.whole, vertices = 8 } = {}) {
  const random = seeded(seed);
  const n = random.between(2, vertices);
  const colours = random.between(1, 8);
  const directed = random.next() < 0.6;
  const near = (u) => Math.min(n - 1, Math.max(0, u + random.between(-1, 2)));
  const edges = Array.from({ length: random.between(n, (directed ? 4 : 3) * n) }, () => {
    const u = random.between(0, n - 1);
    return [
      u,
      random.next() < 0.9 ? near(u) : random.between(0, n - 1),
      cost(random),
      `c${random.between(1, colours)}`,
    ];
  });
  const names = Array.from({ length: n }, (_, v) => v);
  const target = random.next() < 0.03 ? 0 : n - 1;
  const k = random.next() < 0.03 ? 0 : random.between(1, 3);
  return { graph: graph(edges, { directed, vertices: names }), source: 0, target, k };
}
