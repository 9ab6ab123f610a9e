import { checkK, type Instance } from "../graph/instance.js";
import { whole } from "../graph/limits.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { Draft, RECIPE_OPTIONS, tightK, type Recipe } from "./recipe.js";
import { seeded } from "../support/seeded.js";

/** The size of a grid, and what every generator takes. */
export interface GridOptions extends Recipe {
  /** Default 10. */
  rows?: number;
  /** Default: as many as the rows. */
  columns?: number;
}

/**
 * A grid crossed from corner to corner, after Ferone, Festa and Pastore (2019). Costs are 10 to 100, and the two
 * directions of a side are drawn separately. `density` is 0.15 by default (their set A; set B is 0.01).
 * @example const instance = gridInstance({ rows: 10, columns: 20, seed: 2 });
 */
export function gridInstance(options: GridOptions = {}): Instance {
  warnOfUnknownOptions("gridInstance", options, ["rows", "columns", ...RECIPE_OPTIONS]);
  const rows = whole(options.rows ?? 10, "rows", 1);
  const columns = whole(options.columns ?? rows, "columns", 1);
  const random = seeded(options.seed ?? 1);
  const count = rows * columns;
  const draft = new Draft(count, 4 * count);
  const positions = new Float64Array(2 * count);
  const both = options.directed ?? true;
  for (let v = 0; v < count; v++) {
    const row = Math.floor(v / columns);
    const column = v % columns;
    positions[2 * v] = column;
    positions[2 * v + 1] = rows - 1 - row;
    if (both && row > 0) draft.add(v, v - columns, random.between(10, 100));
    if (both && column > 0) draft.add(v, v - 1, random.between(10, 100));
    if (column < columns - 1) draft.add(v, v + 1, random.between(10, 100));
    if (row < rows - 1) draft.add(v, v + columns, random.between(10, 100));
  }
  const graph = draft.finish(random, options, 0.15, positions);
  return { graph, source: "1", target: String(count), k: checkK(options.k ?? tightK(graph)) };
}
