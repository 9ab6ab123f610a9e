// Depth-first search of the colour tree. It needs almost no memory, and is at its best when k is small.
import type { Run } from "../run.js";
import type { ColourTree } from "./colour-tree.js";
import type { Half } from "./halves.js";
import { tellNode } from "./narration.js";
import { EXCLUDED, FREE } from "./palette.js";
import { planBySampling, type SplitPlan } from "./split-plan.js";
import type { Search } from "./window.js";

export class ColourSearch implements Search {
  /** The children of every node on the branch. Those at depth d run from `first[d]` to `first[d + 1]`. */
  private readonly children: number[] = [];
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
    return this.tree.bytes + 8 * this.children.length;
  }

  advance(budget: number): boolean {
    const { tree, children, first, next } = this;
    const { palette } = tree;
    for (const stop = tree.work + budget; tree.work < stop;) {
      if (!this.hasSplit) this.considerSplit();
      const depth = palette.size;
      if (next[depth] < first[depth + 1]) {
        tree.enter(children[next[depth]++]);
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
      if (!tree.committed) palette.state[children[next[depth - 1] - 1]] = EXCLUDED;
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

  /** Keeps the children that survive the look-ahead, cheapest first. */
  private listChildren(): void {
    const { tree, children } = this;
    const depth = tree.palette.size;
    const count = tree.expand();
    const { options, bound } = tree.near;
    const start = this.first[depth];
    let end = start;
    for (let i = 0; i < count; i++) if (tree.promising(options[i])) children[end++] = options[i];
    if (end - start > 1) {
      const sorted = children.slice(start, end).sort((a, b) => bound[a] - bound[b]);
      sorted.forEach((colour, i) => (children[start + i] = colour));
    }
    this.next[depth] = start;
    this.first[depth + 1] = end;
    if (this.run.tracing) tellNode(tree, children.slice(start, end), count, this.run);
  }
}
