// A large network with real positions: thin lines, and one route in bold with its changes named.
import * as Plot from "@observablehq/plot";
import { clipped } from "../drawing/annotate.js";
import { legendOf } from "../drawing/legend.js";
import { stylesFor } from "../drawing/styles.js";
import { Graph, type Edge } from "../graph/graph.js";
import { findVertex, type PartialInstance } from "../graph/instance.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { figureOf, PAPER, PIXELS, plotElement, type Figure } from "./figure.js";
import { graphSource } from "./graph-source.js";
import { stretchesOf, type Leg } from "./legs.js";
import { isInView, MAP_FONT, namesOn, viewOf } from "./map-layout.js";
import { networkTracks, routeTracks } from "./map-tracks.js";
import { legendMarks, shapes, traceMarks } from "./marks.js";
import { attachSource } from "./source.js";

export { legsOf } from "./legs.js";

/** How `drawMap` draws. */
export interface MapOptions {
  /** The route to draw. */
  path?: { edges: readonly Edge[] };
  /** The map zooms to fit these routes. Default: the one drawn, or else the whole network. */
  frame?: readonly { edges: readonly Edge[] }[];
  /** Further vertices to name. */
  landmarks?: readonly string[];
  /** Sorts the edges that have a colour into a few kinds, each with its own hue, when no route is drawn. */
  kind?: (edge: Edge) => string;
  /** `false` leaves out the legend. */
  legend?: boolean;
  width?: number;
  height?: number;
  alt?: string;
  /** Adds an invisible target over each vertex in view, marked `data-vertex` with its index. */
  interactive?: boolean;
}

export const MAP_OPTIONS: readonly (keyof MapOptions)[] = [
  "path",
  "frame",
  "landmarks",
  "kind",
  "legend",
  "width",
  "height",
  "alt",
  "interactive",
];

function describeMap(graph: Graph, stretches: Leg[], colourless: string): string {
  const walk = colourless === "walk" ? "a walk" : colourless;
  const journey = stretches.map(({ colour, stops }) => `${colour || walk} from ${stops[0]} to ${stops.at(-1)}`);
  const route = journey.length > 0 ? ` The route takes ${journey.join(", then ")}.` : "";
  return `Map of a network with ${graph.vertexCount} stations.${route}`;
}

/** A picture of a network whose vertices have real positions, with a path and its changes of colour marked. */
export function drawMap(what: PartialInstance | Graph, options: MapOptions = {}): Figure {
  warnOfUnknownOptions("drawMap", options, MAP_OPTIONS);
  return mapFigure(what instanceof Graph ? { graph: what } : what, options);
}

/** `drawMap`, for a caller that has checked the options. */
export function mapFigure(instance: PartialInstance, options: MapOptions): Figure {
  const { graph, source, target } = instance;
  const index = (name: string | number): number => findVertex(graph, name, "station");
  const edges = options.path?.edges ?? [];
  const framed = options.frame?.flatMap((route) => route.edges) ?? edges;
  const view = viewOf(
    graph,
    framed.flatMap(({ from, to }) => [index(from), index(to)]),
    options,
  );
  const { width, height, at } = view;

  const stretches = stretchesOf(edges);
  const named = [
    source,
    target,
    ...stretches.map(({ stops }) => stops[0]),
    edges.at(-1)?.to,
    ...(options.landmarks ?? []),
  ]
    .flatMap((name) => (name === undefined ? [] : [index(name)]))
    .filter((v) => isInView(view, at[v]));
  const stations = new Map(named.map((v) => [graph.vertices.name(v), at[v]]));

  // Panels that share a frame share their styles.
  const look = stylesFor(
    graph,
    [...framed, ...edges].map((edge) => edge.index),
  );
  const faint = edges.length > 0;
  const network = networkTracks(graph, view, look, { faint, kind: faint ? undefined : options.kind });
  const route = routeTracks(graph, view, look, edges);
  const { labels, leaders } = namesOn(view, stations, { route: route.traces, network: network.traces });
  const items = options.legend === false ? [] : (faint ? route : network).items;
  const legend = legendOf(
    items.map((item) => ({ ...item, text: clipped(item.text) })),
    width,
    height + 4,
  );

  const visible = [...at.keys()].filter((v) => isInView(view, at[v]));
  const dots = visible.map((v) => at[v]);
  const full = height + Math.max(28, legend.height + 4);
  const marks = [
    traceMarks(network.traces),
    Plot.dot(dots, { r: faint ? 1.4 : 1, fill: "currentColor", opacity: 0.5 }),
    route.traces.map(({ points, width }) => shapes([points], { stroke: PAPER, strokeWidth: width + 4 })),
    traceMarks(route.traces),
    shapes(leaders, { stroke: "currentColor", strokeWidth: 0.8 }),
    Plot.dot([...stations.values()], { r: 4, fill: PAPER, stroke: "currentColor", strokeWidth: 1.8 }),
    Plot.text(
      labels.map(({ centre }) => centre),
      { text: labels.map(({ text }) => text), fontWeight: 600, fill: "currentColor", stroke: PAPER, strokeWidth: 4 },
    ),
    Plot.rect([0], { x1: 0, x2: width, y1: height, y2: full, fill: PAPER }),
    legendMarks(legend.entries),
  ];
  if (options.interactive) {
    const title = visible.map((v) => graph.vertices.name(v));
    marks.push(Plot.dot(dots, { r: 8, fill: "transparent", className: "vertex-targets", title }));
  }
  const plot = plotElement({ ...PIXELS, width, height: full, marks });
  plot.querySelectorAll(".vertex-targets > *").forEach((dot, i) => dot.setAttribute("data-vertex", String(visible[i])));
  attachSource(plot, graphSource(instance, { map: true }));
  return figureOf(plot, options.alt ?? describeMap(graph, stretches, look.colourless.text), MAP_FONT);
}
