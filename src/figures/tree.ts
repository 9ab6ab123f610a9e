// A search tree with one line per node, indented by depth. Lines keep their places as the tree grows, and there is
// room for a bound and a verdict on each, even on a phone.
import * as Plot from "@observablehq/plot";
import { textWidth } from "../drawing/labels.js";
import { PALETTE } from "../drawing/styles.js";
import type { TreeNode } from "../solver/steps.js";
import { counted } from "../support/counted.js";
import { figureOf, PAPER, PIXELS, plotElement, type Figure } from "./figure.js";

const FONT = 13;
const LINE = 22;
const INDENT = 16;
const MARGIN = 12;
const MOST_LINES = 18;

/** How `drawTree` draws. */
export interface TreeOptions {
  /** What the root is called. Default "root". */
  root?: string;
  /** The node to mark. Default: the last. Null marks none. */
  current?: TreeNode | null;
  /** The most lines to draw. Those far from the marked node are left out. Default 18. */
  lines?: number;
}

interface Branch {
  node: TreeNode;
  children: Map<string, Branch>;
}

/** The nodes with each one's descendants straight after it. A later report of a node replaces an earlier one. */
function inTreeOrder(nodes: readonly TreeNode[]): TreeNode[] {
  const root: Branch = { node: { choices: [] }, children: new Map() };
  for (const node of nodes) {
    let branch = root;
    node.choices.forEach((choice, depth) => {
      const child = branch.children.get(choice) ?? {
        node: { choices: node.choices.slice(0, depth + 1) },
        children: new Map(),
      };
      branch.children.set(choice, child);
      branch = child;
    });
    branch.node = node;
  }
  const listed = ({ node, children }: Branch): TreeNode[] => [node, ...[...children.values()].flatMap(listed)];
  return listed(root);
}

function textOf({ choices, bound, outcome }: TreeNode, root: string): string {
  const shown = bound === null || bound === Infinity ? "∞" : bound !== undefined && Number(bound.toPrecision(5));
  const facts = [shown !== false && `bound ${shown}`, outcome].filter(Boolean).join(", ");
  return `${choices.at(-1) ?? root}${facts && `: ${facts}`}`.replace(/\s/g, " ");
}

/**
 * A picture of a search tree, from its nodes in the order in which they were visited.
 * @example drawTree([{ choices: [], bound: 8 }, { choices: ["without red"], bound: 10, outcome: "feasible" }])
 */
export function drawTree(nodes: readonly TreeNode[], options: TreeOptions = {}): Figure {
  const { root = "root", current = nodes.at(-1), lines: most = MOST_LINES } = options;
  const all = inTreeOrder(nodes);
  const first = Math.max(0, Math.min(all.length - most, (current ? all.indexOf(current) : 0) - Math.floor(most / 2)));
  const lines = all.slice(first, first + most).map((node, i) => ({
    node,
    text: textOf(node, root),
    x: MARGIN + INDENT * node.choices.length,
    y: MARGIN + LINE * i,
  }));
  const elbows = lines.flatMap(({ node, x, y }, i) => {
    const parent = lines.slice(0, i).findLast((line) => line.node.choices.length < node.choices.length);
    const corners = [
      [x - INDENT, parent?.y ?? 0],
      [x - INDENT, y],
      [x, y],
    ];
    return node.choices.length > 0 ? Plot.line(corners, { strokeWidth: 1, strokeOpacity: 0.6 }) : [];
  });
  const left = all.length - lines.length;
  const footnote =
    left > 0 ? [{ text: `and ${counted(left, "more node")}`, x: MARGIN, y: MARGIN + LINE * lines.length }] : [];
  const marked = lines.filter(({ node }) => node === current);
  const label = { x: "x", y: "y", text: "text", dx: 9, textAnchor: "start" } as const;
  const plot = plotElement({
    ...PIXELS,
    width: Math.ceil(Math.max(200, ...lines.map(({ x, text }) => x + 1.08 * textWidth(text, FONT) + 2 * MARGIN))),
    height: 2 * MARGIN + LINE * (lines.length + footnote.length - 1),
    marks: [
      elbows,
      Plot.dot(lines, { x: "x", y: "y", r: 3.5, fill: PAPER, stroke: "currentColor" }),
      Plot.dot(marked, { x: "x", y: "y", r: 5, fill: PALETTE[0] }),
      Plot.text(
        lines.filter(({ node }) => node !== current),
        label,
      ),
      Plot.text(marked, { ...label, fontWeight: 700 }),
      Plot.text(footnote, { ...label, fontStyle: "italic" }),
    ],
  });
  const described = lines.map(({ node, text }) => `depth ${node.choices.length}, ${text}`).join("; ");
  return figureOf(plot, `A search tree with ${counted(all.length, "node")}: ${described}.`, FONT);
}
