import { checkK, findEnds, type PartialInstance } from "./instance.js";
import { assemble, networkOf, pickArcs, type Network } from "./network.js";

/** An instance as the methods see it: checked, with indices in place of names. */
export interface Problem {
  readonly network: Network;
  readonly source: number;
  readonly target: number;
  readonly k: number;
}

export function problemOf(instance: PartialInstance): Problem {
  const { source, target } = findEnds(instance);
  return { network: networkOf(instance.graph), source, target, k: checkK(instance.k) };
}

/** Hands out new indices 0, 1, … to old ones in order of first use. */
class Renumbering {
  readonly old: number[] = [];
  private readonly successor: Int32Array;

  constructor(count: number) {
    this.successor = new Int32Array(count);
  }

  of(index: number): number {
    return (this.successor[index] ||= this.old.push(index)) - 1;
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
  const ends = { source: vertices.of(source), target: vertices.of(target) };
  const graphVertex = Int32Array.from(vertices.old.map((v) => network.graphVertex[v]));
  const graphColour = Int32Array.from(colours.old.map((c) => network.graphColour[c]));
  return { network: assemble(network.graph, arcs, graphVertex, graphColour), ...ends, k };
}
