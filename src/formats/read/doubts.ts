// Names that are read as they stand, but that may not be what the file's author meant.
import type { Graph } from "../../graph/graph.js";
import { Names } from "../../graph/names.js";
import { quote } from "../../support/errors.js";

const MISSING = ["NA", "N/A", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None"];
/** A name without any of these is its own plain form. */
const UNPLAIN = /[^!-@[-~]|^0\d|[.,]0+$/;

const plain = (name: string): string =>
  name
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^0+(?=\d+([.,]0+)?$)/, "")
    .replace(/^(\d+)[.,]0+$/, "$1");

/** Two names of a graph that look alike. */
export interface NearTwins {
  kind: "vertices" | "colours";
  /** In the graph's order. */
  names: [string, string];
  /** A sentence that says so. */
  note: string;
}

function twinsAmong(names: Names, kind: NearTwins["kind"], most: number): NearTwins[] {
  const found: NearTwins[] = [];
  const forms = Names.from();
  const firstWithForm: number[] = [];
  for (let i = 0; i < names.size && found.length < most; i++) {
    if (!UNPLAIN.test(names.name(i))) continue;
    const form = plain(names.name(i));
    const exact = names.indexOf(form);
    const twin = exact >= 0 && names.name(exact) === form ? exact : (firstWithForm[forms.add(form)] ??= i);
    if (twin === i) continue;
    const pair: [string, string] = [names.name(Math.min(i, twin)), names.name(Math.max(i, twin))];
    found.push({ kind, names: pair, note: `${pair.map(quote).join(" and ")} are taken as different ${kind}.` });
  }
  return found;
}

/**
 * Pairs of vertices, and of colours, whose names differ only in case, spacing or a needless zero: up to `most` of each.
 * @example nearTwins(graph([["s", "a", 1, "Red"], ["a", "t", 1, "red"]]))
 */
export function nearTwins(graph: Graph, most = 10): NearTwins[] {
  return (["vertices", "colours"] as const).flatMap((kind) => twinsAmong(graph[kind], kind, most));
}

export function firstName(names: Names, pattern: RegExp): string | undefined {
  for (let i = 0; i < names.size; i++) if (pattern.test(names.name(i))) return names.name(i);
  return undefined;
}

/** At most one sentence for each kind of doubt. */
export function doubtsAbout(graph: Graph): string[] {
  const doubts = nearTwins(graph, 1).map(({ note }) => note);
  for (const kind of ["vertices", "colours"] as const) {
    const missing = MISSING.find((name) => graph[kind].indexOf(name) >= 0);
    if (missing) doubts.push(`${quote(missing)} is taken as the name of one of the ${kind}, not as a missing value.`);
    const broken = firstName(graph[kind], /[\r\n][^\r\n,;\t]*[,;\t]/);
    if (broken) doubts.push(`${quote(broken)} is taken as one name. If it is several rows, look for a stray quote.`);
  }
  return doubts;
}
