// Marking a reader's branch and bound on small integer programmes. It is given their relaxations alone, so it cannot
// leave the work to the solver. The truth comes from trying every whole point.
import { Model, sum, type Constraint, type Solution, type Variable } from "../../solver/index.js";
import { InputError } from "../../support/errors.js";
import { seeded, type Random } from "../../support/seeded.js";
import { noProof } from "../lab/search.js";
import { attempt } from "../lab/trial.js";
import { asFunction } from "./answers.js";
import { right, wrong, type Grade } from "./graders.js";

/** Minimise costs · point, where weights · point ≤ limit in each row, and each value is whole and from 0 to `UPPER`. */
interface Programme {
  costs: number[];
  rows: { weights: number[]; limit: number }[];
}

const NAMES = ["p", "q", "r"];
const UPPER = 6;
const TRIES = 120;
/** A tree has fewer nodes than twice the number of whole points. This leaves room to solve each more than once. */
const MOST_RELAXATIONS = 2000;
const TOLERANCE = 1e-6;

function randomProgramme(random: Random, size: number): Programme {
  const numbers = (): number[] =>
    Array.from({ length: size }, () => random.between(1, 7) * (random.next() < 0.5 ? -1 : 1));
  const rows = Array.from({ length: size }, () => ({ weights: numbers(), limit: random.between(-9, 14) }));
  return { costs: numbers(), rows };
}

function wholePoints(size: number): number[][] {
  if (size === 0) return [[]];
  return wholePoints(size - 1).flatMap((point) => Array.from({ length: UPPER + 1 }, (_, value) => [...point, value]));
}

const dot = (weights: number[], point: number[]): number =>
  weights.reduce((total, weight, i) => total + weight * point[i], 0);

const spelt = (point: number[]): string => point.map((value, i) => `${NAMES[i]} = ${value}`).join(", ");

function modelOf({ costs, rows }: Programme): { model: Model; variables: Variable[] } {
  const model = new Model();
  const variables = costs.map((_, i) => model.integer(NAMES[i], { upper: UPPER }));
  const weighted = (weights: number[]) => sum(variables.map((variable, i) => variable.times(weights[i])));
  model.minimise(weighted(costs));
  rows.forEach(({ weights, limit }, i) => model.addRow(`row ${i + 1}`, weighted(weights).atMost(limit)));
  return { model, variables };
}

/** What is wrong with an answer, or nothing. */
function objection(answer: unknown, variables: Variable[], { costs, rows }: Programme): string | undefined {
  const [best] = wholePoints(costs.length)
    .filter((point) => rows.every(({ weights, limit }) => dot(weights, point) <= limit))
    .sort((a, b) => dot(costs, a) - dot(costs, b));
  const truth = best ? `${spelt(best)} satisfies every row and costs ${dot(costs, best)}` : "no whole point fits";
  const solution = answer as Solution | null | undefined;
  if (solution === null || solution === undefined || solution.objective === null)
    return best && `Your function finds no point, but ${truth}.`;
  if (typeof solution.value !== "function") return "Your function should return a solution that relax gave, or null.";
  const point = variables.map((variable) => solution.value(variable));
  if (point.some((value) => Math.abs(value - Math.round(value)) > TOLERANCE))
    return `Your point ${spelt(point)} is not whole.`;
  const whole = point.map(Math.round);
  if (best && dot(costs, whole) === dot(costs, best)) return undefined;
  return `Your point ${spelt(whole)} costs ${dot(costs, whole)}, but ${truth}.`;
}

/** Marks a function from `relax(rows)` and a list of variables to the best whole solution, or null. */
export async function solvesIntegerProgrammes(answer: unknown): Promise<Grade> {
  const mine = asFunction(answer);
  const random = seeded(1);
  for (let tried = 0; tried < TRIES; tried++) {
    // Two variables come first, since the reader can draw such a counterexample.
    const programme = randomProgramme(random, tried < TRIES / 2 ? 2 : 3);
    const { model, variables } = modelOf(programme);
    let calls = 0;
    const relax = (given: Constraint[] = []): Promise<Solution> => {
      if (++calls > MOST_RELAXATIONS)
        throw new InputError("The search does not seem to end. Does each child keep its parent's rows, and add one?");
      return model.solve({ relax: true, given });
    };
    const outcome = await attempt(() => mine(relax, [...variables]));
    const fault = outcome.fault ? outcome.fault.message : objection(outcome.answer, variables, programme);
    if (fault) return wrong(`${fault} The model:\n${model}`);
  }
  return right(noProof({ finding: null, passed: TRIES, cutShort: false }));
}
