// Sums and rows in two notations: plain text, and LaTeX that KaTeX and MathJax both typeset.
import type { Edge } from "../../graph/edge.js";
import { listsBy } from "../../support/groups.js";
import type { Sense } from "./program.js";

/** What a variable or a row is called. */
export interface Label {
  name: string;
  /** Its subscripts. For an arc, its two ends. */
  index: readonly string[];
  /** What tells an arc from those parallel to it. */
  mark?: string;
}

export interface Sum {
  terms: readonly (readonly [Label, number])[];
  constant: number;
}

export interface Formula {
  left: Sum;
  sense: Sense;
  right: Sum;
}

export interface Notation {
  text(words: string): string;
  variable(label: Label): string;
  number(value: number): string;
  signs: Record<Sense | "times" | "dots" | "in" | "binary" | "whole" | "real", string>;
}

const rounded = (value: number): string => String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));

export function labelText({ name, index, mark }: Label): string {
  return index.length === 0 ? name : `${name}(${index.join(", ")}${mark ? `; ${mark}` : ""})`;
}

export const PLAIN: Notation = {
  text: (words) => words,
  variable: labelText,
  number: rounded,
  signs: { "<=": "≤", "=": "=", ">=": "≥", times: " ", dots: "…", in: "∈", binary: "{0, 1}", whole: "ℤ", real: "ℝ" },
};

const SPECIAL: Record<string, string> = {
  "\\": "{\\backslash}",
  "^": "{\\wedge}",
  "~": "{\\sim}",
  "<": "{\\lt}",
  ">": "{\\gt}",
};

/** MathJax reads no commands inside \text, so special characters are set between pieces of text. */
function latexText(words: string): string {
  const printable = words
    .normalize("NFC")
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " ")
    .replace(/[\u0300-\u036f]/g, "");
  const pieces = printable.split(/([\\^~<>#$%&_{}])/);
  return pieces
    .map((piece, i) => (i % 2 === 1 ? (SPECIAL[piece] ?? `\\${piece}`) : piece && `\\text{${piece}}`))
    .join("");
}

export const LATEX: Notation = {
  text: latexText,
  variable({ name, index, mark }) {
    const [, letter, digits] = /^([A-Za-z])(\d*)$/.exec(name) ?? [];
    const below = [...(digits ? [digits] : []), ...index.map(latexText)].join(",");
    return `${letter ?? `{${latexText(name)}}`}${below && `_{${below}}`}${mark ? `^{${latexText(mark)}}` : ""}`;
  },
  number: (value) => rounded(value).replace(/e\+?(.*)/, " \\cdot 10^{$1}"),
  signs: {
    "<=": "\\le",
    "=": "=",
    ">=": "\\ge",
    times: "\\,",
    dots: "\\cdots",
    in: "\\in",
    binary: "\\{0, 1\\}",
    whole: "\\mathbb{Z}",
    real: "\\mathbb{R}",
  },
};

/** A label for each arc. Parallel arcs are marked with their colours or, if those do not differ, their edges' indices. */
export function arcLabels(name: string, arcs: readonly Edge[]): Label[] {
  const labels: Label[] = arcs.map(({ from, to }) => ({ name, index: [from, to] }));
  for (const parallel of listsBy(arcs.keys(), (i) => JSON.stringify(labels[i].index)).values()) {
    if (parallel.length === 1) continue;
    const colours = new Set(parallel.map((i) => arcs[i].colour).filter(Boolean));
    for (const i of parallel)
      labels[i].mark = colours.size === parallel.length ? arcs[i].colour : `edge ${arcs[i].index}`;
  }
  return labels;
}

/** The terms of a sum, each with its sign. If there are more than `most`, dots stand for those in the middle. */
export function termsOf({ terms, constant }: Sum, notation: Notation, most = Infinity): string[] {
  const signed = (value: number, what: string): string => `${value < 0 ? "-" : "+"} ${what}`;
  const term = ([label, value]: readonly [Label, number]): string => {
    const size = Math.abs(value) === 1 ? "" : notation.number(Math.abs(value)) + notation.signs.times;
    return signed(value, size + notation.variable(label));
  };
  const written =
    terms.length > most
      ? [...terms.slice(0, most - 2).map(term), `+ ${notation.signs.dots}`, ...terms.slice(-1).map(term)]
      : terms.map(term);
  if (written.length === 0) return [notation.number(constant)];
  if (constant !== 0) written.push(signed(constant, notation.number(Math.abs(constant))));
  return [written[0].replace(/^\+ /, ""), ...written.slice(1)];
}

/** The terms of a row. The sense is joined to the first term on its right. */
export function formulaTerms({ left, sense, right }: Formula, notation: Notation, most = Infinity): string[] {
  const [first, ...rest] = termsOf(right, notation, most);
  return [...termsOf(left, notation, most), `${notation.signs[sense]} ${first}`, ...rest];
}
