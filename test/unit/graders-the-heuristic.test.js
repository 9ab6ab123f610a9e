import { simplePaths } from "kcsp";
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
