// The flow model of Ferone, Festa and Pastore (2019). Column a is x for arc a; the colours' y columns follow.
import { listsBy } from "../../support/groups.js";
import type { Network } from "../../graph/network.js";
import type { Problem } from "../../graph/problem.js";
import { shortfall } from "./program.js";

/** Σ values[i] · column[i], equal to or at most the right-hand side. */
export interface Row {
  family: string;
  columns: number[];
  values: number[];
  sense: "=" | "<=";
  rhs: number;
}

export const ROW_FAMILIES = ["flow", "link", "budget"] as const;
/** One of the three families of rows in the flow model. */
export type RowFamily = (typeof ROW_FAMILIES)[number];

export const colourColumn = (network: Network, colour: number): number => network.arcCount + colour;

/** The colours that a path pays for when it takes an arc. */
export function coloursOf({ graph, edge, colour }: Network, arc: number): Iterable<number> {
  return graph.colourSets ? graph.colourIndices(edge[arc]) : [colour[arc]];
}

export function arcsOut({ outStart }: Network, u: number): number[] {
  return Array.from({ length: outStart[u + 1] - outStart[u] }, (_, i) => outStart[u] + i);
}

export function arcsIn({ inStart, inArc }: Network, v: number): number[] {
  return [...inArc.subarray(inStart[v], inStart[v + 1])];
}

/** Σ plus − Σ minus ≤ rhs. A column that appears more than once gets one coefficient. */
export function atMost(family: string, plus: number[], minus: number[], rhs: number): Row {
  const terms = new Map<number, number>();
  for (const column of plus) terms.set(column, (terms.get(column) ?? 0) + 1);
  for (const column of minus) terms.set(column, (terms.get(column) ?? 0) - 1);
  const columns = [...terms.keys()].filter((column) => terms.get(column) !== 0);
  return { family, columns, values: columns.map((column) => terms.get(column) ?? 0), sense: "<=", rhs };
}

export function* flowModelRows(
  { network, source, target, k }: Problem,
  families: readonly RowFamily[],
): Generator<Row> {
  for (let v = 0; families.includes("flow") && v < network.vertexCount; v++) {
    const row = atMost("flow", arcsIn(network, v), arcsOut(network, v), Number(v === target) - Number(v === source));
    if (row.columns.length > 0 || row.rhs !== 0) yield { ...row, sense: "=" };
  }
  for (let arc = 0; families.includes("link") && arc < network.arcCount; arc++) {
    for (const colour of coloursOf(network, arc))
      yield { family: "link", columns: [arc, colourColumn(network, colour)], values: [1, -1], sense: "<=", rhs: 0 };
  }
  if (families.includes("budget")) {
    const columns = Array.from({ length: network.colourCount }, (_, colour) => colourColumn(network, colour));
    yield atMost("budget", columns, [], Math.min(k, Math.max(columns.length, 1e6)));
  }
}

/** Row (7) of de Andrade, Castelo and Saraiva (2024): over a path's colours, the mean x of its arcs sums to at most k. */
export function pathCut({ network, k }: Problem, path: number[]): Row {
  const byColour = listsBy(path, (arc) => network.colour[arc]);
  const values = path.map((arc) => 1 / (byColour.get(network.colour[arc])?.length ?? 1));
  return { family: "7", columns: path, values, sense: "<=", rhs: k };
}

/** By how much a point breaks a row; zero or less if it does not. */
export function violation({ columns, values, sense, rhs }: Row, point: ArrayLike<number>): number {
  const excess = columns.reduce((sum, column, i) => sum + values[i] * point[column], -rhs);
  return shortfall(sense, excess);
}
