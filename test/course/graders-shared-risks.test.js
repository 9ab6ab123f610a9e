import { simplePaths } from "kcsp";
import { grade } from "kcsp/exercises";
import { expect, test } from "vitest";

const least = (items, costOf) => items.sort((a, b) => costOf(a) - costOf(b))[0] ?? null;
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

const paying =
  (chargedOn, allows = () => true) =>
  (instance, fee) =>
    least(
      [...simplePaths(instance)].filter((route) => allows(route, instance)),
      (route) => route.cost + total(chargedOn(route).map(fee)),
    );
const withinK = ({ colours }, { k }) => colours.length <= k;
const eachOnce = ({ colours }) => colours;

test("pay-the-fees accepts paying for each colour once", async () =>
  expect(await grade("pay-the-fees", paying(eachOnce))).toMatchObject({ correct: true }));

test.each([
  ["pays on every arc", paying(({ edges }) => edges.flatMap(({ colours }) => colours))],
  [
    "pays for an arc's first colour only",
    paying(({ edges }) => [...new Set(edges.flatMap(({ colours }) => colours.slice(0, 1)))]),
  ],
  ["keeps the limit k", paying(eachOnce, withinK)],
])("pay-the-fees rejects a method that %s", async (_, answer) =>
  expect(await grade("pay-the-fees", answer)).toMatchObject({ correct: false }),
);

const shareNoRisk = (a, b) => !a.colours.some((colour) => b.colours.includes(colour));
const shareNoEdge = (a, b) => !a.edges.some(({ index }) => b.edges.some((edge) => edge.index === index));

/** The best of all pairs of paths. Each option replaces one part of the right method. */
const pairing =
  ({ allows = withinK, fit = shareNoRisk, costOf = ([a, b]) => a.cost + b.cost } = {}) =>
  (instance) => {
    const paths = [...simplePaths(instance)].filter((route) => allows(route, instance));
    const pairs = paths.flatMap((a) => paths.filter((b) => fit(a, b, instance)).map((b) => [a, b]));
    return least(pairs, costOf);
  };

function bestPathFirst(instance) {
  const paths = [...simplePaths(instance)].filter((route) => withinK(route, instance)).sort((a, b) => a.cost - b.cost);
  const backup = paths.find((route) => shareNoRisk(paths[0], route));
  return backup ? [paths[0], backup] : null;
}

test.each([
  ["routes", pairing()],
  [
    "arcs, in either order",
    (instance) =>
      pairing()(instance)
        ?.map(({ edges }) => edges)
        .reverse() ?? [null, null],
  ],
])("backup-pair accepts the best pair as %s", async (_, answer) =>
  expect(await grade("backup-pair", answer)).toMatchObject({ correct: true }),
);

test.each([
  ["takes the best path first", bestPathFirst, /no-pair|dearer/],
  ["keeps edges apart, not risks", pairing({ fit: shareNoEdge }), /shared|no-pair|dearer/],
  [
    "will not share a riskless edge",
    pairing({ fit: (a, b) => shareNoRisk(a, b) && shareNoEdge(a, b) }),
    /no-pair|dearer/,
  ],
  ["forgets k", pairing({ allows: () => true }), /infeasible/],
  [
    "has one budget for both",
    pairing({ fit: (a, b, { k }) => shareNoRisk(a, b) && a.colours.length + b.colours.length <= k }),
    /no-pair|dearer/,
  ],
  ["minimises the first path alone", pairing({ costOf: ([first]) => first.cost }), /dearer/],
  ["returns one path", (instance) => pairing()(instance)?.[0].edges, /junk/],
])("backup-pair rejects a method that %s", async (_, answer, kind) =>
  expect(await grade("backup-pair", answer)).toMatchObject({
    correct: false,
    counterexample: { kind: expect.stringMatching(kind) },
  }),
);

test("backup-pair shows both of the reader's paths, and the best pair", async () => {
  const { counterexample } = await grade("backup-pair", pairing({ costOf: ([first]) => first.cost }));
  const { route, backup, optimum, optimumBackup } = counterexample;
  expect(shareNoRisk(optimum, optimumBackup)).toBe(true);
  expect(route.cost + backup.cost).toBeGreaterThan(optimum.cost + optimumBackup.cost);
});
