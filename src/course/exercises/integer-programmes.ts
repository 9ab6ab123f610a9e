// Small integer programmes on which to try a reader's branch and bound. The truth comes from trying every whole point.
import { Model, sum, type Variable } from "../../solver/index.js";
import type { Random } from "../../support/seeded.js";

/** Minimise costs · point, where weights · point ≤ limit in each row, and each value is whole and from 0 to `UPPER`. */
export interface Programme {
  costs: number[];
  rows: { weights: number[]; limit: number }[];
}

const NAMES = ["p", "q", "r"];
const UPPER = 6;

/** A programme with this many variables, and as many rows. */
export function randomProgramme(random: Random, size: number): Programme {
  const numbers = (): number[] =>
    Array.from({ length: size }, () => random.between(1, 7) * (random.next() < 0.5 ? -1 : 1));
  const rows = Array.from({ length: size }, () => ({ weights: numbers(), limit: random.between(-9, 14) }));
  return { costs: numbers(), rows };
}

const without = <Item>(list: Item[], place: number): Item[] => list.filter((_, i) => i !== place);
const replaced = <Item>(list: Item[], place: number, item: Item): Item[] =>
  list.map((old, i) => (i === place ? item : old));

/** The numbers of the same sign that are nearer to zero, from 1 or −1 outwards. */
const smaller = (value: number): number[] =>
  Array.from({ length: Math.max(0, Math.abs(value) - 1) }, (_, i) => Math.sign(value) * (i + 1));

const withOneSmaller = (list: number[]): number[][] =>
  list.flatMap((value, i) => smaller(value).map((less) => replaced(list, i, less)));

/** The programmes with one variable fewer, one row fewer or one smaller number. */
export function* simplerProgrammes({ costs, rows }: Programme): Generator<Programme> {
  if (costs.length > 1)
    for (const i of costs.keys())
      yield { costs: without(costs, i), rows: rows.map((row) => ({ ...row, weights: without(row.weights, i) })) };
  if (rows.length > 1) for (const i of rows.keys()) yield { costs, rows: without(rows, i) };
  for (const less of withOneSmaller(costs)) yield { costs: less, rows };
  for (const [i, row] of rows.entries()) {
    for (const limit of smaller(row.limit)) yield { costs, rows: replaced(rows, i, { ...row, limit }) };
    for (const weights of withOneSmaller(row.weights)) yield { costs, rows: replaced(rows, i, { ...row, weights }) };
  }
}

/** Every whole point within the variables' limits. */
export function wholePoints(size: number): number[][] {
  if (size === 0) return [[]];
  return wholePoints(size - 1).flatMap((point) => Array.from({ length: UPPER + 1 }, (_, value) => [...point, value]));
}

export const dot = (weights: number[], point: number[]): number =>
  weights.reduce((total, weight, i) => total + weight * point[i], 0);

/** The cheapest whole point that satisfies every row, if there is one. */
export function bestPoint({ costs, rows }: Programme): number[] | undefined {
  return wholePoints(costs.length)
    .filter((point) => rows.every(({ weights, limit }) => dot(weights, point) <= limit))
    .sort((a, b) => dot(costs, a) - dot(costs, b))[0];
}

export const rounded = (value: number): number => Number(value.toFixed(4));

export const speltPoint = (point: number[]): string =>
  point.map((value, i) => `${NAMES[i]} = ${rounded(value)}`).join(", ");

export function modelOf({ costs, rows }: Programme): { model: Model; variables: Variable[] } {
  const model = new Model();
  const variables = costs.map((_, i) => model.integer(NAMES[i], { upper: UPPER }));
  const weighted = (weights: number[]) => sum(variables.map((variable, i) => variable.times(weights[i])));
  model.minimise(weighted(costs));
  rows.forEach(({ weights, limit }, i) => model.addRow(`row ${i + 1}`, weighted(weights).atMost(limit)));
  return { model, variables };
}
