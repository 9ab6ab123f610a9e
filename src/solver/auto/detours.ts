// A path's detour is its weight above the shortest path's, and a window's slack is the most detour that it admits.
// Each arc adds its own detour, w + d(v, t) − d(u, t), which is never negative. Tables that depend on how much slack
// is left divide it into a few levels, and always round in favour of the path.
import type { Window } from "./window.js";

export class Detours {
  static readonly MOST_LEVELS = 128;
  readonly levels: number;
  /** By arc: the detour that it adds. */
  readonly ofArc: Float64Array;
  private readonly unit: number;

  constructor({ problem: { network, source }, toTarget: { distance } }: Window, limit: number) {
    const slack = limit - distance[source];
    this.unit = network.graph.weights.exact ? Math.ceil(slack / Detours.MOST_LEVELS) : slack / Detours.MOST_LEVELS;
    this.levels = slack < Infinity && this.unit > 0 ? Math.ceil(slack / this.unit) : 1;
    this.ofArc = network.weight.map((weight, arc) => {
      const onward = distance[network.head[arc]];
      return onward === Infinity ? Infinity : Math.max(0, weight + onward - distance[network.tail[arc]]);
    });
  }

  /** The whole levels that a detour uses up. */
  levelOf(detour: number): number {
    return this.levels === 1 ? 0 : Math.min(this.levels - 1, Math.floor(detour / this.unit));
  }

  /** The highest level of a detour that is less than this much slack. */
  levelBelow(slack: number): number {
    return this.levels === 1 ? 0 : Math.max(0, Math.min(this.levels, Math.ceil(slack / this.unit)) - 1);
  }
}
