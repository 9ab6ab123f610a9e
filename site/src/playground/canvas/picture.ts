// A graph in the form that the canvas draws quickly: columns of numbers, with y growing downwards.
import type { Graph, Point } from "kcsp/solver";
import type { Item } from "../work/sketch.ts";
import { coloursOf, type Sketch } from "../work/state.ts";

interface Columns {
  directed: boolean;
  names: string[];
  x: Float64Array;
  y: Float64Array;
  from: Int32Array;
  to: Int32Array;
  cost: Float64Array;
  /** The different sets of colours, and the one that each edge has. */
  sets: string[][];
  set: Int32Array;
}

/** Edges between the same two vertices run side by side. A lane counts from the middle, to the edge's left. */
interface Lanes {
  lane: Float32Array;
  /** 1 for an edge that shares its lane with an earlier one, and so need not be drawn. */
  repeated: Uint8Array;
  repeats: number;
}

export type Box = Record<"left" | "top" | "width" | "height", number>;

export interface Picture extends Columns {
  /** A lane for each edge, for a close view. */
  everyEdge: Lanes;
  /** A lane for each set of colours, as on a metro map. */
  everyLine: Lanes;
  colourCount: number;
  longestName: number;
  /** The usual distance between neighbouring vertices. */
  spacing: number;
  box: Box;
}

function lanesOf({ from, to, names }: Columns, keyOf: (edge: number) => number): Lanes {
  const pairOf = (e: number): number => Math.min(from[e], to[e]) * names.length + Math.max(from[e], to[e]);
  const keys = new Map<number, number[]>();
  const repeated = new Uint8Array(from.length);
  const places = from.map((_, e) => {
    const taken = keys.get(pairOf(e)) ?? [];
    keys.set(pairOf(e), taken);
    repeated[e] = Number(taken.includes(keyOf(e)));
    return repeated[e] ? taken.indexOf(keyOf(e)) : taken.push(keyOf(e)) - 1;
  });
  const lane = Float32Array.from(places, (place, e) => {
    if (from[e] === to[e]) return place;
    return (place - ((keys.get(pairOf(e))?.length ?? 1) - 1) / 2) * (from[e] < to[e] ? 1 : -1);
  });
  return { lane, repeated, repeats: repeated.reduce((sum, flag) => sum + flag, 0) };
}

export function boxAround(x: Float64Array, y: Float64Array): Box {
  const [[left, width], [top, height]] = [x, y].map((values) => {
    const least = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
    return [least, values.reduce((a, b) => Math.max(a, b), least) - least];
  });
  return { left, top, width, height };
}

function completed(columns: Columns): Picture {
  const { x, y, from, to, set, sets } = columns;
  const box = boxAround(x, y);
  const { width, height } = box;
  const lengths = Float64Array.from(from, (u, e) => Math.hypot(x[u] - x[to[e]], y[u] - y[to[e]]));
  const sorted = lengths.filter((length) => length > 0).sort();
  // In a dense graph, vertices are much closer together than edges are long.
  const evenSpacing = Math.sqrt((width * height) / x.length) || Math.max(width, height) / x.length || 1;
  return {
    ...columns,
    everyEdge: lanesOf(columns, (e) => e),
    everyLine: lanesOf(columns, (e) => set[e]),
    colourCount: new Set(sets.flat()).size,
    longestName: columns.names.reduce((most, name) => Math.max(most, name.length), 0),
    spacing: Math.min(sorted[sorted.length >> 1] ?? Infinity, evenSpacing),
    box,
  };
}

function setsOf(count: number, coloursAt: (edge: number) => string[]): Pick<Columns, "sets" | "set"> {
  const indices = new Map<string, number>();
  const sets: string[][] = [];
  const set = Int32Array.from({ length: count }, (_, e) => {
    const colours = coloursAt(e);
    const key = JSON.stringify(colours);
    if (!indices.has(key)) indices.set(key, sets.push(colours) - 1);
    return indices.get(key) ?? 0;
  });
  return { sets, set };
}

export function pictureOfSketch({ directed, vertices, edges }: Sketch): Picture {
  const indices = new Map(vertices.map(({ id }, v) => [id, v]));
  return completed({
    directed,
    names: vertices.map(({ id }) => id),
    x: Float64Array.from(vertices, ({ x }) => x),
    y: Float64Array.from(vertices, ({ y }) => -y),
    from: Int32Array.from(edges, ([from]) => indices.get(from) ?? 0),
    to: Int32Array.from(edges, ([, to]) => indices.get(to) ?? 0),
    cost: Float64Array.from(edges, ([, , cost]) => cost),
    ...setsOf(edges.length, (e) => coloursOf(edges[e])),
  });
}

export function pictureOfGraph(graph: Graph, points: Point[]): Picture {
  const { directed, from, to, cost, colours } = graph;
  return completed({
    directed,
    names: [...graph.vertices],
    x: Float64Array.from(points, ([x]) => x),
    y: Float64Array.from(points, ([, y]) => -y),
    from,
    to,
    cost,
    ...setsOf(graph.edgeCount, (e) => Array.from(graph.colourIndices(e), (colour) => colours.name(colour))),
  });
}

export function describe(picture: Picture, { kind, index }: Item): string {
  const { names, from, to, cost, sets, set, directed } = picture;
  if (kind === "vertex") return names[index];
  const ends = `${names[from[index]]} ${directed ? "→" : "–"} ${names[to[index]]}`;
  return `${ends}: cost ${cost[index]}, ${sets[set[index]].join(", ") || "no colour"}`;
}
