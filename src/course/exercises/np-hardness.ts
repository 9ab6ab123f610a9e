// The exercises of the lesson on NP-hardness.
import { fromSat } from "../../generators/index.js";
import { solve } from "../../solver/index.js";
import { asList, written } from "./answers.js";
import { right, wrong, type Grader } from "./graders.js";
import { correctReduction } from "./searches.js";

export const NP_HARDNESS: Record<string, Grader> = {
  async unsatisfiable(answer) {
    const formula = asList(answer, '[["x", "y"], ["¬x", "y"]]') as string[][];
    if (formula.length > 20) return wrong("Use at most 20 clauses.");
    const instance = fromSat(formula);
    const short = formula.find((clause) => clause.length !== 2 || fromSat([clause]).k !== 2);
    if (short) return wrong(`The clause ${written(short)} does not have exactly two different variables.`);
    const assignment = instance.decode(await solve(instance));
    if (assignment) return wrong(`Its graph has a path within k colours, which decodes to ${written(assignment)}.`);
    return right(`No path through its graph has only ${instance.k} colours.`);
  },

  "vertex-cover": correctReduction({ from: "vertex-cover" }),
};
