// The methods that hand a model to HiGHS.
import { InputError } from "../../support/errors.js";
import { restrict, type Problem } from "../../graph/problem.js";
import { heuristic } from "../methods/heuristic.js";
import { arcsWithin } from "../methods/reduction.js";
import type { Run } from "../run.js";
import { checkInequalities } from "./inequalities.js";
import { FlowRows } from "./flow-rows.js";
import { optimise } from "./optimise.js";
import { pathCut, ROW_FAMILIES } from "./rows.js";
import { submitAsIs } from "./submit.js";

/** The flow model. Family (18) is separated on the relaxation before the search starts. */
export async function milp(problem: Problem, run: Run): Promise<void> {
  const families = checkInequalities(run.options.inequalities);
  const written = families.filter((family) => family !== "18");
  const model = await FlowRows.of(problem, ROW_FAMILIES, written, run);
  if (families.includes("18") && !(await submitAsIs(model, false, true, run))) return run.exhausted();
  Object.assign(run.details, { rows: model.rows.length, columns: model.columnCount });
  await optimise(model, run);
}

/** Cerrone and Russo (2023): the heuristic, the reduction that its cost allows, and the flow model on what is left. */
export async function reducedMilp(problem: Problem, run: Run): Promise<void> {
  await heuristic(problem, run);
  run.nodes = 0;
  if (run.settled) return;
  const reduced = restrict(problem, arcsWithin(problem, run.upper));
  Object.assign(run.details, { verticesKept: reduced.network.vertexCount, arcsKept: reduced.network.arcCount });
  await milp(reduced, run);
}

/** De Andrade, Castelo and Saraiva (2024): flow rows alone, and one more row for each path with too many colours. */
export async function pathCuts(problem: Problem, run: Run): Promise<void> {
  const families = checkInequalities(run.options.inequalities);
  if (families.some((family) => family !== "8" && family !== "9")) {
    throw new InputError("The path-cut model has no colour variables, so only inequalities 8 and 9 apply to it.");
  }
  const model = await FlowRows.of(problem, ["flow"], families, run);
  let cuts = (run.details.cuts = 0);
  await optimise(model, run, (path) => {
    run.details.cuts = ++cuts;
    return pathCut(problem, path);
  });
}
