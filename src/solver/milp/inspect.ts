// The flow model as something to look at: its variables and rows by name, and its optimal point.
import { InputError, quote } from "../../support/errors.js";
import type { Edge } from "../../graph/graph.js";
import type { PartialInstance } from "../../graph/instance.js";
import { problemOf, type Problem } from "../../graph/problem.js";
import { suggest } from "../../support/suggest.js";
import { warnOfUnknownOptions } from "../../support/options.js";
import { Run } from "../run.js";
import { CONTROLS, type Controls } from "../types.js";
import { checkInequalities, type Inequality } from "./inequalities.js";
import { FlowRows } from "./flow-rows.js";
import { colourColumn, ROW_FAMILIES, type Row, type RowFamily } from "./rows.js";
import { submitAsIs } from "./submit.js";

/** Which rows the flow model gets, and which colours are held at 0 or 1. */
export interface ModelOptions extends Controls {
  /** Which of the model's own rows to include. Default: "flow", "link" and "budget". */
  rows?: readonly RowFamily[];
  /** Families of valid inequalities to add: "8" to "19", and "cliques". */
  inequalities?: readonly (string | number)[];
  /** Colours whose y is held at 0 or 1, as in a node of branch and bound. */
  fix?: Readonly<Record<string, number>>;
}

export const MODEL_OPTIONS = ["rows", "inequalities", "fix", ...CONTROLS];

/** The flow model written out: a variable for each arc and each colour, and the rows. */
export interface FlowModel {
  /** One x column per arc. An undirected edge appears twice, once each way, with the same `index`. */
  arcs: Edge[];
  /** One y column per colour, after the x columns. */
  colours: string[];
  rows: Row[];
}

/** A flow model with its optimal point. */
export interface ModelSolution extends FlowModel {
  /** The optimal value, or null if no point satisfies the rows. */
  objective: number | null;
  /** The value of every column. */
  point: number[];
  /** The arcs with x above zero. */
  flow: (Edge & { value: number })[];
  /** The colours with y above zero. */
  shares: { colour: string; value: number }[];
}

function describe({ problem: { network }, rows }: FlowRows): FlowModel {
  const { graph, edge, tail, head } = network;
  const arcs = Array.from(edge, (index, arc) => {
    return { ...graph.edge(index), from: graph.vertices.name(tail[arc]), to: graph.vertices.name(head[arc]) };
  });
  return { arcs, colours: [...graph.colours], rows };
}

function checkRows(rows: readonly RowFamily[] = ROW_FAMILIES): readonly RowFamily[] {
  const unknown = Array.isArray(rows) ? rows.find((family) => !ROW_FAMILIES.includes(family)) : rows;
  if (unknown === undefined) return rows;
  throw new InputError(`rows must be a list of ${ROW_FAMILIES.join(", ")}; ${quote(unknown)} does not fit.`);
}

async function modelOf(
  problem: Problem,
  options: ModelOptions,
  inequalities: Inequality[],
  run: Run,
): Promise<FlowRows> {
  const { network } = problem;
  const fixed = Object.entries(options.fix ?? {}).map(([name, rhs]): Row => {
    const colour = network.graph.colours.indexOf(name);
    if (colour < 0)
      throw new InputError(`fix: there is no colour ${quote(name)}.${suggest(name, network.graph.colours)}`);
    if (rhs !== 0 && rhs !== 1) throw new InputError(`fix: ${quote(name)} must be 0 or 1, not ${quote(rhs)}.`);
    return { family: "fix", columns: [colourColumn(network, colour)], values: [1], sense: "=", rhs };
  });
  const model = await FlowRows.of(problem, checkRows(options.rows), inequalities, run);
  await model.add(fixed);
  return model;
}

/** These calls have no partial answer to give, so a limit is an error. */
async function withRun<T>(
  instance: PartialInstance,
  controls: Controls,
  act: (problem: Problem, run: Run) => Promise<T>,
): Promise<T> {
  const problem = problemOf(instance);
  let answer: T | undefined;
  const { stats } = await new Run(problem, controls, "milp").perform(async (_, run) => {
    answer = await act(problem, run);
  }, true);
  if (answer !== undefined) return answer;
  throw new InputError(`The model was stopped before it was done: ${stats.stopped}.`);
}

/** `buildModel`, for callers that have checked the names of the options themselves. */
export function writeOut(instance: PartialInstance, options: ModelOptions): Promise<FlowModel> {
  return withRun(instance, { memoryLimit: 8192, ...options }, async (problem, run) =>
    describe(await modelOf(problem, options, checkInequalities(options.inequalities), run)),
  );
}

/** The model with every row written out, those of (18) included. HiGHS is not loaded. */
export function buildModel(instance: PartialInstance, options: ModelOptions = {}): Promise<FlowModel> {
  warnOfUnknownOptions("buildModel", options, MODEL_OPTIONS);
  return writeOut(instance, options);
}

/** An optimal point of the model, or with `relax` of its linear relaxation. Rows of (18) are added as they are broken. */
export function solveModel(
  instance: PartialInstance,
  options: ModelOptions & { relax?: boolean } = {},
): Promise<ModelSolution> {
  warnOfUnknownOptions("solveModel", options, [...MODEL_OPTIONS, "relax"]);
  return optimalPoint(instance, options);
}

function optimalPoint(instance: PartialInstance, options: ModelOptions & { relax?: boolean }): Promise<ModelSolution> {
  return withRun(instance, options, async (problem, run) => {
    const families = checkInequalities(options.inequalities);
    const written = families.filter((family) => family !== "18");
    const model = await modelOf(problem, options, written, run);
    const solution = await submitAsIs(model, !options.relax, families.includes("18"), run);
    const { arcs, colours, rows } = describe(model);
    const point = Array.from(solution?.point ?? [], (value) => Math.round(value * 1e9) / 1e9 + 0);
    const flow = arcs.map((arc, column) => ({ ...arc, value: point[column] })).filter(({ value }) => value > 0);
    const shares = colours
      .map((colour, i) => ({ colour, value: point[arcs.length + i] }))
      .filter(({ value }) => value > 0);
    const objective = solution && Number(run.cost(solution.objective).toPrecision(12));
    return { arcs, colours, rows, objective, point, flow, shares };
  });
}

/**
 * The linear relaxation, whose `objective` is a lower bound on the optimum.
 * @example const { objective } = await lpRelaxation(splitExample(), { inequalities: [10, 11] });
 */
export function lpRelaxation(instance: PartialInstance, options: ModelOptions = {}): Promise<ModelSolution> {
  warnOfUnknownOptions("lpRelaxation", options, MODEL_OPTIONS);
  return optimalPoint(instance, { ...options, relax: true });
}
