// The moves that a method reports, with as much of its inner state as a picture needs.
import type { Route } from "../graph/route.js";

/** A node of a search tree. It is known by the choices that lead to it, so the root has none. */
export interface TreeNode {
  /** Such as `["without red", "without blue"]`. Its parent has all but the last. */
  choices: readonly string[];
  /** No solution below it costs less. Null or Infinity if there is none at all. */
  bound?: number | null;
  /** What became of it, in a few words. */
  outcome?: string;
}

/** What a method holds at one moment. A stepper draws whichever parts are given. */
export interface InnerState {
  /** A short text or number to write beside vertices, by vertex name. */
  notes?: Record<string, string | number>;
  /** Sets of vertices to tint, by title: `{ settled: ["s", "a"] }`. */
  groups?: Record<string, string[]>;
  /** Tables by title, with an object per row. */
  tables?: Record<string, object[]>;
  /** The node of the search tree that the move is about. The nodes of earlier moves make up the rest of the tree. */
  node?: TreeNode;
}

/** One move of a method, for stepping through it. The route is the path, often partial, that the move is about. */
export interface Step extends Route, InnerState {
  kind:
    | "start" // A new round begins: a penalty, a cost window or a beam.
    | "settle" // A label or subproblem is taken from the queue.
    | "extend" // An arc is followed and the longer path is kept.
    | "reject" // A path is dropped.
    | "branch" // A subproblem is split.
    | "solution"; // A path within k colours reaches the target.
  /** One plain sentence that says what happened and why. */
  message: string;
  /** The value that the method ranks this path by: its penalised cost, or its lower bound. */
  key?: number;
  /** The heuristic's current λ. */
  penalty?: number;
  /** The colours that branch and bound has forbidden. */
  forbidden?: string[];
}

/** A step without its route, as a method reports it. */
export type Move = Omit<Step, keyof Route>;

/** A set of colours as a cell of a table. */
export const colourSetText = (colours: Iterable<string>): string => `{${[...colours].join(", ")}}`;
