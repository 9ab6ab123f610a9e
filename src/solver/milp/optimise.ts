// Solves a model to proven optimality, whatever the size of its costs.
//
// HiGHS works to a tolerance, so it cannot tell 10^15 from 10^15 + 1. It is only ever given small whole costs:
// c = unit · coarse + rest. If the least coarse total is v, then a new column z ≥ coarse · x − v turns the objective into
// unit · v + unit · z + rest · x, whose costs are smaller by the factor of a round. Usual costs need one round.
import type { Run } from "../run.js";
import type { FlowRows } from "./flow-rows.js";
import { arcsOut, colourColumn, type Row } from "./rows.js";
import { submit } from "./submit.js";

const COARSE_BITS = 15;
/** Costs that are not exact decimals are compared to this relative precision. */
const PRECISION = 1e-13;

/** A path within an integer point. The point may carry cycles besides. */
function pathIn({ problem: { network, source, target } }: FlowRows, point: Float64Array): number[] {
  const via = new Map([[source, -1]]);
  for (const u of via.keys()) {
    for (const arc of arcsOut(network, u))
      if (point[arc] > 0.5 && !via.has(network.head[arc])) via.set(network.head[arc], arc);
  }
  if (!via.has(target)) throw new Error("HiGHS returned a point that holds no path.");
  const arcs: number[] = [];
  for (let arc = via.get(target) ?? -1; arc >= 0; arc = via.get(network.tail[arc]) ?? -1) arcs.push(arc);
  return arcs.reverse();
}

/** The run's best path as a point of the model. */
function pointOfBest(model: FlowRows, run: Run): Float64Array | undefined {
  if (!run.best) return undefined;
  const { network, source } = model.problem;
  const point = new Float64Array(model.columnCount);
  let u = source;
  for (const edge of run.best) {
    const arc = arcsOut(network, u).find((candidate) => network.edge[candidate] === edge);
    if (arc === undefined) return undefined;
    point[arc] = point[colourColumn(network, network.colour[arc])] = 1;
    u = network.head[arc];
  }
  return point;
}

/** `cutOff` gives a row that excludes a path with too many colours, for a model that allows such paths. */
export async function optimise(model: FlowRows, run: Run, cutOff?: (path: number[]) => Row): Promise<void> {
  const { network } = model.problem;
  const { exact } = network.graph.weights;
  let rest = [...network.weight, ...new Float64Array(network.colourCount)];
  const upper = rest.map(() => 1);
  let offset = 0;

  for (let round = 0; ; round++) {
    const most = rest.reduce((a, b) => Math.max(a, b), 0);
    const unit = Math.max(exact ? 1 : Number.MIN_VALUE, 2 ** (Math.ceil(Math.log2(most)) - COARSE_BITS));
    const cost = Float64Array.from(rest, (remainder) => Math.floor(remainder / unit));
    const start = round === 0 ? pointOfBest(model, run) : undefined;
    const columns = { cost, upper: Float64Array.from(upper), integer: true, start };
    let least: number;
    for (;;) {
      const solution = await submit(model.rows, columns, run, ({ bound, point }) => {
        if (point) run.offer(network, pathIn(model, point));
        if (bound !== undefined && Number.isFinite(bound)) run.raiseBound(offset + unit * Math.ceil(bound - 0.1));
      });
      if (!solution) return run.exhausted();
      least = cost.reduce((sum, coefficient, column) => sum + coefficient * Math.round(solution.point[column]), 0);
      const path = pathIn(model, solution.point);
      const fits = run.offer(network, path);
      run.raiseBound(offset + unit * least);
      if (run.tracing) {
        const message = `The model's optimum ${fits ? "is within k colours" : "has too many colours, so it is cut off"}.`;
        run.step(network, path, { kind: fits ? "solution" : "reject", message });
      }
      if (fits || run.settled) break;
      if (!cutOff) throw new Error("HiGHS returned a path with too many colours.");
      await model.add([cutOff(path)]);
    }

    offset += unit * least;
    const gap = run.upper - offset;
    if (run.settled || gap <= (exact ? 0 : PRECISION * run.upper)) return run.exhausted();
    const coarse = [...cost.keys()].filter((column) => cost[column] > 0);
    const values = [...coarse.map((column) => cost[column]), -1];
    await model.add([{ family: "rounding", columns: [...coarse, rest.length], values, sense: "<=", rhs: least }]);
    rest = [...rest.map((remainder, column) => remainder - unit * cost[column]), unit];
    upper.push(Math.floor(gap / unit));
    // A column that costs more than the gap cannot be part of anything better.
    rest.forEach((remainder, column) => {
      if (remainder > gap * (1 + PRECISION) + (exact ? 0 : PRECISION * run.upper)) rest[column] = upper[column] = 0;
    });
  }
}
