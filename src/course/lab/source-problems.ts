// The problems that a reduction may start from. Each is a list of groups of numbers, and asks for a choice that meets
// every group: an edge's two ends, the sets that hold an element, or a clause's literals.
import { graph } from "../../graph/index.js";
import type { Random } from "../../support/seeded.js";
import type { Panel } from "./picture.js";
import { shuffled } from "./random-sketch.js";
import { literal } from "./sketch.js";

export interface Question {
  /** Numbers from 1. In a formula, a negative one is a negated variable. */
  groups: number[][];
  /** The most that may be chosen. A formula has no such limit. */
  k?: number;
}

export interface SourceProblem {
  draw(random: Random): Question;
  /** The fewest members that a group may have. */
  narrowest: number;
  /** The arguments of the reader's function, made afresh. */
  inputs(question: Question): unknown[];
  /** Whether the answer is yes, and a clause that says so. */
  answer(question: Question): { yes: boolean; told: string };
  panel(question: Question): Panel;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);
export const membersOf = ({ groups }: Question): number[] =>
  [...new Set(groups.flat().map(Math.abs))].sort((a, b) => a - b);

/** A smallest choice that meets every group, if any does. A negative number is met by not being chosen. */
function leastChoice(question: Question): number[] | undefined {
  let choices: number[][] = [[]];
  for (const member of membersOf(question)) choices = choices.flatMap((choice) => [choice, [...choice, member]]);
  const meets = (choice: number[], group: number[]): boolean =>
    group.some((member) => (member > 0 ? choice.includes(member) : !choice.includes(-member)));
  return choices
    .sort((a, b) => a.length - b.length)
    .find((choice) => question.groups.every((group) => meets(choice, group)));
}

/** Groups without repeats, with a k that is just enough or one too few. */
function coverQuestion(random: Random, members: number, width: () => number): Question {
  const drawn = upTo(random.between(3, 9)).map(() => shuffled(random, upTo(members)).slice(0, width()));
  const groups = [...new Map(drawn.map((group) => [group.toSorted().join(), group])).values()];
  return { groups, k: Math.max(1, (leastChoice({ groups })?.length ?? 0) - random.between(0, 1)) };
}

function coverAnswer(
  question: Question,
  what: string,
  name: (member: number) => string,
): { yes: boolean; told: string } {
  const [cover, k] = [leastChoice(question) ?? [], question.k ?? 0];
  return cover.length <= k
    ? { yes: true, told: `${what} a cover of size ${cover.length}, {${cover.map(name).join(", ")}}, and k is ${k}` }
    : { yes: false, told: `${what} no cover of size ${k}` };
}

/** Draws groups as a graph, with each group joined to its members. */
function incidence(title: string, groups: string[][], label: (i: number) => string): Panel {
  const edges = groups.flatMap((group, i) => group.map((member) => [member, label(i), 1, member]));
  const rows = [[...new Set(groups.flat())].sort(), groups.map((_, i) => label(i))];
  const places = rows.flatMap((row, y) => row.map((name, x) => [name, [x - row.length / 2, -y]]));
  return { title, instance: { graph: graph(edges, { positions: Object.fromEntries(places) }) }, labels: "none" };
}

const setName = (member: number): string => "PQRSTUVW"[member - 1];
const literalName = (member: number): string => (member < 0 ? "¬" : "") + "xyzw"[Math.abs(member) - 1];
const clausesOf = ({ groups }: Question): string[][] => groups.map((clause) => clause.map(literalName));

function setsOf(question: Question): Record<string, number[]> {
  const holds = (set: number): number[] =>
    upTo(question.groups.length).filter((e) => question.groups[e - 1].includes(set));
  return Object.fromEntries(membersOf(question).map((set) => [setName(set), holds(set)]));
}

export const SOURCE_PROBLEMS: Record<"vertex-cover" | "set-cover" | "sat", SourceProblem> = {
  "vertex-cover": {
    draw: (random) => coverQuestion(random, random.between(4, 8), () => 2),
    narrowest: 2,
    inputs: ({ groups, k }) => [structuredClone(groups), k],
    answer: (question) => coverAnswer(question, `The graph with edges ${literal(question.groups)} has`, String),
    panel: ({ groups, k }) => ({
      title: `Vertex cover, with k = ${k}`,
      instance: { graph: graph(groups.map(([u, v]) => [u, v, 1, "edge"])) },
      labels: "none",
    }),
  },
  "set-cover": {
    draw: (random) => coverQuestion(random, random.between(3, 6), () => random.between(1, 3)),
    narrowest: 1,
    inputs: (question) => [{ sets: setsOf(question), elements: upTo(question.groups.length), k: question.k }],
    answer: (question) => coverAnswer(question, `The sets ${literal(setsOf(question))} have`, setName),
    panel: ({ groups, k }) =>
      incidence(
        `Sets and their elements, with k = ${k}`,
        groups.map((sets) => sets.map(setName)),
        (i) => String(i + 1),
      ),
  },
  sat: {
    draw(random) {
      const variables = upTo(random.between(2, 4));
      const signed = (variable: number): number => (random.next() < 0.5 ? variable : -variable);
      const clause = (): number[] => shuffled(random, variables).slice(0, random.between(1, 3)).map(signed);
      return { groups: upTo(random.between(2, 9)).map(clause) };
    },
    narrowest: 1,
    inputs: (question) => [clausesOf(question)],
    answer(question) {
      const choice = leastChoice(question);
      const formula = clausesOf(question).map((clause) => `(${clause.join(" ∨ ")})`);
      const values = membersOf(question).map((v) => `${literalName(v)} = ${choice?.includes(v)}`);
      const truth = choice ? `is satisfied by ${values.join(", ")}` : "cannot be satisfied";
      return { yes: choice !== undefined, told: `The formula ${formula.join(" ∧ ")} ${truth}` };
    },
    panel: (question) => incidence("Literals and their clauses", clausesOf(question), (i) => `C${i + 1}`),
  },
};
