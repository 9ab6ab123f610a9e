// Marks the first-moment count: how many paths of a graph without cycles are expected to fit k under a random colouring.
import { digraph, type Instance } from "../../graph/index.js";
import { chanceToFit } from "../../support/chance-to-fit.js";
import { counted } from "../../support/counted.js";
import { attempt, type Trial } from "../lab/trial.js";
import { asFunction, written } from "./answers.js";
import { allOf, correctMethod } from "./searches.js";
import { right, wrong, type Grader } from "./graders.js";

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
    allows: () => false, // The question is about no one path, so none is drawn as the optimum.
    call: (mine, instance) => mine(instance, colours),
    judge(answer, { k }, { paths }) {
      const expected = paths.reduce((total, { edges }) => total + chanceToFit(edges.length, colours, k), 0);
      return objection(answer, expected, colours);
    },
  });

const CHAIN = { colours: 20, k: 12, mostStages: 40 };
/** Ample for any count by vertex and length. A list of the paths needs more from about 16 stages on. */
const mostRequests = (vertices: number): number => 10_000 + 4 * vertices ** 3;
/**
 * A function can also list paths from its own copy of the arcs, where nothing can be counted. Its time then gives it
 * away on any machine: twice the stages take hundreds of times as long. Shorter calls than `ms` are too noisy to judge.
 */
const EXPLOSION = { ms: 500, growth: 100 };

interface ChainRun {
  tried: Trial;
  /** Whether it asked for arcs too often. */
  overspent: boolean;
  ms: number;
}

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

/** Calls the function on a chain, and ends the call if it asks for arcs too often. */
async function runOnChain(mine: ReturnType<typeof asFunction>, stages: number): Promise<ChainRun> {
  const instance = chainOf(stages);
  const { graph } = instance;
  let left = mostRequests(graph.vertexCount);
  for (const name of ["arcs", "arcsFrom", "arcsInto", "edges", "edge"] as const) {
    const plain = graph[name].bind(graph) as (given: unknown) => unknown;
    const value = (given: unknown): unknown => {
      if (--left < 0) throw new Error("Too many requests for arcs.");
      return plain(given);
    };
    Object.defineProperty(graph, name, { value });
  }
  const started = performance.now();
  const tried = await attempt(() => mine(instance, CHAIN.colours));
  return { tried, overspent: left < 0, ms: performance.now() - started };
}

const onLongChains: Grader = async (answer) => {
  const mine = asFunction(answer);
  const times: number[] = [];
  for (let stages = 2; stages <= CHAIN.mostStages; stages += 2) {
    const { tried, overspent, ms } = await runOnChain(mine, stages);
    times.push(ms);
    const atHalf = times[Math.floor((times.length - 1) / 2)];
    const tooLong = Math.max(EXPLOSION.ms, EXPLOSION.growth * atHalf);
    const about = `a chain of ${stages} stages, each crossed by one arc or by two`;
    // One long call may be a pause of the machine, so it is tried again.
    if (overspent || (ms > tooLong && (await runOnChain(mine, stages)).ms > tooLong))
      return wrong(`It is right on small graphs, but too slow on ${about}. Count the paths without listing them.`);
    const fault = tried.fault ? tried.fault.message : objection(tried.answer, expectedOnChain(stages), CHAIN.colours);
    if (fault) return wrong(`${fault} The graph is ${about}, and k is ${CHAIN.k}.`);
  }
  return right("No counterexample was found among small graphs, and it is right on one with over 10¹² paths.");
};

export const expectedPaths: Grader = allOf(onSmallGraphs(3), onSmallGraphs(7), onLongChains);
