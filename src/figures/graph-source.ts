// A graph and the options with which it was drawn, as plain data inside its figure, and back again.
import { DOTTED, stylesFor } from "../drawing/styles.js";
import type { SceneOptions } from "../drawing/types.js";
import { readInstance } from "../formats/read.js";
import { writeJson } from "../formats/write/json.js";
import type { Graph } from "../graph/graph.js";
import type { PartialInstance } from "../graph/instance.js";
import type { Name } from "../graph/names.js";
import { damagedSource, sourceIn, sourceMarkup } from "./source.js";

/** The query and the options. Edges are given by their indices, and functions by their results. */
interface View extends Pick<SceneOptions, "groups" | "discs" | "notes" | "legend" | "width" | "room" | "canvas"> {
  source?: string;
  target?: string;
  k?: number;
  path?: number[];
  backup?: number[];
  faint?: number[];
  flow?: [index: number, value: number][];
  labels?: Extract<SceneOptions["labels"], string> | string[];
  berlin?: boolean;
  map?: boolean;
}

interface DrawnGraph {
  instance: PartialInstance;
  options: SceneOptions;
  berlin: boolean;
  /** Whether it was drawn as a map, which no options of a scene reproduce. */
  map: boolean;
}

/** JSON has no infinity, which as a width means no limit. */
const WIDEST = 1e9;

/** A graph never changes, and a stepper draws the same one hundreds of times. */
const written = new WeakMap<Graph, { markup: string; berlin: boolean }>();

/** The markup for a graph's figure. `labels` and `faint` are called on every edge, and `groups` must hold lists. */
export function graphSource(
  { graph, source, target, k }: PartialInstance,
  options: SceneOptions & Pick<View, "map">,
): string {
  const { markup, berlin } = written.get(graph) ?? {
    markup: sourceMarkup("graph", JSON.parse(writeJson({ graph }))),
    berlin: stylesFor(graph).colourless.style === DOTTED,
  };
  written.set(graph, { markup, berlin });
  if (!markup) return "";
  const { path, backup, faint, flow, labels, groups, discs, notes, legend, width, room, canvas } = options;
  const nameOf = (end?: Name): string | undefined => {
    const index = end === undefined ? -1 : graph.vertices.indexOf(end);
    return index < 0 ? undefined : graph.vertices.name(index);
  };
  const view: View = {
    source: nameOf(source),
    target: nameOf(target),
    k: Number.isFinite(k) ? k : undefined,
    path: path?.edges.map(({ index }) => index),
    backup: backup?.edges.map(({ index }) => index),
    faint: faint && graph.edges().flatMap((edge) => (faint(edge) ? [edge.index] : [])),
    flow: flow?.map(({ index, value }) => [index, value]),
    labels: typeof labels === "function" ? graph.edges().map((edge) => String(labels(edge) || "")) : labels,
    discs: discs?.map(({ centre, radius, colour }) => ({ centre, radius, colour })),
    width: width && Math.min(width, WIDEST),
    berlin: berlin || undefined,
    map: options.map,
    ...{ groups, notes, legend, room, canvas },
  };
  return markup + sourceMarkup("view", view);
}

const isNumbers = (value: unknown): boolean => Array.isArray(value) && value.every(Number.isFinite);
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === "string");

/** Drawing checks the discs and groups, and reading checks the query. */
const CHECKS: Record<string, (value: unknown) => boolean> = {
  path: isNumbers,
  backup: isNumbers,
  faint: isNumbers,
  canvas: isNumbers,
  width: Number.isFinite,
  room: Number.isFinite,
  flow: (value) => Array.isArray(value) && value.every(isNumbers),
  labels: (value) => isTexts(value) || ["cost", "colour", "both", "none"].includes(value as string),
  notes: (value) => typeof value === "object",
};

/** What a graph's figure was drawn from, or undefined for any other figure. */
export function graphIn(svg: string): DrawnGraph | undefined {
  const [document, stored] = [sourceIn(svg, "graph"), sourceIn(svg, "view")];
  if (!document || !stored) return undefined;
  if (Object.entries(CHECKS).some(([key, isValid]) => stored[key] != null && !isValid(stored[key])))
    throw damagedSource();
  const { source, target, k, path, backup, faint, flow, labels, berlin, map, ...plain } = stored as View;
  const { groups, discs, notes, legend, width, room, canvas } = plain;
  const routeOf = (indices?: number[]): SceneOptions["path"] =>
    indices && { edges: indices.map((index) => ({ index })) };
  const options: SceneOptions = {
    path: routeOf(path),
    backup: routeOf(backup),
    faint: faint && (({ index }) => faint.includes(index)),
    flow: flow?.map(([index, value]) => ({ index, value })),
    labels: Array.isArray(labels) ? ({ index }) => labels[index] ?? "" : labels,
    ...{ groups, discs, notes, legend, width, room, canvas },
  };
  const { graph } = readInstance(JSON.stringify(document), { format: "json" });
  return { instance: { graph, source, target, k }, options, berlin: berlin === true, map: map === true };
}
