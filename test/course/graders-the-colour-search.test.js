import { grade } from "kcsp/exercises";
import { expect, test } from "vitest";

function levelsOf({ graph, source }, lengthOf) {
  const levels = new Map([[String(source), 0]]);
  const level = (vertex) => levels.get(String(vertex)) ?? Infinity;
  for (let pass = 0; pass < graph.vertexCount; pass++)
    for (const arc of graph.arcs()) levels.set(arc.to, Math.min(level(arc.to), level(arc.from) + lengthOf(arc)));
  return level;
}

const leadsToTarget = ({ to }, { graph, target }) => levelsOf({ graph, source: to }, () => 1)(target) < Infinity;

/** The right function, unless an option brings in a mistake. */
function needed({
  lengthOf = () => 1,
  barCounted = true,
  barSkipped = false,
  noPath = Infinity,
  sameLevel,
  keeps = () => true,
  unreached = Infinity,
} = {}) {
  return (instance, taken) => {
    const trueLevel = levelsOf(instance, lengthOf);
    if (trueLevel(instance.target) === Infinity) return noPath;
    const level = (vertex) => (trueLevel(vertex) === Infinity ? unreached : trueLevel(vertex));
    const arcs = instance.graph.arcs().filter((arc) => keeps(arc, instance));
    let count = 0;
    for (let i = 1; i <= level(instance.target); i++) {
      const cut = arcs.filter(({ from, to }) => level(from) < i && (sameLevel || level(to) >= i));
      const counts = cut.every(({ colour }) => !taken.includes(colour));
      if (counts) count++;
      if (counts ? barCounted : barSkipped) taken.push(...cut.map(({ colour }) => colour));
    }
    return count;
  };
}

test.each([
  ["a function that adds to its list", needed()],
  ["a promise", async (instance, taken) => needed()(instance, [...taken])],
])("narrow-cuts accepts %s", async (_, answer) =>
  expect(await grade("narrow-cuts", answer)).toMatchObject({ correct: true }),
);

test.each([
  ["zero", () => 0],
  ["ignoring the colours taken", (instance) => needed()(instance, [])],
  ["levels by cost", needed({ lengthOf: ({ cost }) => cost })],
  ["counting cuts that share a colour", needed({ barCounted: false })],
  ["barring the colours of a skipped cut", needed({ barSkipped: true })],
  ["arcs that do not climb", needed({ sameLevel: true })],
  ["zero when there is no path", needed({ noPath: 0 })],
])("narrow-cuts rejects %s", async (_, answer) =>
  expect(await grade("narrow-cuts", answer)).toMatchObject({ correct: false, counterexample: expect.anything() }),
);

test.each([
  ["leaving out dead ends", needed({ keeps: leadsToTarget }), '["s", "a", 1, "blue"]'],
  ["level 0 for a vertex that is not reached", needed({ unreached: 0 }), '["a", "t", 1, "blue"]'],
])("narrow-cuts rejects %s, and gives the instance", async (_, answer, arc) =>
  expect(await grade("narrow-cuts", answer)).toMatchObject({ correct: false, feedback: expect.stringContaining(arc) }),
);

test.each([
  [[1, 3, 4, 7, 8, 10], true],
  [[1, 10], false],
])("beat-the-search marks %j", async (answer, correct) =>
  expect(await grade("beat-the-search", answer)).toMatchObject({ correct }),
);
