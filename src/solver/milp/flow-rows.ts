import type { Problem } from "../../graph/problem.js";
import type { Run } from "../run.js";
import { bridgeRows, inequalityRows, type Inequality } from "./inequalities.js";
import { reachability, type Reaches } from "./reach.js";
import { flowModelRows, violation, type Row, type RowFamily } from "./rows.js";

/** What HiGHS was seen to need, with its working copies. */
const BYTES_PER_COEFFICIENT = 600;
const LEAST_VIOLATION = 1e-6;

/** A growing list of rows over a problem's arc and colour columns, held to the run's limits. */
export class FlowRows {
  readonly rows: Row[] = [];
  private coefficients = 0;
  private closure?: Reaches;

  private constructor(
    readonly problem: Problem,
    private readonly run: Run,
  ) {}

  static async of(problem: Problem, families: readonly RowFamily[], extra: Inequality[], run: Run): Promise<FlowRows> {
    const model = new FlowRows(problem, run);
    run.needs(BYTES_PER_COEFFICIENT * 2 * problem.network.arcCount);
    await model.add(flowModelRows(problem, families));
    for (const family of extra) await model.add(inequalityRows(family, problem, model.reaches));
    return model;
  }

  get columnCount(): number {
    return this.problem.network.arcCount + this.problem.network.colourCount;
  }

  /** Adds the rows that `keep` accepts, and returns their number. */
  async add(rows: Iterable<Row>, keep: (row: Row) => boolean = () => true): Promise<number> {
    const before = this.rows.length;
    for (const row of rows) {
      if (this.run.tick(20 * row.columns.length)) await this.run.breathe();
      if (!keep(row)) continue;
      this.run.needs(BYTES_PER_COEFFICIENT * (this.coefficients += row.columns.length));
      this.rows.push(row);
    }
    return this.rows.length - before;
  }

  /** Adds the rows of family (18) that a point breaks, and returns their number. */
  separate(point: Float64Array): Promise<number> {
    const rows = bridgeRows(this.problem, this.reaches, (arc) => point[arc] > LEAST_VIOLATION);
    return this.add(rows, (row) => violation(row, point) > LEAST_VIOLATION);
  }

  /** Worked out on first use: most families never ask. */
  private readonly reaches: Reaches = (u, v) => (this.closure ??= reachability(this.problem.network, this.run))(u, v);
}
