// The CPLEX LP format, in the subset that glpsol, cbc and HiGHS all read. Names are cut down to letters, digits and
// underscores; the user's own spelling appears only inside comments, escaped to printable ASCII.
import { BINARY, isBinary, type Program } from "./program.js";
import { scaled } from "./scaling.js";

const TERMS_PER_LINE = 8;
/** cbc refuses a name of more than 100 characters. */
const LONGEST_NAME = 60;
/** The format's own words, and what could be read as a number or as its exponent. */
const RESERVED =
  /^(\d|_|$|e\d*$|(min|max)(imi[sz]e|imum)?$|(subject|such|to|that|st|bounds?|free|inf|infinity|nan|end|sos|semis?|bin|binary|binaries|gen|generals?|int|integers?)$)/i;

/** Text for a comment. Cut short, because some readers keep a comment in a buffer of fixed size. */
export function escaped(name: unknown): string {
  const text = JSON.stringify(String(name)).replace(
    /[^ -~]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return text.length > 60 ? `${text.slice(0, 56)}..."` : text;
}

/** Gives a function that makes names safe, and never gives the same one twice. */
function namer(): (wanted: string) => string {
  const copies = new Map([["cost", 1]]);
  return (wanted) => {
    const words =
      wanted
        .normalize("NFD")
        .replace(/\p{M}/gu, "")
        .match(/[A-Za-z0-9]+/g) ?? [];
    const plain = words.join("_").slice(0, LONGEST_NAME);
    const name = RESERVED.test(plain) ? `n_${plain}` : plain;
    const copy = (copies.get(name) ?? 0) + 1;
    copies.set(name, copy);
    // No other name has a full stop in it.
    return copy === 1 ? name : `${name}.${copy}`;
  };
}

function wrapped(words: string[]): string {
  return words.map((word, i) => (i > 0 && i % TERMS_PER_LINE === 0 ? `\n   ${word}` : word)).join(" ");
}

function boundsOf({ name, lower, upper, integer }: Program["columns"][number]): string {
  // glpsol refuses an integer variable with a fractional bound.
  const [least, most] = integer ? [Math.ceil(lower), Math.floor(upper)] : [lower, upper];
  if (most === Infinity) return least === -Infinity ? ` ${name} free` : ` ${name} >= ${least}`;
  return ` ${least === -Infinity ? "-inf" : least} <= ${name} <= ${most}`;
}

/** The format has no constant in the objective, and no empty sum or section. */
function completed({ maximise, constant, columns, rows }: Program): Program {
  const all = [...columns];
  if (constant !== 0) all.push({ name: "constant", cost: constant, lower: 1, upper: 1, integer: false });
  if (all.length === 0) all.push({ name: "unused", cost: 0, ...BINARY });
  const none = { name: "none", columns: [], values: [], sense: "<=" as const, rhs: 0 };
  return { maximise, constant: 0, columns: all, rows: rows.length > 0 ? rows : [none] };
}

const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? [title, ...lines] : []);

/** The text of an LP file. `meanings` says what each column stands for; it and `title` must be `escaped` already. */
export function lpFile(title: string, given: Program, meanings: string[]): string {
  const [columnName, rowName] = [namer(), namer()];
  const named = given.rows.map((row) => ({ ...row, name: rowName(row.name) }));
  const { program, notes } = scaled({ ...given, rows: named });
  const { maximise, columns: unnamed, rows } = completed(program);
  const columns = unnamed.map((column) => ({ ...column, name: columnName(column.name) }));
  const sum = (indices: number[], values: number[]): string => {
    const terms = indices.map(
      (column, i) => `${values[i] < 0 ? "-" : "+"} ${Math.abs(values[i])} ${columns[column].name}`,
    );
    return terms.length > 0 ? wrapped(terms) : `0 ${columns[0].name}`;
  };
  const list = (chosen: typeof columns): string[] =>
    chosen.length > 0 ? [` ${wrapped(chosen.map(({ name }) => name))}`] : [];
  const others = columns.filter((column) => !isBinary(column));
  const costs = columns.map(({ cost }) => cost);
  return [
    ...[title, ...notes].map((comment) => `\\ ${comment}`),
    ...meanings.map((meaning, i) => `\\ ${columns[i].name}: ${meaning}`),
    maximise ? "Maximize" : "Minimize",
    ` cost: ${sum([...columns.keys()], costs)}`,
    "Subject To",
    ...rows.map((row) => ` ${row.name}: ${sum(row.columns, row.values)} ${row.sense} ${row.rhs}`),
    ...section("Bounds", others.map(boundsOf)),
    ...section("Generals", list(others.filter(({ integer }) => integer))),
    ...section("Binaries", list(columns.filter(isBinary))),
    "End\n",
  ].join("\n");
}
