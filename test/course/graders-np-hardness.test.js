import { digraph, fromSetCover, graph } from "kcsp";
import { grade } from "kcsp/exercises";
import { expect, test } from "vitest";

const holders = (sets, element) => Object.keys(sets).filter((name) => sets[name].includes(element));

/** A ladder for each element, of at most `rungs` rungs. */
const ladders =
  ({ spare = 1, rail = "grey", make = graph, rungs = Infinity }) =>
  ({ sets, elements, k }) => {
    const edges = [];
    let end = "s";
    for (const element of elements) {
      const names = holders(sets, element).slice(0, rungs);
      const [top, bottom] = ["top", "bottom"].map((side) => names.map((name) => `${side} ${element} ${name}`));
      names.forEach((name, i) => {
        edges.push([top[i - 1] ?? end, top[i], 1, rail], [top[i], bottom[i], 1, name]);
        if (i > 0) edges.push([bottom[i - 1], bottom[i], 1, rail]);
      });
      end = bottom.at(-1);
    }
    return { graph: make(edges), source: "s", target: end, k: k + spare };
  };

function splitEdges({ sets, elements, k }) {
  const edges = elements.flatMap((element, i) =>
    holders(sets, element).flatMap((name) => [
      [i, name + element, 1, name],
      [name + element, i + 1, 1, name],
    ]),
  );
  return { graph: graph(edges), source: 0, target: elements.length, k };
}

function undirectedChain(question) {
  const chain = fromSetCover(question);
  return { ...chain, graph: graph(chain.graph.edges()) };
}

test("sparse-chain accepts ladders", async () => {
  expect(await grade("sparse-chain", ladders({}))).toMatchObject({ correct: true });
});

test.each([
  ["no room for the rails' colour", ladders({ spare: 0 }), "no feasible path"],
  ["too much room", ladders({ spare: 2 }), "has a feasible path"],
  ["rails with no colour", ladders({ spare: 0, rail: [] }), "exactly one colour"],
  ["arcs", ladders({ make: digraph }), "is directed"],
  ["three sets at most for an element", ladders({ rungs: 3 }), "there is a cover"],
  ["parallel edges", undirectedChain, "parallel edges"],
  ["crowded vertices", splitEdges, "edges at vertex"],
])("sparse-chain rejects %s", async (_, answer, feedback) => {
  const marked = await grade("sparse-chain", answer);
  expect(marked).toMatchObject({ correct: false, feedback: expect.stringContaining(feedback) });
});
