import type { Curve } from "../../drawing/curves.js";
import { FAINT, OUTLINE } from "../../drawing/edges.js";
import { samplesOf } from "../../drawing/legend.js";
import { cornersOf } from "../../drawing/patches.js";
import { sceneOf } from "../../drawing/scene.js";
import { coatsOf } from "../../drawing/strokes.js";
import type { Patch, SceneEdge } from "../../drawing/types.js";
import type { Point } from "../../graph/graph.js";
import type { PartialInstance } from "../../graph/instance.js";
import type { WriteOptions } from "./types.js";

const SPECIAL: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\texttt{\\char18}",
  "-": "{-}",
  _: "\\_",
  $: "\\texttt{\\char36}",
  "¬": "$\\lnot$",
  "∞": "$\\infty$",
  "≤": "$\\le$",
  "→": "$\\to$",
  "·": "$\\cdot$",
  "…": "\\dots{}",
  "–": "--",
  "’": "'",
};

/** Letters that pdfLaTeX sets with its default fonts. Any other character is written as its code point. */
const SAFE = /^([ -~]|[ßØøÆæŒœŁł]|[A-Za-z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327])$/;

function tex(text: string): string {
  return Array.from(text, (c) => {
    if (Object.hasOwn(SPECIAL, c)) return SPECIAL[c];
    if ("#%&{}".includes(c)) return `\\${c}`;
    if (/\s/.test(c)) return " ";
    return c < "\u0180" && SAFE.test(c.normalize("NFD")) ? c : `[U+${c.codePointAt(0)?.toString(16).toUpperCase()}]`;
  }).join("");
}

const at = ([x, y]: Point): string => `(${x.toFixed(1)},${y.toFixed(1)})`;
const points = (pixels: number): string => `${(0.7 * pixels).toFixed(1)}pt`;
const along = ([start, a, b, end]: Curve): string => `${at(start)} .. controls ${at(a)} and ${at(b)} .. ${at(end)}`;
/** The name under which the picture defines a hue. */
const named = (hue: string): string => `kcsp${hue.slice(1).toUpperCase()}`;

function edgeLines({ curve, strokes, arrow, width, outlined, faint }: SceneEdge): string[] {
  const fade = faint ? `, opacity=${FAINT}` : "";
  const lines = outlined
    ? [
        `\\draw[black, line width=${points(width + OUTLINE.outer)}] ${along(curve)};`,
        `\\draw[white, line width=${points(width + OUTLINE.inner)}] ${along(curve)};`,
      ]
    : [];
  for (const stroke of strokes) {
    const pattern = stroke.style.dash.map((length, i) => `${i % 2 ? "off" : "on"} ${points(length)}`).join(" ");
    const look = `${pattern && `, dash pattern=${pattern}`}${fade}`;
    for (const coat of coatsOf(stroke.style, stroke.width))
      lines.push(`\\draw[${named(coat.hue)}, line width=${points(coat.width)}${look}] ${along(stroke.curve)};`);
  }
  const { hue, casing } = strokes[0].style;
  const rim = casing ? `, draw=${named(casing)}` : "";
  if (arrow) lines.push(`\\fill[${named(hue)}${rim}${fade}] ${arrow.map(at).join(" -- ")} -- cycle;`);
  return lines;
}

function patchLine(patch: Patch): string {
  const { centre, radius, hue, rim, shape, opacity } = patch;
  const outline =
    shape === "circle"
      ? `${at(centre)} circle[radius=${points(radius)}]`
      : `${cornersOf(patch).map(at).join(" -- ")} -- cycle`;
  return `\\path[draw=${named(rim)}, fill=${named(hue)}, fill opacity=${opacity}] ${outline};`;
}

/** The same drawing as the SVG figure, as a document that compiles by itself. */
export function writeTikz(instance: PartialInstance, options: WriteOptions): string {
  const scene = sceneOf(instance, options);
  const legend = samplesOf(scene.legend);
  const strongLast = [...scene.edges].sort((a, b) => Number(a.strong) - Number(b.strong));
  const shapes = [
    ...scene.discs.map(patchLine),
    ...[...strongLast, ...legend.edges].flatMap(edgeLines),
    ...scene.vertices.map(
      ({ centre, radius, end }) =>
        `\\draw[fill=white, thick${end ? ", double" : ""}] ${at(centre)} circle[radius=${points(radius)}];`,
    ),
    ...[...scene.tints, ...legend.tints].map(patchLine),
  ];
  const hues = new Set(shapes.join().match(/(?<=kcsp)[0-9A-F]{6}/g));
  const picture = [
    ...Array.from(hues, (hex) => `\\definecolor{kcsp${hex}}{HTML}{${hex}}`),
    ...shapes,
    ...scene.labels.map(({ centre, text }) => `\\node at ${at(centre)} {${tex(text)}};`),
    ...scene.legend.map(({ line, text }) => `\\node[anchor=mid west, xshift=3pt] at ${at(line[1])} {${tex(text)}};`),
  ];
  return [
    "% The tikzpicture also works on its own, in any document that loads tikz.",
    "\\documentclass{article}",
    `\\usepackage[paperwidth=${Math.ceil(0.7 * scene.width + 40)}pt, paperheight=${Math.ceil(0.7 * scene.height + 50)}pt, margin=15pt]{geometry}`,
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    "\\begin{document}\\noindent",
    "\\begin{tikzpicture}[x=0.7pt, y=-0.7pt, font=\\small, inner sep=1pt]",
    ...picture.map((line) => `  ${line}`),
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}
