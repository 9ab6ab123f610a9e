// Depth-first search of the colour tree. It needs almost no memory, and is at its best when k is small.
import type { Run } from "../run.js";
import type { ColourTree } from "./colour-tree.js";
import { estimatePaths } from "./estimate-paths.js";
import { halvesOf, type Half } from "./halves.js";
import { tellNode } from "./narration.js";
import { EXCLUDED, FREE } from "./palette.js";
import type { Search } from "./window.js";

/** A smaller tree is searched sooner than a split is planned. */
const LEAST_PATHS_TO_SPLIT = 3000;

/** Splits the search in halves if random walks say that this saves work. */
function planPasses(tree: ColourTree): (Half | undefined)[] {
  const { forward, backward, limit } = tree;
  if (limit === Infinity || !tree.window.problem.network.graph.directed) return [undefined];
  const length = tree.palette.k - 2;
  const whole = Math.min(estimatePaths(forward, length, limit), estimatePaths(backward, length, limit));
  const halves = whole > LEAST_PATHS_TO_SPLIT ? halvesOf(tree.window) : undefined;
  let split = 0;
  for (const half of halves ?? []) {
    tree.holdTo(half);
    split += estimatePaths(half.forwards ? forward : backward, length, limit);
  }
  return halves && split < whole ? halves : [undefined];
}

export class ColourSearch implements Search {
  /** The children of every node on the branch. Those at depth d run from `first[d]` to `first[d + 1]`. */
  private readonly children: number[] = [];
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(
    private readonly tree: ColourTree,
    private readonly run: Run,
    /** The passes still to make over the tree: one whole, or two halves. */
    private readonly passes: (Half | undefined)[] = planPasses(tree),
  ) {
    this.first = new Int32Array(this.tree.palette.k + 2);
    this.next = new Int32Array(this.tree.palette.k + 1);
    this.startPass();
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
        tree.enter(children[next[depth]++]);
        this.listChildren();
        continue;
      }
      for (let i = first[depth]; i < next[depth]; i++) palette.state[children[i]] = FREE;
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

  private startPass(): void {
    this.tree.holdTo(this.passes.pop());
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
