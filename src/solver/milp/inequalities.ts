// The valid inequalities of de Andrade, Castelo and Saraiva (2024), named by their equation numbers.
import { InputError, quote } from "../../support/errors.js";
import type { Network } from "../../graph/network.js";
import type { Problem } from "../../graph/problem.js";
import { CONFLICTS } from "./conflicts.js";
import type { Reaches } from "./reach.js";
import { arcsIn, arcsOut, atMost, colourColumn, coloursOf, type Row } from "./rows.js";

/** The families of valid inequalities: the equation numbers of de Andrade, Castelo and Saraiva (2024), and "cliques". */
export const INEQUALITIES = ["8", "9", "10", "11", "12", "13", "14", "15", "16", "17", "18", "19", "cliques"] as const;
/** The name of a family of valid inequalities. */
export type Inequality = (typeof INEQUALITIES)[number];

/** Accepts 10, "10" and "(10)". */
export function checkInequalities(names: readonly (string | number)[] = []): Inequality[] {
  if (!Array.isArray(names))
    throw new InputError(`inequalities must be a list, such as ["10", "11"], not ${quote(names)}.`);
  const known = names.map((name) => {
    const found = INEQUALITIES.find((family) => family === String(name).replace(/^\((.*)\)$/, "$1"));
    if (found) return found;
    throw new InputError(`There is no inequality ${quote(name)}. The families are ${INEQUALITIES.join(", ")}.`);
  });
  return [...new Set(known)];
}

/** An arc with several colours is in several lists. Every family stays valid, since it asks only that x ≤ y. */
function arcsByColour(network: Network, keep: (arc: number) => boolean = () => true): number[][] {
  const lists = Array.from({ length: network.colourCount }, (): number[] => []);
  for (let arc = 0; arc < network.arcCount; arc++) {
    if (keep(arc)) for (const colour of coloursOf(network, arc)) lists[colour].push(arc);
  }
  return lists;
}

/**
 * (18): if two arcs of one colour are both on the path, then an arc leads on from one towards the other.
 * A row can be broken only if both its arcs carry flow, so `carries` narrows the pairs down.
 */
export function* bridgeRows(
  { network }: Problem,
  reaches: Reaches,
  carries?: (arc: number) => boolean,
): Generator<Row> {
  const { tail, head } = network;
  const towards = (from: number, to: number): number[] =>
    arcsOut(network, head[from]).filter((arc) => reaches(head[arc], tail[to]));
  for (const [colour, arcs] of arcsByColour(network, carries).entries()) {
    for (const [i, a] of arcs.entries()) {
      for (const b of arcs.slice(i + 1)) {
        if (head[a] === tail[b] || head[b] === tail[a]) continue;
        yield atMost("18", [a, b], [colourColumn(network, colour), ...towards(a, b), ...towards(b, a)], 0);
      }
    }
  }
}

/** Every row of a family. Rows with one arc are left out: the model has them already. */
export function* inequalityRows(family: Inequality, problem: Problem, reaches: Reaches): Generator<Row> {
  const { network } = problem;
  if (family === "18") yield* bridgeRows(problem, reaches);
  else if (family === "8" || family === "9") {
    for (let v = 0; v < network.vertexCount; v++) {
      const arcs = family === "8" ? arcsOut(network, v) : arcsIn(network, v);
      if (arcs.length > 1) yield atMost(family, arcs, [], 1);
    }
  } else {
    for (const [colour, arcs] of arcsByColour(network).entries()) {
      for (const conflict of CONFLICTS[family](arcs, problem, reaches)) {
        if (conflict.length > 1) yield atMost(family, conflict, [colourColumn(network, colour)], 0);
      }
    }
  }
}
