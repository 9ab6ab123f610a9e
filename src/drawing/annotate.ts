// What a drawing says beside its vertices and edges, and where each text would like to stand.
import type { Edge, Graph, Point } from "../graph/graph.js";
import { between, normal, pointAt, samples, type Curve } from "./curves.js";
import { around, beside, placeLabels, textWidth, type Label, type Wanted } from "./labels.js";
import type { Scene, SceneOptions } from "./types.js";

interface Drawing extends Pick<Scene, "vertices" | "edges" | "discs"> {
  graph: Graph;
  /** From centre to centre. */
  curves: Curve[];
  flow: Map<number, number>;
  /** Whether there is room to label only what stands out. */
  crowded: boolean;
  /** The colours that a legend tells apart. */
  listed: string[];
}

const [FONT, SMALLEST_FONT] = [14, 12];
/** With more vertices than this, only those that stand out have names beside them. */
export const MOST_NAMED = 30;

export const clipped = (text: string): string => (text.length > 28 ? `${[...text].slice(0, 26).join("")}…` : text);

/** A fraction such as 1/3 where the value is one, and otherwise two decimals. */
export function fraction(value: number): string {
  const denominator = [1, 2, 3, 4, 5, 6, 7, 8].find((d) => Math.abs(value * d - Math.round(value * d)) < 1e-6);
  if (!denominator) return value.toFixed(2);
  return denominator === 1 ? String(Math.round(value)) : `${Math.round(value * denominator)}/${denominator}`;
}

function edgeText(edge: Edge, labels: NonNullable<SceneOptions["labels"]>): string {
  if (typeof labels === "function") return labels(edge);
  const cost = String(Number(edge.cost.toPrecision(6)));
  const colour = edge.colours.map(clipped).join(" + ");
  return { cost, colour, both: colour ? `${cost} · ${colour}` : cost, none: "" }[labels];
}

/** Beside the middle of the curve if there is room, on its outer side first; then further along; then on the curve. */
function spotsAlong(curve: Curve, text: string, size: number, gap: number): Point[] {
  const [middle, chord] = [pointAt(curve, 0.5), between(curve[0], curve[3], 0.5)];
  const stops = [0.5, 0.4, 0.6, 0.3, 0.7];
  const alongside = stops.flatMap((t) => {
    const side = normal(pointAt(curve, t - 0.01), pointAt(curve, t + 0.01));
    const bulge = side[0] * (middle[0] - chord[0]) + side[1] * (middle[1] - chord[1]);
    const sign = (Math.abs(bulge) > 1 ? bulge : -side[1] || side[0]) > 0 ? 1 : -1;
    return [sign, -sign].map((way) => beside(pointAt(curve, t), [way * side[0], way * side[1]], gap, text, size));
  });
  return [...alongside, ...[...stops, 0.22, 0.78].map((t) => pointAt(curve, t))];
}

function edgeLabels({ graph, edges, curves, flow, crowded, listed }: Drawing, options: SceneOptions): Wanted[] {
  const share = ({ index }: Edge): string => (flow.has(index) ? fraction(flow.get(index) ?? 0) : "");
  const named = crowded ? "colour" : "both";
  const labels =
    options.labels ?? (options.flow ? share : listed.length > 0 || graph.colourCount === 0 ? "cost" : named);
  const size = crowded && !options.flow ? SMALLEST_FONT : FONT - 1;
  const strongFirst = [...edges.filter(({ strong }) => strong), ...edges.filter(({ strong }) => !strong && !crowded)];
  return strongFirst.flatMap(({ index, faint, width, outlined }): Wanted[] => {
    const text = edgeText(graph.edge(index), labels);
    const gap = (outlined ? 7 : 3.5) + width / 2;
    // A short edge has room only further out, clear of its two vertices.
    const further = spotsAlong(curves[index], text, size, gap + 10).slice(0, 2);
    const spots = spotsAlong(curves[index], text, size, gap);
    if (crowded) spots.push(...further);
    return text ? [{ text, size, role: "edge", edge: index, faint, spots }] : [];
  });
}

/** The name of each disc whose colour the legend does not give, just inside its rim. */
function discLabels({ discs, listed }: Drawing, options: SceneOptions): Wanted[] {
  return discs.flatMap(({ centre, radius }, i): Wanted[] => {
    const name = String(options.discs?.[i].colour);
    if (listed.includes(name)) return [];
    const [text, size] = [clipped(name), SMALLEST_FONT];
    const spots = [Math.max(0, radius - 18), radius + 2].flatMap((gap) => around(centre, gap, text, size));
    return [{ text, size, role: "note", spots }];
  });
}

/** Names go inside their vertices if they all fit, and otherwise beside them. */
export function labelsOf(drawing: Drawing, options: SceneOptions): Label[] {
  const { vertices, edges, curves, crowded } = drawing;
  const radius = vertices[0]?.radius ?? 0;
  const reach = radius + (options.groups ? 4 : 0);
  const inner: Label[] = [];
  const wanted: Wanted[] = [];
  const nameSize = Math.max(SMALLEST_FONT, Math.min(FONT, 1.15 * radius));
  const allFit = radius >= 9 && vertices.every(({ name }) => textWidth(name, nameSize) <= 2 * radius - 2);
  for (const { name, centre, end, onPath } of vertices) {
    const [text, note] = [clipped(name), options.notes && Object.hasOwn(options.notes, name) && options.notes[name]];
    if (allFit) inner.push({ text, centre, size: nameSize, role: "vertex" });
    else if (end || (onPath && !crowded) || vertices.length <= MOST_NAMED)
      wanted.push({ text, size: FONT - 1, role: "vertex", spots: around(centre, reach + 5, text, FONT - 1) });
    if (note)
      wanted.push({ text: note, size: FONT - 1, role: "note", spots: around(centre, reach + 6, note, FONT - 1) });
  }
  const solids = vertices.map(({ centre: [x, y] }) => [x - radius, y - radius, x + radius, y + radius]);
  const ink = edges
    .filter(({ strong }) => strong || !crowded)
    .flatMap(({ index }) => samples(curves[index], 40).map((point) => ({ point, edge: index })));
  return [
    ...inner,
    ...placeLabels([...wanted, ...discLabels(drawing, options), ...edgeLabels(drawing, options)], solids, ink),
  ];
}
