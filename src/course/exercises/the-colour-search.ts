// The exercises of the lesson on the search over colours.
import type { Instance } from "../../graph/index.js";
import { readableLayered } from "../examples/original.js";
import { codeOf, instanceOf, type Sketch } from "../lab/sketch.js";
import { trial } from "../lab/trial.js";
import { asFunction, written } from "./answers.js";
import { optimalPath, wrong, type Grader } from "./graders.js";
import { correctMethod } from "./searches.js";

/** The instance of the exercise "beat-the-search". */
export const beatTheSearchInstance = (): Promise<Instance> =>
  readableLayered({ layers: 4, width: 2, colours: 5, seed: 3 }, 1.7);

/** The colours of the arcs that climb to each level up to the target's, or null if the target cannot be reached. */
function cutColours({ graph, source, target }: Instance): string[][] | null {
  const reached = new Set([String(source)]);
  const cuts: string[][] = [];
  while (!reached.has(String(target))) {
    const climbs = graph.arcs().filter(({ from, to }) => reached.has(from) && !reached.has(to));
    if (climbs.length === 0) return null;
    cuts.push([...new Set(climbs.map(({ colour }) => colour))]);
    for (const { to } of climbs) reached.add(to);
  }
  return cuts;
}

function countCuts(cuts: string[][], taken: string[]): number {
  const counted: string[][] = [];
  for (const cut of cuts) {
    const barred = [...taken, ...counted.flat()];
    if (!cut.some((colour) => barred.includes(colour))) counted.push(cut);
  }
  return counted.length;
}

/** The lists of colours on which an answer is tried: none, each alone, and the first two. */
function takenLists({ graph }: Instance): string[][] {
  const colours = [...graph.colours];
  return [[], ...colours.map((colour) => [colour]), colours.slice(0, 2)];
}

function judgeNarrowCuts(answers: unknown[], instance: Instance): string | undefined {
  const cuts = cutColours(instance);
  for (const [i, taken] of takenLists(instance).entries()) {
    const expected = cuts ? countCuts(cuts, taken) : Infinity;
    if (answers[i] === expected) continue;
    const given = `With taken = ${written(taken)}, your function returns ${written(answers[i])}`;
    if (!cuts) return `${given}, but the target cannot be reached, so Infinity is right.`;
    const listed = cuts.map((cut) => `{${cut.join(", ")}}`).join(", then ");
    const reason = listed ? `The cuts have the colours ${listed}.` : "The source is the target, so there is no cut.";
    return `${given} where ${expected} is right. ${reason}`;
  }
  return undefined;
}

function callOnEachList(mine: (...inputs: unknown[]) => unknown, instance: Instance): unknown {
  const answers = takenLists(instance).map((taken) => mine(instance, taken));
  // A promise is given fewer tries, so there is one only if the reader's function makes it.
  return answers.some((answer) => answer instanceof Promise) ? Promise.all(answers) : answers;
}

/** A red arc from s to t, and a blue one that lies on no route between them. */
function withStrayArc(from: string, to: string): Sketch {
  const edges = [
    { from: "s", to: "t", cost: 1, colours: ["red"] },
    { from, to, cost: 1, colours: ["blue"] },
  ];
  return { directed: true, edges, source: "s", target: "t", k: 1 };
}

/** A dead end, and a vertex that the source cannot reach. The random instances that have a path have neither. */
const STRAY_ARCS = [withStrayArc("s", "a"), withStrayArc("a", "t")];

const onRandomInstances = correctMethod({ directed: true, call: callOnEachList, judge: judgeNarrowCuts });

const narrowCuts: Grader = async (answer) => {
  const marked = await onRandomInstances(answer);
  if (!marked.correct) return marked;
  const method = (instance: Instance): unknown => callOnEachList(asFunction(answer), instance);
  for (const sketch of STRAY_ARCS) {
    const tried = await trial(method, instanceOf(sketch), false);
    const objection = tried.fault
      ? tried.fault.message
      : judgeNarrowCuts(tried.answer as unknown[], instanceOf(sketch));
    if (objection) return wrong(`${objection} The instance: ${codeOf(sketch)}`);
  }
  return marked;
};

export const THE_COLOUR_SEARCH: Record<string, Grader> = {
  "beat-the-search": optimalPath(beatTheSearchInstance),
  "narrow-cuts": narrowCuts,
};
