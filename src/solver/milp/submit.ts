// Hands rows to HiGHS under a run's limits.
import { Stopped, type Run } from "../run.js";
import { runHighs, type Job, type Outcome, type Report } from "./highs.js";
import type { FlowRows } from "./flow-rows.js";
import type { MatrixRow } from "./program.js";
import type { Row } from "./rows.js";
import { runOnThread } from "./thread.js";

export type Columns = Pick<Job, "cost" | "upper" | "integer" | "start">;

export interface Solution {
  objective: number;
  point: Float64Array;
}

type Matrix = Pick<Job, "rowLower" | "rowUpper" | "starts" | "indices" | "values">;

function matrixOf(rows: readonly MatrixRow[]): Matrix {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.columns.length));
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(starts[rows.length]);
  rows.forEach((row, i) => {
    indices.set(row.columns, starts[i]);
    values.set(row.values, starts[i]);
  });
  const rowLower = Float64Array.from(rows, (row) => (row.sense === "<=" ? -Infinity : row.rhs));
  const rowUpper = Float64Array.from(rows, (row) => (row.sense === ">=" ? Infinity : row.rhs));
  return { starts, indices, values, rowLower, rowUpper };
}

/** The one way to HiGHS. A job that a signal or a clock may stop runs on a thread, where there are threads. */
export function send(
  rows: readonly MatrixRow[],
  rest: Omit<Job, keyof Matrix>,
  signal: AbortSignal | undefined,
  listen: (report: Report) => boolean,
): Promise<Outcome> {
  const job = { ...rest, ...matrixOf(rows) };
  const mayStop = signal !== undefined || job.seconds < Infinity;
  return (mayStop && runOnThread(job, listen)) || runHighs(job, listen);
}

/** The optimum, or null if there is no feasible point. Stops the run at a limit. */
export async function submit(
  rows: Row[],
  columns: Columns,
  run: Run,
  hear?: (report: Report) => void,
): Promise<Solution | null> {
  if (rows.some((row) => row.sense === "=" && row.columns.length === 0)) return null;
  if (columns.cost.length === 0) return { objective: 0, point: columns.cost };
  await run.breathe();
  const job = { ...columns, seconds: run.secondsLeft, memoryBytes: run.memoryBytes };
  const nodesBefore = run.nodes;
  const listen = (report: Report): boolean => {
    if (report.nodes !== undefined) run.nodes = nodesBefore + report.nodes;
    hear?.(report);
    return run.poll() !== undefined;
  };
  const { status, point, bound = 0, nodes } = await send(rows, job, run.options.signal, listen);
  if (nodes !== undefined) run.nodes = nodesBefore + nodes;
  // Every column is bounded, so a model with no optimum is infeasible.
  if (status === "infeasible" || status === "no-optimum") return null;
  if (status === "optimal") return point ? { objective: bound, point } : null;
  throw new Stopped(status === "aborted" ? (run.poll() ?? status) : status);
}

/** HiGHS resolves costs down to about this share of the largest. */
const RANGE = 2 ** 20;

/**
 * Solves the model with the graph's own weights. With `separating`, rows (18) are added until none is broken.
 * A weight far above the optimum would drown the others in HiGHS's tolerances, so it is lowered and the model solved again.
 */
export async function submitAsIs(
  model: FlowRows,
  integer: boolean,
  separating: boolean,
  run: Run,
): Promise<Solution | null> {
  const { weight } = model.problem.network;
  let most = weight.reduce((a, b) => Math.max(a, b), 0);
  for (;;) {
    // The tolerances are absolute, so weights of an unusual size are scaled, exactly, by a power of two.
    const usual = most === 0 || (most >= 1 && most < RANGE);
    const unit = usual ? 1 : Math.max(Number.MIN_VALUE, 2 ** Math.ceil(Math.log2(most)) / RANGE);
    const cost = new Float64Array(model.columnCount);
    cost.set(weight.map((arcWeight) => Math.min(arcWeight, most) / unit));
    const solution = await submit(model.rows, { cost, upper: cost.map(() => 1), integer }, run);
    if (!solution) return null;
    const objective = solution.objective * unit;
    if (!integer) run.raiseBound(objective * (1 - 1e-6) - 1e-6 * unit * model.columnCount);
    if (objective > 0 && 2 * RANGE * objective < most) most = RANGE * objective;
    else if (!separating || (await model.separate(solution.point)) === 0) return { ...solution, objective };
  }
}
