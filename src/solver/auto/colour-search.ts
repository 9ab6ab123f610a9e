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
  /** Whether the search has split, and the half that waits for a pass of its own. */
  hasSplit = false;
  private secondHalf?: Half;

  constructor(
    private readonly tree: ColourTree,
    private readonly run: Run,
    private readonly plan: SplitPlan = planBySampling(tree),
  ) {
    this.first = new Int32Array(this.tree.palette.k + 2);
    this.next = new Int32Array(this.tree.palette.k + 1);
    this.considerSplit(1);
    this.listChildren();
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
      const depth = palette.size;
      if (next[depth] < first[depth + 1]) {
        if (depth === 0 && !this.hasSplit) this.considerSplit(1 - next[0] / first[1]);
        tree.enter(children[next[depth]++]);
        this.listChildren();
        continue;
      }
      for (let i = first[depth]; i < next[depth]; i++) palette.state[children[i]] = FREE;
      if (depth === 0) {
        if (!this.secondHalf) return true;
        tree.holdTo(this.secondHalf);
        this.secondHalf = undefined;
        this.listChildren();
        continue;
      }
      tree.leave();
      if (!tree.committed) palette.state[children[next[depth - 1] - 1]] = EXCLUDED;
    }
    return false;
  }

  /**
   * After a split, the rest of the current pass serves the first half. Call it only at the root: a half's bound does not
   * allow for a detour that the other front has committed to.
   */
  private considerSplit(shareLeft: number): void {
    const halves = this.plan(shareLeft);
    if (!halves) return;
    this.hasSplit = true;
    this.tree.holdTo(halves[0]);
    this.secondHalf = halves[1];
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
