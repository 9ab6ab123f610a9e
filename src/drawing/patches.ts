// The translucent parts of a drawing: discs behind the graph, and tints on groups of vertices.
import type { Graph, Point } from "../graph/graph.js";
import { findVertex } from "../graph/instance.js";
import { InputError, quote } from "../support/errors.js";
import type { LegendItem } from "./types.js";
import { stylesOf, type Style } from "./styles.js";
import type { Patch, Scene, SceneOptions } from "./types.js";

const SHAPES = ["circle", "square", "diamond"] as const;
const [DISC_OPACITY, TINT_OPACITY] = [0.16, 0.4];

const paintOf = ({ hue, casing }: Style): Pick<Patch, "hue" | "rim"> => ({ hue, rim: casing ?? hue });

/** The corners of a square or a diamond. */
export function cornersOf({ centre: [x, y], radius, shape }: Patch): Point[] {
  const [start, reach] = shape === "square" ? [Math.PI / 4, 1.3 * radius] : [0, 1.25 * radius];
  const angles = [0, 1, 2, 3].map((quarter) => start + (quarter * Math.PI) / 2);
  return angles.map((angle) => [x + reach * Math.cos(angle), y + reach * Math.sin(angle)]);
}

export function checkDiscs({ discs = [] }: SceneOptions): void {
  const example = '{ centre: [2, 3], radius: 1.5, colour: "flood" }';
  if (!Array.isArray(discs)) throw new InputError(`discs must be a list, such as [${example}].`);
  discs.forEach((disc, i) => {
    const placed = disc?.centre?.length === 2 && [disc.centre[0], disc.centre[1], disc.radius].every(Number.isFinite);
    if (!placed || disc.radius < 0 || disc.colour === undefined)
      throw new InputError(`discs[${i}] needs a centre, a radius of 0 or more and a colour, as in ${example}.`);
  });
}

/** The discs in pixels. A colour that the graph lacks gets a hue that its edges do not have. */
export function discsOf(
  graph: Graph,
  { discs = [] }: SceneOptions,
  styles: Style[],
  { scale, toPixels }: { scale: number; toPixels(point: Point): Point },
): Patch[] {
  const names = new Set(discs.map(({ colour }) => String(colour)));
  const others = [...names].filter((name) => graph.colours.indexOf(name) < 0);
  const otherStyles = stylesOf(
    others,
    styles.map(({ hue }) => hue),
  );
  return discs.map(({ centre: [x, y], radius, colour }) => ({
    ...paintOf(styles[graph.colours.indexOf(colour)] ?? otherStyles[others.indexOf(String(colour))]),
    centre: toPixels([x, y]),
    radius: radius * scale,
    shape: "circle",
    opacity: DISC_OPACITY,
  }));
}

/** Groups differ in shape as well as in hue. A vertex in several has one tint round another. */
export function tintsOf(
  graph: Graph,
  { groups = {} }: SceneOptions,
  vertices: Scene["vertices"],
  taken: string[],
): Pick<Scene, "tints" | "groups"> & { items: LegendItem[] } {
  const styles = stylesOf(Object.keys(groups), taken);
  const reach = vertices.map(({ radius, end }) => radius + (end ? 3 : 0));
  const tints: Patch[] = [];
  const named: [string, string[]][] = [];
  const items = Object.entries(groups).map(([text, members], i) => {
    if (typeof members !== "object" || !members?.[Symbol.iterator])
      throw new InputError(`groups: ${quote(text)} must be a list of vertices, as in { settled: ["s", "a"] }.`);
    const tint = { ...paintOf(styles[i]), shape: SHAPES[i % SHAPES.length], opacity: TINT_OPACITY };
    const indices = new Set(Array.from(members, (name) => findVertex(graph, name, `member of ${quote(text)}`)));
    named.push([text, Array.from(indices, (v) => vertices[v].name)]);
    for (const v of indices) {
      reach[v] += 4.5;
      tints.push({ ...tint, centre: vertices[v].centre, radius: reach[v] });
    }
    return { text, style: styles[i], tint };
  });
  return { tints: tints.reverse(), groups: Object.fromEntries(named), items };
}
