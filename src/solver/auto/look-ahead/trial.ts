// What the parts of the look-ahead share: the two ends, the limit, and the colours that are being tried on top of the
// palette.
import type { Front } from "../front.js";
import type { Gates } from "../gates.js";
import { FREE, TAKEN, type Palette } from "../palette.js";
import type { Reached } from "./reached.js";

export const VISIT_WORK = 8;

export interface End {
  readonly front: Front;
  readonly reached: Reached;
}

export class Trial<E extends End> {
  near: E;
  far: E;
  /** What a path must weigh less than, and the same less the detour that the far front has made already. */
  limit = 0;
  nearLimit = 0;
  /** How many of the far end's vertices are its front's own, or -1 if they are too many. */
  farFrontCount = 0;
  /** The columns of the palette's colours, then of those being tried. */
  readonly columns: Int32Array;
  columnCount = 0;
  readonly state: Uint8Array;
  /** How often `joins` found no path, and how many vertices it has visited. */
  unjoined = 0;
  walked = 0;

  constructor(
    readonly palette: Palette,
    readonly gates: Gates,
    ends: E[],
  ) {
    [this.near, this.far] = ends;
    this.columns = new Int32Array(palette.k + 1);
    this.state = palette.state;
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
    return this.far.front.at[vertex] >= 0 && this.far.reached.holds(vertex, this.farFrontCount);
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
