// Marking a reader's branch and bound on small integer programmes. It is given their relaxations alone, so it cannot
// leave the work to the solver, and the relaxations that it asks for show whether it prunes.
import type { Constraint, Solution, Variable } from "../../solver/index.js";
import { noProof, search, type Fault, type Subject } from "../lab/search.js";
import { attempt } from "../lab/trial.js";
import { asFunction } from "./answers.js";
import { right, wrong, type Grade } from "./graders.js";
import {
  bestPoint,
  dot,
  modelOf,
  randomProgramme,
  rounded,
  simplerProgrammes,
  speltPoint,
  wholePoints,
  type Programme,
} from "./integer-programmes.js";

/** A feasible relaxation that the search solved, with its extra rows as text. */
interface TreeNode {
  rows: string[];
  bound: number;
  point: number[];
  /** Whether the search went on to ask for these rows and more. */
  branched: boolean;
}

const TRIES = 120;
/** A tree has fewer than two nodes for each whole point. This leaves room to solve each node more than once. */
const RELAXATIONS_PER_POINT = 6;
const TOLERANCE = 1e-6;

const ENDLESS: Fault = {
  kind: "endless",
  message: "Your search does not seem to end. Does each child keep its parent's rows, and exclude its parent's point?",
};

const isWhole = (point: number[]): boolean => point.every((value) => Math.abs(value - Math.round(value)) <= TOLERANCE);

/** What is wrong with an answer, or nothing. */
function objection(answer: unknown, variables: Variable[], programme: Programme): Fault | undefined {
  const best = bestPoint(programme);
  const cost = (point: number[]): number => dot(programme.costs, point);
  const truth = best ? `${speltPoint(best)} satisfies every row and costs ${cost(best)}` : "no whole point fits";
  const solution = answer as Solution | null | undefined;
  if (solution === null || solution === undefined || solution.objective === null)
    return best && { kind: "missed", message: `Your function finds no point, but ${truth}.` };
  if (typeof solution.value !== "function")
    return { kind: "junk", message: "Your function should return a solution that relax gave, or null." };
  const point = variables.map((variable) => solution.value(variable));
  if (!isWhole(point)) return { kind: "fractional", message: `Your point ${speltPoint(point)} is not whole.` };
  const whole = point.map(Math.round);
  if (best && cost(whole) === cost(best)) return undefined;
  return { kind: "dearer", message: `Your point ${speltPoint(whole)} costs ${cost(whole)}, but ${truth}.` };
}

/** Runs the reader's search on one programme. */
async function watched(
  mine: (...inputs: unknown[]) => unknown,
  programme: Programme,
): Promise<{ nodes: TreeNode[]; fault?: Fault }> {
  const { model, variables } = modelOf(programme);
  const nodes: TreeNode[] = [];
  let callsLeft = RELAXATIONS_PER_POINT * wholePoints(variables.length).length;
  const relax = async (given: Constraint[] = []): Promise<Solution> => {
    if (--callsLeft < 0) throw new Error(ENDLESS.message);
    // The reader may change the list while the solver works. Anything but a list is left for the model to refuse.
    const rows = Array.isArray(given) ? given.map(String) : [];
    const lp = await model.solve({ relax: true, given });
    for (const node of nodes)
      node.branched ||= node.rows.length < rows.length && node.rows.every((row) => rows.includes(row));
    if (lp.objective !== null)
      nodes.push({ rows, bound: lp.objective, point: variables.map((each) => lp.value(each)), branched: false });
    return lp;
  };
  const outcome = await attempt(() => mine(relax, [...variables]));
  if (callsLeft < 0) return { nodes, fault: ENDLESS };
  return { nodes, fault: outcome.fault ?? objection(outcome.answer, variables, programme) };
}

/** The first node that was split although a cheaper whole point had been seen before it. */
function hopelessBranch(nodes: TreeNode[]): Fault | undefined {
  for (const [i, { bound, branched }] of nodes.entries()) {
    const known = nodes.slice(0, i).find((node) => isWhole(node.point) && node.bound < bound - TOLERANCE);
    if (!branched || !known) continue;
    const message =
      `Your answers are right, but your search never prunes. It had found ${speltPoint(known.point)}, ` +
      `which costs ${rounded(known.bound)}, yet it split a node whose bound was ${rounded(bound)}.`;
    return { kind: "unpruned", message };
  }
  return undefined;
}

const programmesFor = (test: Subject<Programme, Fault>["test"]): Subject<Programme, Fault> => ({
  tries: () => TRIES,
  // Two variables come first, since the reader can draw such a counterexample.
  draw: (random, progress) => randomProgramme(random, progress < 0.5 ? 2 : 3),
  test,
  simpler: simplerProgrammes,
  tidied: () => [],
  size: ({ costs, rows }) => costs.length + rows.length,
});

/** Marks a function from `relax(rows)` and a list of variables to the best whole solution, or null. */
export async function solvesIntegerProgrammes(answer: unknown): Promise<Grade> {
  const mine = asFunction(answer);
  // When a search can prune depends on the order in which it works, so one fractional node left unsplit is enough.
  let prunes = false;
  const wrongAnswers = programmesFor(async (programme) => {
    const { nodes, fault } = await watched(mine, programme);
    prunes ||= nodes.some(({ point, branched }) => !isWhole(point) && !branched);
    return fault;
  });
  const wastedWork = programmesFor(async (programme) => hopelessBranch((await watched(mine, programme)).nodes));

  const outcome = await search(wrongAnswers, {});
  const finding = outcome.finding ?? (prunes ? null : (await search(wastedWork, {})).finding);
  if (!finding) return right(noProof(outcome));
  return wrong(`${finding.fault.message} The model:\n${modelOf(finding.example).model}`);
}
