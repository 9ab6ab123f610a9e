// Which column, or attribute, holds each part of an edge.
import { InputError, quote } from "../../support/errors.js";
import { suggest } from "../../support/suggest.js";
import type { Columns } from "./types.js";

export type Role = keyof Columns;

/** The first entries of each list say the role outright, and win over the rest. */
const USUAL: Record<Role, [outright: string[], others: string[]]> = {
  from: [["from"], ["source", "tail", "origin"]],
  to: [["to"], ["target", "head", "destination"]],
  cost: [["cost"], ["weight", "length", "time", "distance"]],
  colour: [
    ["colour", "color"],
    ["label", "line", "edge label"],
  ],
};

/** Headers from OSMnx, GMNS, Neo4j and others, which count only when none of the usual ones is there. */
const RARER: Partial<Record<Role, RegExp>> = {
  from: /^(u|src|start|node[ _]?1|(from|source|:?start)[ _]?(node|id|node[ _]id))$/,
  to: /^(v|dst|end|node[ _]?2|(to|target|:?end)[ _]?(node|id|node[ _]id))$/,
};

export const ROLES = Object.keys(USUAL) as Role[];

const LONGEST_HEADER = 200;

const fold = (name: string): string => name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
/** "Time (min)" is a time, and "# from" is the first word of a commented header. */
const bare = (name: string): string => fold(name.replace(/^#|[([].*[)\]]\s*$|[:*]$/gs, ""));

/** Checks the keys, and takes "color" for "colour". */
export function checkColumns(columns: Columns = {}): Columns {
  const entries = Object.entries(columns).filter(([, name]) => name !== undefined);
  return Object.fromEntries(
    entries.map(([key, name]) => {
      const role = ROLES.find((candidate) => USUAL[candidate][0].includes(key));
      if (!role)
        throw new InputError(`columns: ${quote(key)} is not one of ${ROLES.join(", ")}.${suggest(key, ROLES)}`);
      return [role, String(name)];
    }),
  );
}

/** The positions of the names that could fill a role. A name that `columns` gives to another role is not one. */
export function candidates(role: Role, names: string[], columns: Columns): number[] {
  const where = (test: (name: string) => boolean): number[] => [...names.keys()].filter((i) => test(names[i]));
  const given = columns[role];
  if (given !== undefined)
    return names.includes(given) ? where((name) => name === given) : where((name) => fold(name) === fold(given));
  const spoken = Object.values(columns).map(fold);
  const words = names.map((name) => (name.length < LONGEST_HEADER && /[a-z]/i.test(name) ? bare(name) : ""));
  const free = (test: (word: string) => boolean | undefined): number[] =>
    [...names.keys()].filter((i) => words[i] && test(words[i]) && !spoken.includes(fold(names[i])));
  const usual = free((word) => USUAL[role].some((list) => list.includes(word)));
  return usual.length > 0 ? usual : free((word) => RARER[role]?.test(word));
}

/** The candidates that are left when one that says the role outright has won over the rest. */
export function bestCandidates(role: Role, names: string[], columns: Columns): number[] {
  const found = candidates(role, names, columns);
  const outright = found.filter((i) => USUAL[role][0].includes(bare(names[i])));
  return outright.length === 1 ? outright : found;
}

/** A column with nothing in it is no rival to one that is filled in, so its name is blanked. */
export function withoutEmptyRivals(names: string[], columns: Columns, isFilled: (i: number) => boolean): string[] {
  const result = [...names];
  for (const role of ROLES) {
    const rivals = candidates(role, names, columns);
    const empty = rivals.length > 1 ? rivals.filter((i) => !isFilled(i)) : [];
    if (empty.length < rivals.length) for (const i of empty) result[i] = "";
  }
  return result;
}

/** Finds each role among the names of a file's columns or attributes. */
export class RoleFinder {
  constructor(
    private readonly names: string[],
    private readonly columns: Columns,
    private readonly noun: "column" | "edge attribute",
    private readonly place: string,
    private readonly notes: string[],
  ) {}

  required(role: Role): number {
    return (
      this.find(role) ?? this.fail(`no ${this.noun} is called ${USUAL[role].flat().join(", ")}. ${this.advice(role)}`)
    );
  }

  /** Undefined if there is none, in which case every cost is 1. */
  cost(): number | undefined {
    const found = this.find("cost");
    if (found === undefined)
      this.notes.push(`There is no cost ${this.noun}, so every edge costs 1. ${this.advice("cost")}`);
    return found;
  }

  private find(role: Role): number | undefined {
    const { names, noun } = this;
    const found = candidates(role, names, this.columns);
    const given = this.columns[role];
    if (given !== undefined && found.length === 0)
      this.fail(`there is no ${noun} ${quote(given)}.${suggest(given, names)}`);
    if (found.length <= 1) return found[0];
    const outright = bestCandidates(role, names, this.columns);
    const listed = found.map((i) => quote(names[i])).join(" and ");
    if (outright.length !== 1)
      this.fail(`${listed} could each be the ${role} ${noun}. Choose with columns: ${role}=NAME.`);
    this.notes.push(`Of ${listed}, ${quote(names[outright[0]])} is taken as the ${role} ${noun}.`);
    return outright[0];
  }

  private advice(role: Role): string {
    const present = this.names.filter(Boolean).slice(0, 12).map(quote).join(", ") || "none";
    return `To use one of those present (${present}), give columns: ${role}=NAME.`;
  }

  private fail(message: string): never {
    throw new InputError(`${this.place}: ${message}`);
  }
}
