// Marks a test of whether two arcs can share a path. It must be safe, and at least as sharp as the exercise's rule.
import type { Edge, Graph, Instance } from "../../graph/index.js";
import { simplePaths } from "../../solver/index.js";
import { searchInstances } from "../lab/counterexample.js";
import { spelt, type PathFault } from "../lab/judge.js";
import { noProof } from "../lab/search.js";
import { instanceOf, type Sketch } from "../lab/sketch.js";
import { trial } from "../lab/trial.js";
import { asFunction, written } from "./answers.js";
import { right, wrong, type Grader } from "./graders.js";

const TRIES = 600;

/** The ordered pairs of different arcs of one colour, loops aside. */
function pairsOf(graph: Graph): [Edge, Edge][] {
  const arcs = graph.arcs().filter(({ from, to }) => from !== to);
  return arcs.flatMap((a) => arcs.filter((b) => b !== a && b.colour === a.colour).map((b): [Edge, Edge] => [a, b]));
}

/** Whether a, some walk and b can follow one another without coming back to a's tail or coming early to b's head. */
function canPrecede(a: Edge, b: Edge, graph: Graph): boolean {
  const barred = [a.from, b.to];
  if (a.from === b.to || barred.includes(a.to)) return false;
  const seen = new Set([a.to]);
  for (const vertex of seen) for (const { to } of graph.arcsFrom(vertex)) if (!barred.includes(to)) seen.add(to);
  return seen.has(b.from);
}

/** The first fault among the reader's answers, which are in the order of `pairsOf`. */
function faultIn(answers: unknown[], instance: Instance): PathFault | undefined {
  const { graph, k } = instance;
  const routes = [...simplePaths(instance)].filter(({ colours }) => colours.length <= k);
  for (const [i, [a, b]] of pairsOf(graph).entries()) {
    const said = `For the ${a.colour} arcs ${a.from} → ${a.to} and ${b.from} → ${b.to} it returns ${written(answers[i])}`;
    if (typeof answers[i] !== "boolean") return { kind: "junk", message: `${said}, not true or false.` };
    const route = routes.find(({ edges }) =>
      [a, b].every((arc) => edges.some(({ index, from }) => index === arc.index && from === arc.from)),
    );
    if (answers[i] && route)
      return { kind: "unsafe", message: `${said}, but the feasible path ${spelt(route)} has both.`, route };
    if (!answers[i] && !canPrecede(a, b, graph) && !canPrecede(b, a, graph))
      return { kind: "blunt", message: `${said}, but neither of them can come before the other.` };
  }
  return undefined;
}

export const sharperConflict: Grader = async (answer) => {
  const mine = asFunction(answer);
  const askAll = (instance: Instance): unknown[] => pairsOf(instance.graph).map(([a, b]) => mine(a, b, instance.graph));
  const test = async (sketch: Sketch, hasty: boolean): Promise<PathFault | undefined> => {
    const tried = await trial(askAll, instanceOf(sketch), hasty);
    return tried.fault ?? faultIn(tried.answer as unknown[], instanceOf(sketch));
  };
  const outcome = await searchInstances(
    { tries: () => TRIES, test },
    (instance, { route }) => [{ title: route ? "A path with both arcs" : "The graph", instance, path: route }],
    {},
  );
  const { finding } = outcome;
  return finding ? { ...wrong(finding.message), counterexample: finding } : right(noProof(outcome));
};
