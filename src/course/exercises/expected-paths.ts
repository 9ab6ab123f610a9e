// Marks the first-moment count: how many paths of a graph without cycles are expected to fit k under a random colouring.
import { digraph, type Instance } from "../../graph/index.js";
import { counted } from "../../support/counted.js";
import { trial } from "../lab/trial.js";
import { asFunction, written } from "./answers.js";
import { allOf, correctMethod } from "./searches.js";
import { right, wrong, type Grader } from "./graders.js";

/** The chance that arcs, each given one of the colours at random, show at most k of them. */
function chanceToFit(arcs: number, colours: number, k: number): number {
  let exactly = [1];
  for (let arc = 0; arc < arcs; arc++) {
    const before = exactly;
    exactly = [...before, 0].map((chance, j) => (chance * j + (before[j - 1] ?? 0) * (colours - j + 1)) / colours);
  }
  return exactly.slice(0, k + 1).reduce((total, chance) => total + chance, 0);
}

/** Peels off vertices with no arc in. A cycle is what can never be peeled. */
function hasNoCycle({ graph }: Instance): boolean {
  const left = new Set(graph.vertices);
  for (;;) {
    const first = [...left].find((vertex) => !graph.arcsInto(vertex).some(({ from }) => left.has(from)));
    if (first === undefined) return left.size === 0;
    left.delete(first);
  }
}

function objection(answer: unknown, expected: number, colours: number): string | undefined {
  if (typeof answer === "number" && Math.abs(answer - expected) <= 1e-6 * expected + 1e-12) return undefined;
  const [given, truth] = [answer, expected].map((value) =>
    written(typeof value === "number" ? Number(value.toPrecision(7)) : value),
  );
  return `With ${counted(colours, "colour")} to draw from, your function gives ${given} where ${truth} is right.`;
}

const onSmallGraphs = (colours: number): Grader =>
  correctMethod({
    directed: true,
    where: hasNoCycle,
    call: (mine, instance) => mine(instance, colours),
    judge(answer, { k }, { paths }) {
      const expected = paths.reduce((total, { edges }) => total + chanceToFit(edges.length, colours, k), 0);
      return objection(answer, expected, colours);
    },
  });

const CHAIN = { colours: 20, k: 12, mostStages: 40 };
/** Stages are added two at a time, so a function that lists the paths is noticed within a few times this long. */
const MOST_MS = 1500;

/** Each stage is crossed by one arc or by two, so there are 2 ** stages paths. */
function chainOf(stages: number): Instance {
  const arcs = Array.from({ length: stages }, (_, i) => [
    { from: `v${i}`, to: `v${i + 1}` },
    { from: `v${i}`, to: `w${i}` },
    { from: `w${i}`, to: `v${i + 1}` },
  ]).flat();
  const graph = digraph(arcs.map((arc) => ({ ...arc, cost: 1, colour: "grey" })));
  return { graph, source: "v0", target: `v${stages}`, k: CHAIN.k };
}

function expectedOnChain(stages: number): number {
  let [total, paths] = [0, 1];
  for (let long = 0; long <= stages; long++) {
    total += paths * chanceToFit(stages + long, CHAIN.colours, CHAIN.k);
    paths *= (stages - long) / (long + 1);
  }
  return total;
}

const onLongChains: Grader = async (answer) => {
  const mine = asFunction(answer);
  for (let stages = 2; stages <= CHAIN.mostStages; stages += 2) {
    const started = performance.now();
    const tried = await trial((instance) => mine(instance, CHAIN.colours), chainOf(stages), false);
    const about = `a chain of ${stages} stages, each crossed by one arc or by two`;
    if (tried.fault?.kind === "endless" || performance.now() - started > MOST_MS)
      return wrong(`It is right on small graphs, but too slow on ${about}. Count the paths without listing them.`);
    const fault = tried.fault ? tried.fault.message : objection(tried.answer, expectedOnChain(stages), CHAIN.colours);
    if (fault) return wrong(`${fault} The graph is ${about}, and k is ${CHAIN.k}.`);
  }
  return right("No counterexample was found among small graphs, and it is right on one with over 10¹² paths.");
};

export const expectedPaths: Grader = allOf(onSmallGraphs(3), onSmallGraphs(7), onLongChains);
