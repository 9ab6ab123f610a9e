// A move as a reader's method reports it, and its conversion to a step. The method goes on changing its queue and its
// sets after the call, so everything is copied at once.
import type { Edge } from "../graph/edge.js";
import type { Name } from "../graph/names.js";
import type { PriorityQueue } from "../support/priority-queue.js";
import { colourSetText, type Move, type TreeNode } from "./steps.js";

/** One move of a reader's method. Every part is optional. */
export interface ReportedStep {
  /** The path that the move is about, as arcs from the source. It is drawn in bold. */
  edges?: readonly Edge[];
  /** What happened, in a sentence. */
  message?: string;
  /** Its waiting items are shown as a table, first out first. */
  queue?: PriorityQueue;
  /** A short text or number to write beside vertices, by vertex name. */
  notes?: ReadonlyMap<Name, string | number> | Record<string, string | number>;
  /** Sets of vertices to tint, by title: `{ settled }`. */
  groups?: Record<string, Iterable<Name>>;
  /** Further tables by title, with an object per row. */
  tables?: Record<string, Iterable<object>>;
  /** The node of a search tree that the move is about. */
  node?: TreeNode;
  kind?: Move["kind"];
}

const isArc = (value: unknown): value is Edge =>
  typeof value === "object" && value !== null && "to" in value && "from" in value;

/** A value as a cell of a table. A list of arcs is written as the path that it makes. */
function cellOf(value: unknown): unknown {
  if (value instanceof Set) return colourSetText(value);
  if (isArc(value)) return `${value.from} → ${value.to}`;
  if (!Array.isArray(value)) return typeof value === "object" && value !== null ? "…" : value;
  if (value.length === 0) return undefined;
  return value.every(isArc) ? [value[0].from, ...value.map(({ to }) => to)].join(" ") : value.map(cellOf).join(", ");
}

function rowOf(item: unknown): object {
  if (typeof item !== "object" || item === null || Array.isArray(item) || isArc(item)) return { item: cellOf(item) };
  return Object.fromEntries(Object.entries(item).map(([name, value]) => [name, cellOf(value)]));
}

const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));

export function moveOf({ kind = "settle", message = "", queue, notes, groups, tables, node }: ReportedStep): Move {
  const waiting = queue && { Queue: queue.entries().map(({ item, priority }) => ({ priority, ...rowOf(item) })) };
  return {
    kind,
    message: String(message),
    ...(notes && { notes: notes instanceof Map ? Object.fromEntries(notes) : { ...notes } }),
    ...(groups && { groups: mapValues(groups, (vertices) => Array.from(vertices, String)) }),
    ...((waiting ?? tables) && {
      tables: { ...waiting, ...mapValues(tables ?? {}, (rows) => Array.from(rows, rowOf)) },
    }),
    ...(node && { node: { ...node, choices: Array.from(node.choices ?? [], String) } }),
  };
}
