// What the playground holds. All of it is plain data, which is replaced and never changed.
import type { ReadOptions } from "kcsp";

export interface Vertex {
  id: string;
  x: number;
  y: number;
}

/** An edge with exactly one colour names it. Any other has a list. */
export type SketchEdge = [from: string, to: string, cost: number, colour: string | string[]];

export const coloursOf = (edge: SketchEdge): string[] => [edge[3]].flat();
export const colourField = (colours: readonly string[]): SketchEdge[3] =>
  colours.length === 1 ? colours[0] : [...colours];

/** A graph small enough to edit, in the shape of kcsp's JSON format. */
export interface Sketch {
  directed: boolean;
  colours: string[];
  vertices: Vertex[];
  edges: SketchEdge[];
}

export type Origin =
  | { file: Blob; options?: ReadOptions }
  | { example: string }
  | { generator: "layered" | "grid" | "random"; options: Record<string, number> };

/** A graph too large for that. Only the workers hold it, and each reads it again from its origin when it must. */
export interface Bulk {
  key: number;
  origin: Origin;
  summary: string;
}

/** As typed. */
export const DEFAULT_SETTINGS = {
  source: "",
  target: "",
  k: "2",
  method: "auto",
  timeLimit: "30",
  penalties: "",
  inequalities: "",
};
export type Settings = typeof DEFAULT_SETTINGS;

export interface PlaygroundState {
  graph: Sketch | Bulk;
  settings: Settings;
  /** The attribution that the graph's licence asks for. */
  credit?: string;
  /** While a graph is first drawn, its newest vertex is the target, until the reader chooses one. */
  targetFollows?: boolean;
}

export const isSketch = (graph: Sketch | Bulk): graph is Sketch => "edges" in graph;

export const EMPTY: PlaygroundState = {
  graph: { directed: false, colours: [], vertices: [], edges: [] },
  settings: DEFAULT_SETTINGS,
  targetFollows: true,
};
