// A whole model on the page: its objective, every family of rows, and a legend of its variables.
import type { Edge } from "../../graph/edge.js";
import { counted } from "../../support/counted.js";
import { listsBy } from "../../support/groups.js";
import { formulaTerms, labelText, LATEX, PLAIN, termsOf } from "./notation.js";
import type { Formula, Label, Notation, Sum } from "./notation.js";
import { isBinary, type Domain } from "./program.js";

const TERMS_PER_LINE = 6;
const MOST_TERMS = 18;
const MOST_ROWS = 6;
const ROWS_BEFORE_GAP = 3;

/** One variable, or a family of them. */
export interface LegendEntry extends Domain {
  name: string;
  labels: readonly Label[];
  /** What the family is indexed by, if that is arcs. */
  arcs?: readonly Edge[];
  about?: string;
}

export interface Statement {
  objective?: { maximise: boolean; sum: Sum };
  rows: readonly { label: Label; formula: Formula }[];
  variables: readonly LegendEntry[];
}

/** A heading, a formula and a remark. */
type Line = [string, string, string];

function domainOf(variable: string, domain: Domain, { number, signs }: Notation): string {
  if (isBinary(domain)) return `${variable} ${signs.in} ${signs.binary}`;
  const { lower, upper, integer } = domain;
  const kind = `${variable} ${signs.in} ${integer ? signs.whole : signs.real}`;
  if (upper === Infinity) return lower === -Infinity ? kind : `${kind}, ${variable} ${signs[">="]} ${number(lower)}`;
  const from = lower === -Infinity ? "" : `${number(lower)} ${signs["<="]} `;
  return `${kind}, ${from}${variable} ${signs["<="]} ${number(upper)}`;
}

/** For each variable or family, its domain and then what it stands for. */
export function legendOf(variables: readonly LegendEntry[], notation: Notation): [string, string][] {
  return variables.flatMap((entry): [string, string][] => {
    const { name, labels, arcs, about } = entry;
    const single = labels.length === 1 && labels[0].index.length === 0;
    const index = single ? [] : arcs ? ["u", "v"] : ["i"];
    const examples = labels.slice(0, 4).map((label) => label.index.join(" "));
    const range = arcs
      ? `for each arc from u to v (${labels.length} in all)`
      : `for i = ${examples.join(", ")}${labels.length > 4 ? `, ... (${labels.length} in all)` : ""}`;
    const marked = labels.find(({ mark }) => mark);
    const remarks = [...(single ? [] : [labels.length > 0 ? range : "none"]), ...(about ? [about] : [])];
    const domain = domainOf(notation.variable({ name, index }), entry, notation);
    const lines = (remarks.length > 0 ? remarks : [""]).map((remark, i): [string, string] => [
      i === 0 ? domain : "",
      notation.text(remark),
    ]);
    if (marked) lines.push(["", notation.text("parallel arcs are told apart as in ") + notation.variable(marked)]);
    return lines;
  });
}

function linesOf({ objective, rows, variables }: Statement, notation: Notation, gap: string): Line[] {
  const { text } = notation;
  const broken = (terms: string[], remark: string): Line[] => {
    // A last term is not left on a line of its own.
    const count = Math.max(1, Math.ceil((terms.length - 1) / TERMS_PER_LINE));
    return Array.from({ length: count }, (_, i): Line => {
      const last = i === count - 1;
      const part = terms.slice(i * TERMS_PER_LINE, last ? undefined : (i + 1) * TERMS_PER_LINE);
      return ["", (i > 0 ? gap : "") + part.join(" "), last ? text(remark) : ""];
    });
  };
  const rowLines = ({ label, formula }: Statement["rows"][number]): Line[] =>
    broken(formulaTerms(formula, notation, MOST_TERMS), labelText(label));
  // Rows named "cut 1", "cut 2" and so on count as one family.
  const families = listsBy(rows, ({ label }) => (label.index.length > 0 ? label.name : label.name.split(" ")[0]));
  const body = [...families.values()].flatMap((family): Line[] => {
    if (family.length <= MOST_ROWS) return family.flatMap(rowLines);
    const hidden = counted(family.length - ROWS_BEFORE_GAP - 1, "more row");
    const [first, last] = [family.slice(0, ROWS_BEFORE_GAP), family.slice(-1)];
    return [...first.flatMap(rowLines), ["", gap + notation.signs.dots, text(hidden)], ...last.flatMap(rowLines)];
  });
  const headed = (heading: string, lines: Line[]): Line[] =>
    lines.map(([, formula, remark], i) => [i === 0 ? text(heading) : "", formula, remark]);
  const goal = objective ? termsOf(objective.sum, notation, MOST_TERMS) : [text("any point (there is no objective)")];
  const legend = legendOf(variables, notation).map(([domain, remark]): Line => [
    "",
    domain ? domain + gap + remark : gap + remark,
    "",
  ]);
  return [
    ...headed(objective ? (objective.maximise ? "maximise" : "minimise") : "find", broken(goal, "")),
    ...headed("subject to", body),
    ...headed("where", legend),
  ];
}

/** LaTeX for display mode, without delimiters. Long families and long sums are shortened. */
export function statementLatex(statement: Statement): string {
  const lines = linesOf(statement, LATEX, "\\quad {}").map((line) => line.join(" & "));
  return `\\begin{array}{rll}\n${lines.join(" \\\\\n")}\n\\end{array}`;
}

/** The same in plain text. */
export function statementText(statement: Statement): string {
  return linesOf(statement, PLAIN, "  ")
    .map(([heading, formula, remark]) => `${heading.padEnd(11)}${formula}${remark && `   [${remark}]`}`.trimEnd())
    .join("\n");
}
