// Solves a programme on HiGHS, under the caller's limits and those of a notebook that watches its runs.
import { InputError, quote } from "../../../support/errors.js";
import type { Status, StopReason } from "../../types.js";
import { newWatcher, watched } from "../../watcher.js";
import type { Outcome } from "../highs.js";
import { shortfall, type Program } from "../program.js";
import { scaled, shifted } from "../scaling.js";
import { send } from "../submit.js";
import type { Constraint } from "./expression.js";

/** What `model.solve` takes. */
export interface ModelSolveOptions {
  /** Lets integer and binary variables take fractional values: the linear relaxation. */
  relax?: boolean;
  /** Rows that hold for this solve only, such as `[y("red").equals(0)]` at a node of branch and bound. */
  given?: Iterable<Constraint>;
  /** In seconds. */
  timeLimit?: number;
  /** Aborting gives the best point so far. It does not throw. */
  signal?: AbortSignal;
}

export interface Finding {
  status: Status | "unbounded";
  point?: Float64Array;
  /** For a solve that was stopped: no point has a better objective. */
  bound?: number;
  stopped?: StopReason;
  nodes: number;
  /** The name of a row that has no variables and is false. */
  falseRow?: string;
}

const TOLERANCE = 1e-9;
const MS_BETWEEN_BREATHS = 40;
let lastBreath = 0;

/** A loop of small solves would otherwise keep out the message or timer that aborts it. */
async function breathe(): Promise<void> {
  if (performance.now() - lastBreath < MS_BETWEEN_BREATHS) return;
  await new Promise((resume) => setTimeout(resume));
  lastBreath = performance.now();
}

/** HiGHS would take such a number for infinity, and answer another question. */
function refuseHuge({ columns, rows }: Program): void {
  const isHuge = (value: number): boolean => Number.isFinite(value) && Math.abs(value) >= 1e20;
  const column = columns.find(({ lower, upper }) => isHuge(lower) || isHuge(upper));
  const row = rows.find(({ rhs }) => isHuge(rhs));
  const place = column ? `A bound of ${column.name}` : row && `The constant in the row ${row.name}`;
  if (place) throw new InputError(`${place} is too large for the solver. Leave it out, or use larger units.`);
}

async function search(given: Program, deadline: number, signal?: AbortSignal): Promise<Finding> {
  const falseRow = given.rows.find(
    ({ columns, sense, rhs }) => columns.length === 0 && shortfall(sense, -rhs) > TOLERANCE,
  );
  if (falseRow) return { status: "infeasible", nodes: 0, falseRow: falseRow.name };
  if (given.columns.length === 0) return { status: "optimal", nodes: 0, point: new Float64Array() };
  const reasonToStop = (): StopReason | undefined =>
    signal?.aborted ? "aborted" : performance.now() >= deadline ? "time-limit" : undefined;
  if (signal) await breathe();

  const { program, power } = scaled(given);
  refuseHuge(program);
  const { columns, rows } = program;
  const sign = program.maximise ? -1 : 1;
  const job = {
    cost: Float64Array.from(columns, ({ cost }) => sign * cost),
    lower: Float64Array.from(columns, ({ lower, integer }) => (integer ? Math.ceil(lower) : lower)),
    upper: Float64Array.from(columns, ({ upper, integer }) => (integer ? Math.floor(upper) : upper)),
    integer: columns.map(({ integer }) => integer),
    gap: 0,
    memoryBytes: Infinity,
  };
  let best: Float64Array | undefined;
  let floor = -Infinity;
  const attempt = async (cost: Float64Array): Promise<Outcome> => {
    const reason = reasonToStop();
    if (reason) return { status: reason };
    const seconds = Math.max(0, (deadline - performance.now()) / 1000);
    return send(rows, { ...job, cost, seconds }, signal, ({ point, bound }) => {
      if (cost === job.cost) [best, floor] = [point?.slice() ?? best, bound ?? floor];
      return reasonToStop() !== undefined;
    });
  };

  let outcome = await attempt(job.cost);
  const nodes = outcome.nodes ?? 0;
  if (outcome.status === "optimal") return { status: "optimal", nodes, point: outcome.point };
  if (outcome.status === "no-optimum") {
    // With no objective there is an optimum exactly if there is a point.
    outcome = await attempt(new Float64Array(columns.length));
    if (outcome.status === "optimal") return { status: "unbounded", nodes };
  }
  if (outcome.status === "infeasible" || outcome.status === "no-optimum") return { status: "infeasible", nodes };
  const bound = shifted(sign * floor, -power) + given.constant;
  return { status: best ? "feasible" : "unknown", nodes, point: best, bound, stopped: reasonToStop() ?? "time-limit" };
}

export async function solveProgram(program: Program, options: ModelSolveOptions): Promise<Finding> {
  const { timeLimit = Infinity } = options;
  if (typeof timeLimit !== "number" || !(timeLimit >= 0))
    throw new InputError(`timeLimit must be a number of seconds, 0 or more, not ${quote(timeLimit)}.`);
  const started = performance.now();
  const watcher = newWatcher();
  const { signal } = watcher ? watched({ signal: options.signal }, watcher) : options;
  const finding = await search(program, started + 1000 * timeLimit, signal);
  const { nodes, stopped } = finding;
  const stats = { method: "model", seconds: (performance.now() - started) / 1000, nodes, ...(stopped && { stopped }) };
  // A watcher hears of paths, and a model's point need not be one.
  watcher?.onEnd?.({ status: "unknown", cost: null, path: [], edges: [], colours: [], lowerBound: 0, stats });
  return finding;
}
