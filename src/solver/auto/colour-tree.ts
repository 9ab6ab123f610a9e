// The tree of the colour search. A node is a set of colours with a front at each end of the path.
//
// Invariant: if a path lighter than the limit exists, some node on the current branch or still to come has a
// label u of the forward front, a label v of the backward front and a walk from u to v that together make an
// optimal path within k colours, the node's own included. If u = v the fronts have met and the path is offered.
// Otherwise the shortest such walk starts and ends with exits, so branching on the colours of either front's
// exits loses nothing. The front with fewer is chosen.
import type { Run } from "../run.js";
import { Front } from "./front.js";
import { Gates } from "./gates.js";
import type { Half } from "./halves.js";
import { LookAhead } from "./look-ahead/look-ahead.js";
import { tellMeeting } from "./narration.js";
import { NarrowCuts } from "./narrow-cuts.js";
import { Palette } from "./palette.js";
import { gatesPay, lookAheadDueAt } from "./tree-plan.js";
import type { Window } from "./window.js";

const NODE_WORK = 40;

export class ColourTree {
  readonly palette: Palette;
  readonly forward: Front;
  readonly backward: Front;
  private readonly cuts: NarrowCuts;
  lookAhead: LookAhead | undefined = undefined;
  private readonly gates: Gates | undefined;
  /** The work after which the look-ahead is built. */
  private readonly lookAheadAt: number;
  /** By depth: whether the node branches at the source's end, and whether its children commit to their exits. */
  private readonly branchesForwards: Uint8Array;
  private readonly commits: Uint8Array;
  private entered = 0;
  private half: Half | undefined = undefined;
  private heldAt = Infinity;

  constructor(
    readonly window: Window,
    private readonly run: Run,
  ) {
    const { colourCount } = window.problem.network;
    const gates = (this.gates = gatesPay(window.problem) ? new Gates(window.problem) : undefined);
    const k = Math.min(window.problem.k, colourCount);
    this.palette = new Palette(colourCount, k, gates);
    this.forward = new Front(window, true, this.palette);
    this.backward = new Front(window, false, this.palette);
    this.cuts = new NarrowCuts(window.problem);
    this.branchesForwards = new Uint8Array(k + 1);
    this.commits = new Uint8Array(k + 1);
    const tableBytes = gates && gates.all !== 0 ? LookAhead.bytes(gates, k) : Infinity;
    this.lookAheadAt = lookAheadDueAt(tableBytes, run.memoryBytes);
    this.buildLookAheadIfDue();
  }

  get limit(): number {
    return Math.min(this.window.limit, this.run.upper);
  }

  get work(): number {
    const { entered, forward, backward, cuts, lookAhead } = this;
    return NODE_WORK * entered + forward.work + backward.work + cuts.work + (lookAhead?.work ?? 0);
  }

  get bytes(): number {
    return this.palette.bytes + this.forward.bytes + this.backward.bytes;
  }

  /** The front at which the current node branches. Its `options` are the children. */
  get near(): Front {
    return this.branchesForwards[this.palette.size] ? this.forward : this.backward;
  }

  get far(): Front {
    return this.branchesForwards[this.palette.size] ? this.backward : this.forward;
  }

  /**
   * A committed child stands for the paths that leave the near front by its colour. Otherwise a child stands for
   * all paths that use its colour anywhere, and its later siblings may exclude that colour.
   */
  get committed(): boolean {
    return this.commits[this.palette.size] === 1;
  }

  /** Restricts the tree to one half of the pigeonhole split, or lifts the restriction. */
  holdTo(half: Half | undefined): void {
    this.half = half;
    this.heldAt = this.limit;
    this.forward.holdTo(half, this.limit);
    this.backward.holdTo(half, this.limit);
  }

  /** A half's bound belongs to one limit, and under a lower one would be too strict. Any search may lower the limit. */
  private followLimit(): void {
    if (this.half && this.limit < this.heldAt) this.holdTo(this.half);
  }

  /** Chooses how the current node branches, and returns the number of children. */
  expand(): number {
    const { forward, backward, palette } = this;
    const left = palette.k - palette.size;
    this.buildLookAheadIfDue();
    if (left === 0 || this.cuts.exceed(palette) || !this.listExits()) return 0;
    this.branchesForwards[palette.size] = Number(this.half?.forwards ?? forward.optionCount <= backward.optionCount);
    const { near } = this;
    // Committing visits sequences of colours and excluding visits sets, which are fewer when colours are scarce.
    const scarce = near.optionCount * left >= palette.state.length;
    this.commits[palette.size] = Number(!scarce && !near.exitsMeet());
    if (this.looksAhead) this.lookAhead?.prepare(near, this.limit);
    return near.optionCount;
  }

  private buildLookAheadIfDue(): void {
    if (this.lookAhead || !this.gates || this.work < this.lookAheadAt) return;
    this.lookAhead = new LookAhead(this.palette, this.gates, [this.forward, this.backward]);
  }

  /** Makes the node ready for `promising` again, after a visit to a child. False if it has no child left. */
  reopen(): boolean {
    if (!this.listExits()) return false;
    this.lookAhead?.prepare(this.near, this.limit);
    return true;
  }

  /** Whether the look-ahead searches the current node's children. */
  get looksAhead(): boolean {
    const left = this.palette.k - this.palette.size - 1;
    return this.lookAhead !== undefined && left > 0 && left <= this.lookAhead.reach;
  }

  /** False if one of the fronts has no exit. */
  private listExits(): boolean {
    this.followLimit();
    const { forward, backward, limit } = this;
    forward.listExits(limit - backward.detour);
    if (forward.optionCount === 0) return false;
    backward.listExits(limit - forward.detour);
    return backward.optionCount > 0;
  }

  /** Whether the child for this colour may hold a path. Ask between `expand` or `reopen` and the next `enter`. */
  promising(colour: number): boolean {
    const { palette } = this;
    const left = palette.k - palette.size - 1;
    const shut = palette.shutWith(colour);
    if (this.near.lastExit[colour] < 0 || !palette.canOpen(shut, left)) return false;
    if (left === 0) return this.far.lastExit[colour] >= 0;
    return !this.looksAhead || (this.lookAhead?.survives(colour, shut) ?? true);
  }

  /** Moves to a child, and offers the path if the fronts meet. */
  enter(colour: number): void {
    this.followLimit();
    const { near, far, committed, limit } = this;
    this.entered++;
    this.run.nodes++;
    this.palette.push(colour);
    // Both fronts are bounded by the other's detour as it stood at the parent.
    const nearDetour = near.detour;
    const firstNear = near.advance(committed, limit - far.detour);
    // With every colour taken, the near front covers the whole middle of the path by itself.
    const firstFar = this.palette.size < this.palette.k ? far.advance(false, limit - nearDetour) : far.stay();
    this.offer(near.meeting(far, firstNear, this.run.upper));
    this.offer(far.meeting(near, firstFar, this.run.upper));
  }

  leave(): void {
    this.forward.retreat();
    this.backward.retreat();
    this.palette.pop();
  }

  private offer(vertex: number): void {
    if (vertex < 0) return;
    const { network } = this.window.problem;
    const arcs = [...this.forward.arcsTo(vertex), ...this.backward.arcsTo(vertex)];
    this.run.offer(network, arcs);
    if (this.run.tracing) tellMeeting(this, arcs, this.run);
  }
}
