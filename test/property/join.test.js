// The join by itself, held to the dynamic programme, and inside `auto`.
import { checkPath, digraph, frontier, Graph, layeredInstance, seeded, solve } from "kcsp";
import { expect, test } from "vitest";
import { JoinSearch } from "../../dist/solver/auto/join-search.js";
import { LabelSearch } from "../../dist/solver/auto/label-search.js";
import { COSTS, smallInstance } from "../support/instances.js";
import { seeds } from "../support/methods.js";
import { alone, close, optimumOf, shaped, withTies } from "../support/searches.js";

/** Checks the join under a limit just above the optimum, a looser one and none, and adds up how often its rules fired. */
async function check(instance, fired, label, mostHalves) {
  const cost = await optimumOf(instance);
  const weight = (cost ?? 50) * instance.graph.weights.scale;
  for (const limit of [Math.round(weight) + 1, Math.round(1.3 * weight) + 1, Infinity]) {
    let join;
    const found = await alone((window, run) => (join = new JoinSearch(window, run, mostHalves)), instance, limit);
    expect(close(found), `${label}, limit ${limit}`).toBe(close(cost));
    fired.first += Math.sign(join.joined.first);
    fired.second += Math.sign(join.joined.second);
    fired.withoutPartner += Math.sign(join.withoutPartner);
  }
}

const noneFired = () => ({ first: 0, second: 0, withoutPartner: 0 });

test.each([
  ["one batch", undefined],
  ["batches of 3", 3],
  ["batches of 40", 40],
])("with %s, both halves find paths, partners run out, and the optimum is kept", async (_, mostHalves) => {
  const fired = noneFired();
  for (const seed of seeds(80)) {
    const instance = await shaped(seed);
    await check(seed % 3 === 0 ? withTies(instance, 3) : instance, fired, `seed ${seed}`, mostHalves);
  }
  expect(Math.min(...Object.values(fired))).toBeGreaterThan(20);
});

test.each(["whole", "often zero", "decimal", "irrational", "huge"])(
  "it agrees on small graphs of any shape, with %s costs",
  async (kind) => {
    const fired = noneFired();
    for (const seed of seeds(150)) {
      const instance = smallInstance(seed, { cost: COSTS[kind] });
      if (String(instance.source) !== String(instance.target)) await check(instance, fired, `seed ${seed}`);
    }
    expect(fired.first).toBeGreaterThan(50);
  },
);

test("it passes over crossings that only a dear arc reaches, and keeps the optimum", async () => {
  let passedOver = 0;
  for (const seed of seeds(30)) {
    const instance = await layeredInstance({ seed, group: 2, layers: 8, width: 4, k: 6 });
    const optimum = await optimumOf(instance);
    const counting = (window, run) => {
      const [join, unlimited] = [window.limit, Infinity].map((limit) => new JoinSearch({ ...window, limit }, run));
      if (join.crossings().length < unlimited.crossings().length) passedOver++;
      return join;
    };
    expect(await alone(counting, instance, (optimum ?? 0) + 1), `seed ${seed}`).toBe(optimum);
  }
  expect(passedOver).toBeGreaterThan(10);
});

test("it finds a path that crosses the midline three times", async () => {
  // The dear chain s, a, b, c, t sets the levels. The cheap path goes s, a, b, back to x, and over again to y.
  const chain = ["sa", "ab", "bc", "ct", "sx", "xy", "yc"].map(([u, v]) => [u, v, 100, u + v]);
  const cheap = ["sa", "ab", "bx", "xy", "yc", "ct"].map(([u, v]) => [u, v, 1, "red"]);
  const instance = { graph: digraph([...chain, ...cheap, ["c", "s", 1, "red"]]), source: "s", target: "t", k: 1 };
  expect(await alone((window, run) => new JoinSearch(window, run), instance, 7)).toBe(6);
});

test("it loses nothing when another search lowers the limit", async () => {
  for (const seed of seeds(12)) {
    const instance = await layeredInstance({ seed, layers: 9, width: 5, k: 6 });
    const optimum = await optimumOf(instance);
    const interrupted = (window, run) => {
      const join = new JoinSearch(window, run);
      join.advance(seeded(seed).between(1, 3000));
      window.limit = optimum + 1;
      return join;
    };
    expect(await alone(interrupted, instance, 2 * optimum), `seed ${seed}`).toBe(optimum);
  }
});

const generous = (seed, shape) => layeredInstance({ seed, layers: 15, width: 8, k: 11, ...shape });
const byLabels = (instance, limit) => alone((window, run) => new LabelSearch(window, run), instance, limit);

test("auto uses it when k is generous, and agrees with the label search", async () => {
  let joinedOn = 0;
  for (const seed of seeds(6)) {
    const instance = await generous(seed, { group: 1 + (seed % 3) });
    const result = await solve(instance);
    expect([result.status, checkPath(instance, result).faults]).toEqual(["optimal", []]);
    expect(await byLabels(instance, result.cost + 1), `seed ${seed}`).toBe(result.cost);
    if (result.stats.search === "join") joinedOn++;
  }
  expect(joinedOn).toBeGreaterThan(2);
});

test("auto ends when the join wins its windows and there is no path", async () => {
  const { graph, ...query } = await layeredInstance({ layers: 7, width: 8, k: 7 });
  const [colour, colours] = [graph.colour.map((_, edge) => edge), Array.from(graph.colour, (_, edge) => `c${edge}`)];
  expect((await solve({ ...query, graph: new Graph({ ...graph, colour, colours }) })).status).toBe("infeasible");
});

test("auto does without it in little memory", async () => {
  const instance = await generous(3);
  const [roomy, cramped] = [await solve(instance), await solve(instance, { memoryLimit: 8 })];
  expect([roomy.stats.search, cramped.status, cramped.cost]).toEqual(["join", "optimal", roomy.cost]);
});

test("a frontier that passes through it agrees with separate solves", async () => {
  const instance = await generous(3, { layers: 13 });
  const { points, complete } = await frontier(instance);
  expect(complete).toBe(true);
  for (const { k, cost } of points) expect((await solve({ ...instance, k })).cost, `k ${k}`).toBe(cost);
});

test("a reader who steps through it is told where two halves join", async () => {
  const instance = await generous(3);
  const told = [];
  const result = await solve(instance, { onStep: (step) => step.message.startsWith("Two halves") && told.push(step) });
  expect(told.at(-1)).toMatchObject({ kind: "solution", cost: result.cost });
});
