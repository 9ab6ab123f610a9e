import * as Plot from "@observablehq/plot";
import { sceneOf } from "../drawing/scene.js";
import { SCENE_OPTIONS, type Scene, type SceneOptions } from "../drawing/types.js";
import { Graph } from "../graph/graph.js";
import { warnOfUnknownOptions } from "../support/options.js";
import type { PartialInstance } from "../graph/instance.js";
import { describeGraph } from "./describe.js";
import { figureOf, PAPER, PIXELS, plotElement, type Figure } from "./figure.js";
import { graphSource } from "./graph-source.js";
import { edgeMarks, legendMarks, patchMarks, pointsOf, shapes } from "./marks.js";
import { attachSource } from "./source.js";

/** How `drawGraph` draws. */
export interface GraphFigureOptions extends SceneOptions {
  /** Replaces the generated description. */
  alt?: string;
  /** Adds an invisible target over each vertex and edge, marked `data-vertex` or `data-edge` with its index. */
  interactive?: boolean;
}

export const GRAPH_OPTIONS: readonly (keyof GraphFigureOptions)[] = [...SCENE_OPTIONS, "alt", "interactive"];

function vertexMarks({ vertices, tints }: Scene): Plot.Markish[] {
  type Vertex = (typeof vertices)[number];
  const at = {
    x: (v: Vertex) => v.centre[0],
    y: (v: Vertex) => v.centre[1],
    sort: null,
    stroke: "currentColor",
    fill: PAPER,
  };
  const radius = vertices[0]?.radius ?? 1;
  return [
    Plot.dot(
      vertices.filter(({ end }) => end),
      { ...at, r: radius + 3.5, strokeWidth: 1.2 },
    ),
    Plot.dot(vertices, { ...at, r: radius, strokeWidth: (v: Vertex) => (v.onPath ? 2.2 : 1.2) }),
    patchMarks(tints),
  ];
}

function labelMarks({ labels }: Scene): Plot.Markish[] {
  return (["edge", "vertex", "note"] as const).map((role) => {
    const inRole = labels.filter((label) => label.role === role);
    const look = {
      edge: { stroke: PAPER, strokeWidth: 6 },
      vertex: { fontWeight: 600 },
      note: { stroke: PAPER, fontStyle: "italic", fontWeight: 600 },
    }[role];
    return Plot.text(inRole, {
      x: (label) => label.centre[0],
      y: (label) => label.centre[1],
      text: (label) => label.text.replace(/\s/g, " "),
      fontSize: (label) => Math.round(label.size),
      fill: "currentColor",
      fillOpacity: (label) => (label.faint ? 0.72 : 1),
      className: `${role}-labels`,
      ...look,
    });
  });
}

function targetMarks({ vertices, edges }: Scene): Plot.Markish[] {
  const centres = vertices.map(({ centre }) => centre);
  return [
    shapes(
      edges.map(({ curve }) => pointsOf(curve)),
      { stroke: "transparent", strokeWidth: 20, className: "edge-targets" },
    ),
    Plot.dot(centres, { r: (vertices[0]?.radius ?? 0) + 7, fill: "transparent", className: "vertex-targets" }),
  ];
}

/**
 * A picture of a graph or an instance. The source and target have double rings.
 * @example
 * const five = fiveVertexExample();
 * const { svg } = drawGraph(five, { path: await solve(five) });
 */
export function drawGraph(what: PartialInstance | Graph, options: GraphFigureOptions = {}): Figure {
  warnOfUnknownOptions("drawGraph", options, GRAPH_OPTIONS);
  return graphFigure(what instanceof Graph ? { graph: what } : what, options);
}

/** `drawGraph`, for a caller that has checked the options. */
export function graphFigure(instance: PartialInstance, options: GraphFigureOptions): Figure {
  // A crowded graph asks for the labels of only some edges, and the function may be ready for no others.
  const { labels } = options;
  const texts: string[] = [];
  const noted: SceneOptions["labels"] =
    typeof labels === "function" ? (edge) => (texts[edge.index] = labels(edge)) : labels;
  const scene = sceneOf(instance, { ...options, labels: noted });
  const marks = [
    patchMarks(scene.discs),
    edgeMarks(scene.edges),
    vertexMarks(scene),
    labelMarks(scene),
    legendMarks(scene.legend),
  ];
  if (options.interactive) marks.push(targetMarks(scene));
  const plot = plotElement({ ...PIXELS, width: scene.width, height: scene.height, marks });
  for (const kind of ["edge", "vertex"]) {
    plot
      .querySelectorAll(`.${kind}-targets > *`)
      .forEach((target, index) => target.setAttribute(`data-${kind}`, String(index)));
  }
  const asDrawn: SceneOptions = {
    ...options,
    groups: options.groups && scene.groups,
    labels: typeof labels === "function" ? ({ index }) => texts[index] : labels,
  };
  attachSource(plot, graphSource(instance, asDrawn));
  return figureOf(plot, options.alt ?? describeGraph(instance, { ...options, groups: scene.groups }), 14);
}
