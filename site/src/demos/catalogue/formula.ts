import { drawGraph } from "kcsp/figures";
import { FORMULA_EXAMPLE, fromSat, InputError, parseFormula, solve } from "kcsp/solver";
import { figureHtml } from "../../shared/figure.ts";
import type { Demo } from "../types.ts";

const MOST_STAGES = 16;

export default {
  controls: [
    {
      kind: "text",
      name: "formula",
      label: "Formula",
      value: FORMULA_EXAMPLE.map((clause) => `(${clause.join(" ").replaceAll("¬", "!")})`).join(" "),
    },
  ],
  async render(values) {
    const clauses = parseFormula(values.formula);
    if (clauses.length === 0) throw new InputError("Write at least one clause, such as (x !y z).");
    const chain = fromSat(clauses);
    const stages = chain.graph.vertexCount - 1;
    if (stages > MOST_STAGES)
      throw new InputError(`That makes ${stages} stages, and this picture has room for ${MOST_STAGES}.`);
    const result = await solve(chain);
    const assignment = chain.decode(result);
    const figure = drawGraph(chain, { path: result, labels: "colour", width: Math.max(560, 75 * stages) });
    const status = assignment
      ? `Satisfiable: the path's colours say ${Object.entries(assignment)
          .map(([name, value]) => `${name} = ${value}`)
          .join(", ")}.`
      : `Unsatisfiable: every path has more than k = ${chain.k} colours.`;
    return {
      status,
      html: `${figureHtml(figure.svg)}<p class="aside scripted">Each bracket is a clause, and ! negates.</p>`,
    };
  },
} satisfies Demo;
