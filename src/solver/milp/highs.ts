// The only file that knows HiGHS. A job and its outcome are plain data, so that they can cross to another thread.
import type { Highs, InitOptions } from "highs";

/** Minimise cost · x subject to rowLower ≤ A x ≤ rowUpper and lower ≤ x ≤ upper. A is stored by rows. */
export interface Job {
  cost: Float64Array;
  /** Default: all zero. */
  lower?: Float64Array;
  upper: Float64Array;
  rowLower: Float64Array;
  rowUpper: Float64Array;
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
  /** Whether the columns are whole numbers: one answer for all, or one for each. */
  integer: boolean | boolean[];
  /** How near the bound must come to the best point. The default of HiGHS, 10⁻⁶, is exact for whole costs. */
  gap?: number;
  /** A feasible point to start from. */
  start?: Float64Array;
  seconds: number;
  memoryBytes: number;
}

/** News from a solve that is under way. */
export interface Report {
  bound?: number;
  nodes?: number;
  point?: Float64Array;
}

export interface Outcome extends Report {
  /** "no-optimum" is unbounded or infeasible: HiGHS does not always know which. */
  status: "optimal" | "infeasible" | "no-optimum" | "time-limit" | "memory-limit" | "aborted";
}

let settings: InitOptions = {};
let loading: Promise<Highs> | undefined;

/** Tells a bundled page where the WebAssembly file is: `configureHighs({ locateFile: () => url })`. */
export function configureHighs(options: { locateFile?: (file: string) => string }): void {
  settings = options;
  loading = undefined;
}

async function load(): Promise<Highs> {
  // The package's types describe its CommonJS build, whose default export lies one level deeper.
  const loader = (await import("#highs")).default as unknown as (options: InitOptions) => Promise<Highs>;
  return loader({ ...settings });
}

/** `listen` hears of progress, and returns true to interrupt. */
export async function runHighs(job: Job, listen: (report: Report) => boolean): Promise<Outcome> {
  const highs = await (loading ??= load()).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  const { callbackType, modelStatus, variableType } = highs.constants;
  const { cost, starts, indices, values, rowLower, rowUpper } = job;
  const size = { numCols: cost.length, numRows: rowLower.length };
  const integrality = Int32Array.from(cost, (_, column) =>
    (Array.isArray(job.integer) ? job.integer[column] : job.integer) ? variableType.integer : variableType.continuous,
  );
  const isMip = integrality.includes(variableType.integer);
  const model = highs.createModel();
  const memoryBefore = highs.memoryBytes;
  let full = false;
  const check = (report: Report): boolean =>
    listen(report) || (full = highs.memoryBytes - memoryBefore > job.memoryBytes);
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_feasibility_tolerance: 1e-7 });
    if (job.gap !== undefined) model.options.set("mip_abs_gap", job.gap);
    if (job.seconds < Infinity) model.options.set("time_limit", job.seconds);
    model.passModel({
      ...size,
      colCost: cost,
      colLower: job.lower ?? new Float64Array(cost.length),
      colUpper: job.upper,
      rowLower,
      rowUpper,
      matrix: { format: "csr", ...size, starts, indices, values },
      ...(isMip && { integrality }),
    });
    if (job.start) model.setSolution({ colValue: job.start });
    const { modelStatus: code } = model.run({
      [callbackType.simplexInterrupt]: (event) => void (check({}) && event.interrupt()),
      [callbackType.mipImprovingSolution]: ({ data }) => void listen({ point: data.mip_solution }),
      [callbackType.mipInterrupt]: (event) => {
        if (check({ bound: event.data.mip_dual_bound, nodes: Number(event.data.mip_node_count) })) event.interrupt();
      },
    });
    const nodes = isMip ? Math.max(0, Number(model.info.get("mip_node_count"))) : 0;
    if (code === modelStatus.optimal) {
      return { status: "optimal", nodes, bound: model.getObjectiveValue(), point: model.getSolution().colValue };
    }
    if (code === modelStatus.infeasible) return { status: "infeasible", nodes };
    if (code === modelStatus.unbounded || code === modelStatus.unboundedOrInfeasible)
      return { status: "no-optimum", nodes };
    if (code === modelStatus.timeLimit) return { status: "time-limit", nodes };
    if (code === modelStatus.interrupted) return { status: full ? "memory-limit" : "aborted", nodes };
    throw new Error(`HiGHS failed with model status ${code}.`);
  } finally {
    model.dispose();
  }
}
