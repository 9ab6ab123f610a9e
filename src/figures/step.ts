import type { PartialInstance } from "../graph/instance.js";
import type { Step } from "../solver/steps.js";
import type { Figure } from "./figure.js";
import { drawGraph, type GraphFigureOptions } from "./graph.js";
import { drawTree } from "./tree.js";

const MOST_ROWS = 8;
/** Pixels kept free for notes, so that the graph holds still as they come and go. */
const ROOM = 26;

/** One step of a method, ready to be laid out. */
export interface StepPicture {
  /** The graph, with the step's path, notes and groups. */
  graph: Figure;
  /** The search tree so far, if the method has one. */
  tree?: Figure;
  /** Its tables, cut to a few rows. Each title says how many rows there are in all. */
  tables: { title: string; rows: object[] }[];
  message: string;
}

/** Draws one of the steps that `recordSteps` gave. */
export function drawStep(
  instance: PartialInstance,
  steps: readonly Step[],
  index: number,
  options: GraphFigureOptions = {},
): StepPicture {
  const step = steps[index];
  const { vertices } = instance.graph;
  const isVertex = (name: string): boolean => vertices.indexOf(name) >= 0;
  const short = (note: string | number): string =>
    typeof note === "number" ? String(Number(note.toPrecision(6))).replace("Infinity", "∞") : note;
  const notes = Object.entries(step.notes ?? {}).flatMap(([name, note]) =>
    isVertex(name) ? [[name, short(note)]] : [],
  );
  // Every step lists every group, so that the legend holds still too.
  const titles = new Set(steps.flatMap(({ groups = {} }) => Object.keys(groups)));
  const groups = Array.from(titles, (title) => [title, step.groups?.[title]?.filter(isVertex) ?? []]);
  const graph = drawGraph(instance, {
    room: steps.some((other) => other.notes) ? ROOM : undefined,
    path: step,
    notes: Object.fromEntries(notes),
    groups: Object.fromEntries(groups),
    ...options,
  });

  const roundStart = steps.findLastIndex(({ kind }, i) => i <= index && kind === "start");
  const nodes = steps.slice(Math.max(0, roundStart), index + 1).flatMap(({ node }) => node ?? []);
  const tables = Object.entries(step.tables ?? {}).map(([title, rows]) => {
    const size =
      rows.length > MOST_ROWS ? ` (first ${MOST_ROWS} of ${rows.length})` : rows.length === 0 ? " (empty)" : "";
    return { title: title + size, rows: rows.slice(0, MOST_ROWS) };
  });
  const tree = nodes.length > 0 ? drawTree(nodes, { current: step.node ?? null }) : undefined;
  return { graph, tree, tables, message: step.message };
}
