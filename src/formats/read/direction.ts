// Which way an edge runs, by the columns or attributes that say so.
import { InputError, quote } from "../../support/errors.js";

/** "backward" is from the edge's second end to its first. */
export type Direction = "forward" | "backward" | "both";

/** With the words that spreadsheets write in the commonest languages. */
const TRUE = /^(true|t|yes|y|1([.,]0+)?|on|x|wahr|vrai|verdadero|verdadeiro|vero|waar|prawda|ja|oui|s[ií]|sim)$/;
const FALSE = /^(false|f|no|n|0([.,]0+)?|off|falsch|faux|falso|onwaar|fałsz|nein|nee|non|não)$/;
const BLANK = /^(|nan|na|n\/a|<na>|none|null)$/;
const WORDS: [RegExp, Direction][] = [
  [/^(directed|one[ _-]?way|forwards?)$/, "forward"],
  [/^(undirected|mutual|both|two[ _-]?way|bidirectional)$/, "both"],
  [/^(backwards?|reversed?)$/, "backward"],
];

const wordOf = (value: unknown): string =>
  String(value ?? "")
    .trim()
    .toLowerCase();

/** True or false in any usual spelling; otherwise undefined. */
export function truthOf(value: unknown): boolean | undefined {
  if (TRUE.test(wordOf(value))) return true;
  return FALSE.test(wordOf(value)) ? false : undefined;
}

/** The names that may give a direction. An earlier one overrules a later. */
const FLAGS = [
  { kind: "directed", pattern: /^(is[ _]?)?directed$/ },
  { kind: "undirected", pattern: /^(is[ _]?)?(undirected|bidirectional|two[ _-]?way)$/ },
  { kind: "oneway", pattern: /^(is[ _]?)?one[ _-]?way$/ },
  // These hold other things as often, such as "bus" or "north", so only the words for directions count in them.
  { kind: "type", pattern: /^(edge[ _]?)?type$/ },
  { kind: "direction", pattern: /^direction$/ },
] as const;

/** A column or attribute that may give a direction. */
export class DirectionFlag {
  /** A column has few spellings, and there may be millions of rows. */
  private readonly known = new Map<unknown, Direction | undefined>();

  constructor(
    readonly name: string,
    readonly index: number,
    readonly kind: (typeof FLAGS)[number]["kind"],
  ) {}

  read(value: unknown, place: () => string): Direction | undefined {
    if (this.known.has(value)) return this.known.get(value);
    const direction = this.interpret(wordOf(value), place);
    if (this.known.size < 100) this.known.set(value, direction);
    return direction;
  }

  private interpret(word: string, place: () => string): Direction | undefined {
    const said = WORDS.find(([pattern]) => pattern.test(word))?.[1];
    if (this.kind === "type") return /^(directed|undirected|mutual)$/.test(word) ? said : undefined;
    if (said || this.kind === "direction" || BLANK.test(word)) return said;
    if (this.kind === "oneway" && /^-1(\.0+)?$/.test(word)) return "backward";
    const truth = truthOf(word);
    if (truth !== undefined) return truth === (this.kind === "undirected") ? "both" : "forward";
    throw new InputError(
      `${place()}: ${quote(word)} under ${quote(this.name)} is neither true nor false. ` +
        "Correct it, or give directed (--directed or --undirected) for all the edges.",
    );
  }
}

/** The flags among these names. `taken` are the positions that have another role. */
export function directionFlags(names: string[], taken: (number | undefined)[]): DirectionFlag[] {
  return FLAGS.flatMap(({ kind, pattern }) =>
    names.flatMap((name, i) => {
      const free = !taken.includes(i) || kind === "type";
      return free && pattern.test(wordOf(name).replace(/\?$|:boolean$/, "")) ? [new DirectionFlag(name, i, kind)] : [];
    }),
  );
}

/** The direction that a drawing shows by its arrowheads. */
export function byArrows(atSource: boolean, atTarget: boolean): Direction {
  if (atSource === atTarget) return "both";
  return atTarget ? "forward" : "backward";
}

export const assumedUndirected = (what: string): string =>
  `The ${what} is read as undirected. If its edges run one way, give directed (--directed).`;
