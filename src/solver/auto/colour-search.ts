// Depth-first search of the colour tree. It needs almost no memory, and is at its best when k is small.
import { sortStretch } from "../../support/groups.js";
import { grown } from "../../support/grown.js";
import type { Run } from "../run.js";
import type { ColourTree } from "./colour-tree.js";
import type { Half } from "./halves.js";
import { tellNode } from "./narration.js";
import { EXCLUDED, FREE } from "./palette.js";
import { planBySampling, type SplitPlan } from "./split-plan.js";
import type { Search } from "./window.js";

export class ColourSearch implements Search {
  /** The children of every node on the branch. Those at depth d run from `first[d]` to `first[d + 1]`. */
  private children: Int32Array = new Int32Array(64);
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  /** Whether the search has split, and the halves that wait for a pass of their own. */
  hasSplit = false;
  private passes: Half[] = [];

  constructor(
    private readonly tree: ColourTree,
    private readonly run: Run,
    private readonly plan: SplitPlan = planBySampling(tree),
  ) {
    this.first = new Int32Array(this.tree.palette.k + 2);
    this.next = new Int32Array(this.tree.palette.k + 1);
    this.considerSplit();
    if (!this.hasSplit) this.listChildren();
  }

  get work(): number {
    return this.tree.work;
  }

  get bytes(): number {
    return this.tree.bytes + this.children.byteLength;
  }

  advance(budget: number): boolean {
    const { tree, first, next } = this;
    const { palette } = tree;
    for (const stop = tree.work + budget; tree.work < stop;) {
      if (!this.hasSplit) this.considerSplit();
      const depth = palette.size;
      if (next[depth] < first[depth + 1]) {
        const colour = this.children[next[depth]++];
        if (this.testsLate && !tree.promising(colour)) continue;
        tree.enter(colour);
        this.listChildren();
        continue;
      }
      this.freeChildren();
      if (depth === 0) {
        if (this.passes.length === 0) return true;
        this.startPass();
        continue;
      }
      tree.leave();
      if (!tree.committed) palette.state[this.children[next[depth - 1] - 1]] = EXCLUDED;
      if (this.testsLate && next[depth - 1] < first[depth] && !tree.reopen()) first[depth] = next[depth - 1];
    }
    return false;
  }

  /** Gives up the current pass, and leaves the tree as it was found. */
  backToRoot(): void {
    for (; this.tree.palette.size > 0; this.tree.leave()) this.freeChildren();
    this.freeChildren();
  }

  /** Ends the exclusion of the current node's children. */
  private freeChildren(): void {
    const { size: depth, state } = this.tree.palette;
    for (let i = this.first[depth]; i < this.next[depth]; i++) state[this.children[i]] = FREE;
  }

  private considerSplit(): void {
    const childrenDone = this.next[0] - Math.sign(this.tree.palette.size);
    const passes = this.plan(1 - childrenDone / Math.max(1, this.first[1]));
    if (!passes) return;
    this.hasSplit = true;
    this.passes = passes;
    this.backToRoot();
    this.startPass();
  }

  private startPass(): void {
    this.tree.holdTo(this.passes.shift());
    this.listChildren();
  }

  /**
   * The look-ahead tests a child only when its turn comes, since its elder siblings may lower the limit. But a step
   * that is told to a reader names the children that are left, so then all are tested at once.
   */
  private get testsLate(): boolean {
    return this.tree.looksAhead && !this.run.tracing;
  }

  /** Lists the children that may hold a path, cheapest first. */
  private listChildren(): void {
    const { tree } = this;
    const depth = tree.palette.size;
    const count = tree.expand();
    const { options, bound } = tree.near;
    const start = this.first[depth];
    if (start + count > this.children.length) this.children = grown(this.children, start + count);
    const { children } = this;
    let end = start;
    for (let i = 0; i < count; i++) if (this.testsLate || tree.promising(options[i])) children[end++] = options[i];
    sortStretch(children, start, end, bound);
    this.next[depth] = start;
    this.first[depth + 1] = end;
    if (this.run.tracing) tellNode(tree, Array.from(children.subarray(start, end)), count, this.run);
  }
}
