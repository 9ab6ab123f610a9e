// The library's flow model as text: LaTeX, and an LP file.
import type { PartialInstance } from "../../graph/instance.js";
import { warnOfUnknownOptions } from "../../support/options.js";
import { MODEL_OPTIONS, writeOut, type FlowModel, type ModelOptions } from "./inspect.js";
import { legendOf, statementLatex } from "./latex.js";
import { escaped, lpFile } from "./lp-file.js";
import { arcLabels, formulaTerms, LATEX, termsOf, type Formula } from "./notation.js";
import { BINARY } from "./program.js";
import type { Row } from "./rows.js";

export const MEANINGS = { x: "1 if the path takes the arc", y: "1 if the path may use the colour" };

/** An inequality's family is known by its equation number, in brackets. */
export const familyName = (family: string): string => (/^\d/.test(family) ? `(${family})` : family);

/** The terms on each side of a row as people write it: x ≤ y, not x − y ≤ 0. */
export function sidesOf<T>({ columns, values, sense, rhs }: Row, variables: readonly T[]): [T, number][][] {
  const terms = columns.map((column, i): [T, number] => [variables[column], values[i]]);
  if (sense === "=" || rhs !== 0) return [terms, []];
  const moved = terms.filter(([, value]) => value < 0).map(([variable, value]): [T, number] => [variable, -value]);
  return [terms.filter(([, value]) => value > 0), moved];
}

/**
 * LaTeX for KaTeX or MathJax: the objective, each row and the lines of a legend, as separate formulas. `whole` sets them
 * out together, with long families shortened. Parallel arcs carry their colour, or their edge's index.
 */
export function modelLatex({ arcs, colours, rows }: FlowModel): {
  objective: string;
  rows: { family: string; latex: string }[];
  legend: string[];
  whole: string;
} {
  const x = arcLabels("x", arcs);
  const y = colours.map((colour) => ({ name: "y", index: [colour] }));
  const labels = [...x, ...y];
  const variables = [
    { name: "x", labels: x, arcs, about: MEANINGS.x, ...BINARY },
    { name: "y", labels: y, about: MEANINGS.y, ...BINARY },
  ];
  const sum = { terms: arcs.map(({ cost }, column) => [x[column], cost] as const), constant: 0 };
  const written = rows.map((row) => {
    const [left, right] = sidesOf(row, labels);
    const formula: Formula = {
      left: { terms: left, constant: 0 },
      sense: row.sense,
      right: { terms: right, constant: row.rhs },
    };
    return { label: { name: familyName(row.family), index: [] }, formula };
  });
  return {
    objective: `\\min\\; ${termsOf(sum, LATEX).join(" ")}`,
    rows: written.map(({ formula }, i) => ({ family: rows[i].family, latex: formulaTerms(formula, LATEX).join(" ") })),
    legend: legendOf(variables, LATEX).map((line) => line.join(" \\quad ")),
    whole: statementLatex({ objective: { maximise: false, sum }, rows: written, variables }),
  };
}

/**
 * The text of an LP file for the flow model, or with `relax` for its linear relaxation. Costs of an extreme size are
 * multiplied by a power of ten, which a comment in the file states.
 * @example console.log(await writeLp(fiveVertexExample()));
 */
export async function writeLp(
  instance: PartialInstance,
  options: ModelOptions & { relax?: boolean } = {},
): Promise<string> {
  warnOfUnknownOptions("writeLp", options, [...MODEL_OPTIONS, "relax"]);
  const { arcs, colours, rows } = await writeOut(instance, options);
  const domain = { ...BINARY, integer: !options.relax };
  const columns = [
    ...arcs.map(({ cost }, i) => ({ name: `x${i + 1}`, cost, ...domain })),
    ...colours.map((_, i) => ({ name: `y${i + 1}`, cost: 0, ...domain })),
  ];
  const meanings = [
    ...arcs.map((arc) => {
      const paid = arc.colours.length > 0 ? escaped(arc.colour) : "no colour";
      return `${escaped(arc.from)} -> ${escaped(arc.to)} in ${paid}`;
    }),
    ...colours.map((colour) => `colour ${escaped(colour)}`),
  ];
  const named = rows.map((row, i) => ({ ...row, name: `${row.family.replace(/^\d/, "ineq$&")}_${i + 1}` }));
  const title = `k-colour shortest path from ${escaped(instance.source)} to ${escaped(instance.target)}, k = ${instance.k}`;
  return lpFile(title, { maximise: false, constant: 0, columns, rows: named }, meanings);
}
