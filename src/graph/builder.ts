import { InputError, quote } from "../support/errors.js";
import { floatColumn, intColumn, type Column } from "./column.js";
import { Graph, type Point } from "./graph.js";
import { checkSize, costFault, LIMITS } from "./limits.js";
import { Names, type Name } from "./names.js";

const isName = (name: unknown): name is Name => (typeof name === "string" && name !== "") || Number.isFinite(name);

/** Collects checked edges one at a time, with no object per edge. */
export class GraphBuilder {
  readonly vertices = Names.from();
  readonly colours = Names.from();
  /** x and y of each vertex in turn, as far as the last that has a position. */
  private readonly points = floatColumn();
  private readonly from = intColumn();
  private readonly to = intColumn();
  private readonly cost = floatColumn();
  private readonly colour = intColumn();
  /** All the colours of each edge, kept from the first edge that has several or none. */
  private sets?: { start: Column<Int32Array>; items: Column<Int32Array> };

  addVertex(name: Name, position?: Point): number {
    if (!isName(name)) throw new InputError(`${quote(name)} is not a vertex name.`);
    const index = this.vertices.add(name);
    if (index >= LIMITS.vertices) checkSize("vertices", index + 1);
    if (position) {
      if (position.length !== 2 || !position.every(Number.isFinite)) {
        throw new InputError(`Vertex ${quote(name)}: the position ${quote(position)} is not two numbers.`);
      }
      this.padPoints();
      this.points.set(2 * index, position[0]);
      this.points.set(2 * index + 1, position[1]);
    }
    return index;
  }

  /** `colour` is a name, or a list of any number of names. `place` opens any message about this edge, as in "Line 12". */
  addEdge(from: Name, to: Name, cost: number, colour: Name | readonly Name[], place?: () => string): void {
    const fault = edgeFault(from, to, cost, colour);
    if (fault) throw new InputError(`${place?.() ?? `Edge ${this.from.length + 1}`}: ${fault}.`);
    if (this.from.length >= LIMITS.edges) checkSize("edges", this.from.length + 1, place?.());
    this.from.push(this.addVertex(from));
    this.to.push(this.addVertex(to));
    this.cost.push(cost + 0); // Turns -0 into 0.
    if (typeof colour === "object") this.addColours(colour);
    else if (this.sets) this.addColours([colour]);
    else this.colour.push(this.colours.add(colour));
    if (this.colours.size > LIMITS.colours) checkSize("colours", this.colours.size, place?.());
  }

  private addColours(names: readonly Name[]): void {
    const indices = names.map((name) => this.colours.add(name));
    const distinct = indices.length > 1 ? [...new Set(indices)] : indices;
    if (distinct.length !== 1 && !this.sets) {
      this.sets = { start: intColumn(), items: intColumn() };
      for (let edge = 0; edge <= this.colour.length; edge++) this.sets.start.push(edge);
      for (let edge = 0; edge < this.colour.length; edge++) this.sets.items.push(this.colour.at(edge));
    }
    this.colour.push(distinct[0] ?? -1);
    if (!this.sets) return;
    for (const index of distinct) this.sets.items.push(index);
    this.sets.start.push(this.sets.items.length);
  }

  private padPoints(): void {
    while (this.points.length < 2 * this.vertices.size) this.points.push(NaN);
  }

  build(directed: boolean): Graph {
    if (this.points.length > 0) this.padPoints();
    return new Graph({
      directed,
      vertices: this.vertices,
      colours: this.colours,
      from: this.from.toArray(),
      to: this.to.toArray(),
      cost: this.cost.toArray(),
      colour: this.colour.toArray(),
      colourSets: this.sets && { start: this.sets.start.toArray(), items: this.sets.items.toArray() },
      positions: this.points.length > 0 ? this.points.toArray().slice() : undefined,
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
