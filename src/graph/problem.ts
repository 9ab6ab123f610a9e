import { checkK, findEnds, type PartialInstance } from "./instance.js";
import { assemble, networkOf, pickArcs, type Network } from "./network.js";

/** An instance as the methods see it: checked, with indices in place of names. */
export interface Problem {
  readonly network: Network;
  readonly source: number;
  readonly target: number;
  readonly k: number;
}

/** If the graph has colour sets, the network's colours mean nothing: a method that reads them needs a `Subdivision`. */
export function problemOf(instance: PartialInstance): Problem {
  const { source, target } = findEnds(instance);
  return { network: networkOf(instance.graph), source, target, k: checkK(instance.k) };
}

/** The same question with another k. A spread would give it another hidden class, and so slow all code that reads it. */
export const withK = ({ network, source, target }: Problem, k: number): Problem => ({ network, source, target, k });

/** Hands out new indices 0, 1, … to old ones in order of first use. */
class Renumbering {
  /** The old index of each new one. */
  readonly old: number[] = [];
  /** The new index of each old one, or -1 if it has none yet. */
  private readonly assigned: Int32Array;

  constructor(count: number) {
    this.assigned = new Int32Array(count).fill(-1);
  }

  of(index: number): number {
    if (this.assigned[index] < 0) {
      this.assigned[index] = this.old.length;
      this.old.push(index);
    }
    return this.assigned[index];
  }

  apply(values: Int32Array): void {
    for (let i = 0; i < values.length; i++) values[i] = this.of(values[i]);
  }
}

/** The same question on the given arcs alone, with vertices and colours renumbered to leave no gaps. */
export function restrict({ network, source, target, k }: Problem, kept: ArrayLike<number>): Problem {
  const arcs = pickArcs(network, kept);
  const vertices = new Renumbering(network.vertexCount);
  const colours = new Renumbering(network.colourCount);
  vertices.apply(arcs.tail);
  vertices.apply(arcs.head);
  colours.apply(arcs.colour);
  const [from, to] = [vertices.of(source), vertices.of(target)];
  const graphVertex = Int32Array.from(vertices.old.map((v) => network.graphVertex[v]));
  const graphColour = Int32Array.from(colours.old.map((c) => network.graphColour[c]));
  return { network: assemble(network.graph, arcs, graphVertex, graphColour), source: from, target: to, k };
}
