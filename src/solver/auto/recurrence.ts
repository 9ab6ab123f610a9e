// For each vertex and colour, the least detour with which a path can go on from that vertex to an arc of that colour.
// A colour that needs more than the slack left cannot recur, so a label need only count it.
import { groupBy } from "../../support/groups.js";
import { Heap } from "../../support/heap.js";
import type { ColourFacts } from "./colour-facts.js";
import type { Detours } from "./detours.js";
import type { Window } from "./window.js";

/** Above every level. */
export const NEVER = 255;
const SETTLE_WORK = 4;

export class Recurrence {
  /** `level[v * facts.slotCount + slot]`: the level of that detour, or NEVER. */
  readonly level: Uint8Array;
  /** By arc: the level of the least detour that takes it and then its colour again, or NEVER. */
  readonly repeatLevel: Uint8Array;
  private readonly detour: Float64Array;
  private readonly reached: number[] = [];
  private readonly queue = new Heap();

  constructor(
    private readonly window: Window,
    private readonly limit: number,
    private readonly facts: ColourFacts,
    private readonly detours: Detours,
  ) {
    const { vertexCount, arcCount } = window.problem.network;
    this.level = new Uint8Array(vertexCount * facts.slotCount).fill(NEVER);
    this.repeatLevel = new Uint8Array(arcCount).fill(NEVER);
    this.detour = new Float64Array(vertexCount).fill(Infinity);
  }

  /** Fills the tables one colour at a time, and yields the work that each took. */
  *fill(): Generator<number> {
    const { network } = this.window.problem;
    const { facts, detour, detours, reached } = this;
    const { start, items } = groupBy(network.colour, network.colourCount);
    for (let colour = 0; colour < network.colourCount; colour++) {
      const slot = facts.slot[colour];
      if (slot < 0) continue;
      const arcs = items.subarray(start[colour], start[colour + 1]);
      const repeats = arcs.filter((arc) => facts.mayRepeat[arc]);
      const work = this.searchBack(repeats, facts.earliest[colour]);
      for (const arc of arcs) {
        // A path takes no edge twice, so an arc cannot be its own repeat.
        const again = detours.ofArc[arc] + detour[network.head[arc]];
        if (again < Infinity && repeats.some((other) => network.edge[other] !== network.edge[arc]))
          this.repeatLevel[arc] = detours.levelOf(again);
      }
      for (const v of reached) {
        this.level[v * facts.slotCount + slot] = detours.levelOf(detour[v]);
        detour[v] = Infinity;
      }
      reached.length = 0;
      yield work;
    }
  }

  /** Dijkstra's algorithm on detours, backwards from these arcs, as far as a path that has the colour could be. */
  private searchBack(arcs: Int32Array, earliest: number): number {
    const { detour, queue, reached, limit } = this;
    const { inStart, inArc, tail } = this.window.problem.network;
    const [fromSource, toTarget] = [this.window.fromSource.distance, this.window.toTarget.distance];
    const { ofArc } = this.detours;
    const reach = (u: number, through: number): void => {
      if (through >= detour[u] || Math.max(fromSource[u], earliest) + toTarget[u] + through >= limit) return;
      if (detour[u] === Infinity) reached.push(u);
      detour[u] = through;
      queue.push(through, u);
    };
    for (const arc of arcs) reach(tail[arc], ofArc[arc]);
    let work = arcs.length;
    while (queue.size > 0) {
      const through = queue.least;
      const v = queue.pop();
      if (through > detour[v]) continue;
      work += SETTLE_WORK + inStart[v + 1] - inStart[v];
      for (let i = inStart[v]; i < inStart[v + 1]; i++) reach(tail[inArc[i]], through + ofArc[inArc[i]]);
    }
    return work;
  }
}
