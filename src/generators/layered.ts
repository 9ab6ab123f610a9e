// The hard instances of de Andrade, Castelo and Saraiva (2024).
import { minimumColourPath } from "../solver/frontier.js";
import { InputError, quote } from "../support/errors.js";
import { Graph } from "../graph/graph.js";
import { checkK, type Instance } from "../graph/instance.js";
import { whole } from "../graph/limits.js";
import type { Controls } from "../solver/types.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { Draft, RECIPE_OPTIONS, type Recipe } from "./recipe.js";
import { seeded, type Random } from "../support/seeded.js";

/** The shape of a layered graph, and what every generator takes. */
export interface LayeredOptions extends Recipe {
  /** Default 15. */
  layers?: number;
  /** The vertices in each layer. Default 10. */
  width?: number;
  /** 1 is plain (the default), 2 adds dear arcs that skip layers, 3 adds cycles inside layers. */
  group?: number;
}

const MOST_COST = 1000;

/** Joins three vertices of a layer to each other, and each to half of the rest. Returns the first of the three. */
function addCycles(layer: number[], random: Random, join: (u: number, v: number) => void): number {
  const rest = [...layer];
  const clique = [0, 1, 2].map(() => rest.splice(random.between(0, rest.length - 1), 1)[0]);
  for (const u of clique) {
    for (const v of clique) if (u < v) join(u, v);
    for (const v of rest) if (random.next() < 0.5) join(u, v);
  }
  return Math.min(...clique);
}

/**
 * A source, layers joined in full one to the next, and a target. `density` is 0.25 by default. Unless it is given,
 * k is the fewest colours of any path (in group 2, of any that skips no layer), which takes a solve.
 * @example const instance = await layeredInstance({ layers: 6, width: 4, seed: 2 });
 */
export async function layeredInstance(options: LayeredOptions = {}, controls: Controls = {}): Promise<Instance> {
  warnOfUnknownOptions("layeredInstance", options, ["layers", "width", "group", ...RECIPE_OPTIONS]);
  const { group = 1, directed = true } = options;
  if (![1, 2, 3].includes(group)) throw new InputError(`group must be 1, 2 or 3, not ${quote(group)}.`);
  const depth = whole(options.layers ?? 15, "layers", group === 2 ? 3 : 1);
  const width = whole(options.width ?? 10, "width", group === 3 ? 3 : 1);
  const random = seeded(options.seed ?? 1);
  const count = depth * width + 2;
  const draft = new Draft(count, depth * width * (width + 8) + 30);
  const layers = Array.from({ length: depth }, (_, i) => Array.from({ length: width }, (_, j) => 1 + i * width + j));
  const columns = [[0], ...layers, [count - 1]];
  const positions = new Float64Array(2 * count);
  const add = (u: number, v: number): void => draft.add(u, v, random.between(1, MOST_COST));
  const join = (u: number, v: number): void => {
    add(u, v);
    if (directed) add(v, u);
  };

  columns.forEach((column, i) => {
    const deadEnd = group === 3 && i >= 1 && i < depth ? addCycles(column, random, join) : -1;
    column.forEach((u, j) => {
      positions.set([1.5 * i, (column.length - 1) / 2 - j], 2 * u);
      if (u !== deadEnd) for (const v of columns[i + 1] ?? []) add(u, v);
    });
  });
  const plain = draft.size;
  const pick = (layer: number): number => layers[layer][random.between(0, width - 1)];
  // The published 10 to 30 skips are for 1420 arcs; a smaller graph gets its share.
  const skips = group === 2 ? Math.ceil(random.between(10, 30) * Math.min(1, plain / 1420)) : 0;
  for (let i = 0; i < skips; i++) {
    const first = random.between(0, depth - 3);
    draft.add(pick(first), pick(random.between(first + 2, depth - 1)), MOST_COST + random.between(0, 30_000));
  }

  const graph = draft.finish(random, options, 0.25, positions);
  const ends = { source: "1", target: String(count) };
  if (options.k !== undefined) return { graph, ...ends, k: checkK(options.k) };
  const [from, to, colour] = [graph.from, graph.to, graph.colour].map((column) => column.subarray(0, plain));
  const unskipped = new Graph({ ...graph, from, to, colour, cost: graph.cost.subarray(0, plain) });
  const fewest = await minimumColourPath({ graph: unskipped, ...ends }, controls);
  if (fewest.status !== "optimal" || fewest.k === null) {
    throw new InputError("The search for the fewest colours was stopped. Give k, or ask for fewer layers.");
  }
  return { graph, ...ends, k: fewest.k };
}
