import { digraph, simplePaths } from "kcsp";
import { grade } from "kcsp/exercises";
import { expect, test } from "vitest";

/** Gives the cheapest path whose colours pass a test, which also sees the start's colours and k. */
const cheapestWhere = (passes) => (instance, start) => {
  const used = [...new Set(start.map(({ colour }) => colour))];
  const paths = [...simplePaths(instance)].filter(({ colours }) => {
    const added = colours.filter((colour) => !used.includes(colour)).length;
    return passes({ count: colours.length, added, used: used.length, k: instance.k });
  });
  return paths.reverse().sort((a, b) => a.cost - b.cost)[0].edges;
};

test("swap-a-colour accepts a cheapest neighbour, however ties are broken", async () => {
  const answer = cheapestWhere(({ count, added, k }) => count <= k && added <= 1);
  expect(await grade("swap-a-colour", answer)).toMatchObject({ correct: true });
});

test("swap-a-colour accepts the arcs of a smaller graph, as the lesson on NP-hardness builds one", async () => {
  function improve(instance, start) {
    const { graph, k } = instance;
    const used = start.map(({ colour }) => colour);
    const paths = [...graph.colours].flatMap((added) => {
      const arcs = graph.arcs().filter(({ colour }) => colour === added || used.includes(colour));
      return [...simplePaths({ ...instance, graph: digraph(arcs, { vertices: [...graph.vertices] }) })];
    });
    return paths.filter(({ colours }) => colours.length <= k).sort((a, b) => a.cost - b.cost)[0].edges;
  }
  expect(await grade("swap-a-colour", improve)).toMatchObject({ correct: true });
});

test("swap-a-colour says what a neighbour is to a function that returns another path", async () => {
  const answer = cheapestWhere(({ count, k }) => count <= k);
  expect((await grade("swap-a-colour", answer)).feedback).toContain("at most one is new");
});

test.each([
  ["adds no colour", ({ added }) => added === 0],
  ["ignores k", ({ added }) => added <= 1],
  ["ignores the start", ({ count, k }) => count <= k],
  ["never drops a colour", ({ added, used, k }) => added <= 1 && used + added <= k],
  ["always drops a colour", ({ count, added, used }) => added <= 1 && count <= used],
])("swap-a-colour rejects a function that %s, and names the start", async (_, passes) => {
  const marked = await grade("swap-a-colour", cheapestWhere(passes));
  expect(marked).toMatchObject({
    correct: false,
    feedback: expect.stringContaining("It was given s"),
    counterexample: {},
  });
});
