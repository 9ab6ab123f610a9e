// Marking a function by its results on many seeded cases.
import type { Edge } from "../../graph/index.js";
import { seeded, type Random } from "../../support/seeded.js";
import { pick } from "../lab/random-sketch.js";
import { attempt } from "../lab/trial.js";
import { asFunction, written } from "./answers.js";
import { right, wrong, type Grader } from "./graders.js";

export interface Case {
  inputs: unknown[];
  expected: unknown;
  /** The inputs in words. */
  about: string;
}

/** Some names hold others, which shows up a function that compares them as one text. */
const NAMES = [
  ["red", "blue", "green", "orange"],
  ["red", "dark red", "blue", "dark blue"],
  ["c1", "c10", "c11", "c2"],
];

/** Up to `most` colours from one family of names, with repeats. */
export function someColours(random: Random, most: number, families = NAMES): string[] {
  const names = pick(random, families);
  return Array.from({ length: random.between(0, most) }, () => pick(random, names));
}

/** The arcs of a path that has these colours in turn. */
export const walkOn = (colours: string[]): Edge[] =>
  colours.map((colour, index) => ({
    index,
    from: `v${index}`,
    to: `v${index + 1}`,
    cost: 1,
    colour,
    colours: [colour],
  }));

/** The same distinct cases on every call, the shortest first, but those with an empty list last: they teach least. */
export function randomCases(make: (random: Random) => Case, count = 300): () => Case[] {
  return () => {
    const random = seeded(1);
    const cases = Array.from({ length: count }, () => make(random));
    const distinct = new Map(cases.map((each) => [each.about, each]));
    const isEmpty = ({ inputs }: Case): number => Number(inputs.some((input) => written(input) === "[]"));
    return [...distinct.values()].sort((a, b) => isEmpty(a) - isEmpty(b) || a.about.length - b.about.length);
  };
}

/** Lists, sets and plain objects are copied all the way down. Functions and graphs are not. */
function fresh(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(fresh);
  if (value instanceof Set) return new Set(Array.from(value, fresh));
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, fresh(field)]));
}

/** Marks a function by trying it on cases, and reports the first that it gets wrong. */
export function agreesOn(cases: () => Case[] | Promise<Case[]>, tolerance = 0): Grader {
  return async (answer) => {
    const candidate = asFunction(answer);
    const all = await cases();
    for (const { inputs, expected, about } of all) {
      const tried = await attempt(() => candidate(...inputs.map(fresh)));
      if (tried.fault) return wrong(`${tried.fault.message} It was given ${about}.`);
      const actual = tried.answer;
      const near =
        typeof actual === "number" && typeof expected === "number" && Math.abs(actual - expected) <= tolerance;
      if (!near && written(actual) !== written(expected))
        return wrong(`For ${about}, it returns ${written(actual)} where ${written(expected)} is right.`);
    }
    return right(`It is right on all ${all.length} cases.`);
  };
}
