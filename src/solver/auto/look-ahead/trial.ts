// What the parts of the look-ahead share: the two ends, the limit, and the colours that are being tried on top of the
// palette. The "first" is the earliest of those with at most three colours after it, and the "second" has exactly two.
import type { Front } from "../front.js";
import type { Gates } from "../gates.js";
import { FREE, TAKEN, type Palette } from "../palette.js";
import { Fans } from "./fans.js";
import { PairTable } from "./pair-table.js";
import { Reached } from "./reached.js";
import { Sequels } from "./sequels.js";

export const VISIT_WORK = 8;

interface End {
  readonly front: Front;
  readonly fans: Fans;
  readonly sequels: Sequels;
  readonly reached: Reached;
}

const workOf = ({ fans, sequels, reached }: End): number => fans.work + sequels.work + reached.work;

export class Trial {
  near: End;
  far: End;
  /** What a path must weigh less than, and the same less the detour that the far front has made already. */
  limit = 0;
  nearLimit = 0;
  /** How many of the far end's vertices are its front's own, or -1 if they are too many. */
  farFrontCount = 0;
  /** The columns of the palette's colours, then of those being tried. */
  readonly columns: Int32Array;
  columnCount = 0;
  /** Column c opens `table[c]` with the palette, and `pairs.entries[firstRow + c]` with the first colour. */
  table: Int32Array;
  firstRow = 0;
  /** The column of the second colour. Until there is one the first stands in, which opens nothing more. */
  second = 0;
  readonly pairs: PairTable;
  readonly state: Uint8Array;
  /** How often `joins` found no path, and how many vertices it has visited. */
  unjoined = 0;
  walked = 0;

  constructor(
    readonly palette: Palette,
    readonly gates: Gates,
    fronts: Front[],
    reach: number,
  ) {
    this.pairs = new PairTable(gates);
    [this.near, this.far] = fronts.map((front) => ({
      front,
      fans: new Fans(front, gates),
      sequels: new Sequels(front, gates),
      reached: new Reached(front, palette, reach + 1),
    }));
    this.columns = new Int32Array(palette.k + 1);
    this.table = gates.alone;
    this.state = palette.state;
  }

  static bytes(gates: Gates): number {
    return PairTable.bytes(gates) + 2 * (Fans.bytes(gates) + Sequels.bytes(gates));
  }

  get work(): number {
    return VISIT_WORK * this.walked + this.pairs.work + workOf(this.near) + workOf(this.far);
  }

  /** How many vertices the ends have left out because they were reached more cheaply. */
  get dominated(): number {
    return this.near.reached.dominated + this.far.reached.dominated;
  }

  /** Starts from the tree's current node, which branches at this front. */
  begin(near: Front, limit: number): void {
    const { palette, columns } = this;
    if (this.near.front !== near) [this.near, this.far] = [this.far, this.near];
    this.limit = limit;
    this.nearLimit = limit - this.far.front.detour;
    this.table = palette.table();
    this.near.reached.count = 0;
    this.farFrontCount = this.far.reached.startAtExits() ? this.far.reached.count : -1;
    this.columnCount = palette.size;
    for (let i = 0; i < palette.size; i++) columns[i] = palette.taken[i] & this.gates.mask;
  }

  push(colour: number): void {
    this.state[colour] = TAKEN;
    this.columns[this.columnCount++] = colour & this.gates.mask;
  }

  pop(colour: number): void {
    this.state[colour] = FREE;
    this.columnCount--;
  }

  /** The gates that the colour in this column opens, with the palette or with the first colour. */
  opens(column: number): number {
    return this.table[column] | this.pairs.entries[this.firstRow + column];
  }

  /** The limit for the far end, once the near end has come to this vertex at this cost. */
  farLimit(vertex: number, cost: number): number {
    return this.limit - (cost - this.near.front.behind[vertex]);
  }

  /** Whether an arc of this front has a free colour, and fits in the room that is left. */
  isOpenTo({ colour, weight, ahead, far }: Front, arc: number, room: number): boolean {
    return this.state[colour[arc]] === FREE && weight[arc] + ahead[far[arc]] < room;
  }

  /** Whether the near end meets the far front at this vertex. */
  meetsAt(vertex: number): boolean {
    return this.far.reached.holds(vertex, this.farFrontCount);
  }

  /**
   * Whether a path that has come to this arc of a free colour at this cost gets to the far front within the limit, by
   * that colour and those taken. True also if too many vertices are in reach to tell.
   */
  joins(arc: number, cost: number): boolean {
    const { front, reached } = this.near;
    const { ahead } = front;
    const first = reached.count;
    this.state[front.colour[arc]] = TAKEN;
    reached.push(front.far[arc], cost + front.weight[arc]);
    let found = false;
    for (let i = first; !found && i < reached.count; i++) {
      this.walked++;
      front.arriveAt(reached.vertex[i]);
      found = this.meetsAt(reached.vertex[i]) || !reached.extend(i, first, this.nearLimit);
    }
    this.state[front.colour[arc]] = FREE;
    reached.count = first;
    front.ahead = ahead;
    if (!found) this.unjoined++;
    return found;
  }
}
