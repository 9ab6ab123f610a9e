import { InputError, quote } from "../support/errors.js";
import { range } from "../support/groups.js";
import { Graph, type Point } from "./graph.js";
import { checkSize, costFault } from "./limits.js";
import { Names, type Name } from "./names.js";

const isName = (name: unknown): name is Name => (typeof name === "string" && name !== "") || Number.isFinite(name);

/** Collects checked edges one at a time, with no object per edge. */
export class GraphBuilder {
  readonly vertices = Names.from();
  readonly colours = Names.from();
  private readonly points = new Map<number, Point>();
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly cost: number[] = [];
  private readonly colour: number[] = [];
  /** All the colours of each edge, kept from the first edge that has several or none. */
  private sets?: { start: number[]; items: number[] };

  addVertex(name: Name, position?: Point): number {
    if (!isName(name)) throw new InputError(`${quote(name)} is not a vertex name.`);
    const index = this.vertices.add(name);
    checkSize("vertices", this.vertices.size);
    if (position) {
      if (position.length !== 2 || !position.every(Number.isFinite)) {
        throw new InputError(`Vertex ${quote(name)}: the position ${quote(position)} is not two numbers.`);
      }
      this.points.set(index, position);
    }
    return index;
  }

  /** `colour` is a name, or a list of any number of names. `place` opens any message about this edge, as in "Line 12". */
  addEdge(from: Name, to: Name, cost: number, colour: Name | readonly Name[], place?: () => string): void {
    const fault = edgeFault(from, to, cost, colour);
    if (fault) throw new InputError(`${place?.() ?? `Edge ${this.from.length + 1}`}: ${fault}.`);
    checkSize("edges", this.from.length + 1);
    this.from.push(this.addVertex(from));
    this.to.push(this.addVertex(to));
    this.cost.push(cost + 0); // Turns -0 into 0.
    this.addColours(typeof colour === "object" ? colour : [colour]);
    checkSize("colours", this.colours.size);
  }

  private addColours(names: readonly Name[]): void {
    const indices = names.map((name) => this.colours.add(name));
    const distinct = indices.length > 1 ? [...new Set(indices)] : indices;
    if (distinct.length !== 1) this.sets ??= { start: [...range(this.colour.length + 1)], items: [...this.colour] };
    this.colour.push(distinct[0] ?? -1);
    if (!this.sets) return;
    for (const index of distinct) this.sets.items.push(index);
    this.sets.start.push(this.sets.items.length);
  }

  build(directed: boolean): Graph {
    const positions = this.points.size > 0 ? new Float64Array(2 * this.vertices.size).fill(NaN) : undefined;
    for (const [vertex, point] of this.points) positions?.set(point, 2 * vertex);
    return new Graph({
      directed,
      vertices: this.vertices,
      colours: this.colours,
      from: Int32Array.from(this.from),
      to: Int32Array.from(this.to),
      cost: Float64Array.from(this.cost),
      colour: Int32Array.from(this.colour),
      colourSets: this.sets && { start: Int32Array.from(this.sets.start), items: Int32Array.from(this.sets.items) },
      positions,
    });
  }
}

function edgeFault(from: unknown, to: unknown, cost: unknown, colour: unknown): string | undefined {
  if (!isName(from) || !isName(to)) return `an end is missing (from ${quote(from)} to ${quote(to)})`;
  const fault = costFault(cost);
  if (fault) return `the cost ${quote(cost)} ${fault}`;
  if (isName(colour) || (Array.isArray(colour) && colour.every(isName))) return undefined;
  const edge = `the edge from ${quote(from)} to ${quote(to)}`;
  if (Array.isArray(colour)) return `${edge} has a list of colours in which one is not a name`;
  return `${edge} has no colour`;
}
