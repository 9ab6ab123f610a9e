// What DOT's attributes, and its word "strict", mean for a graph.
import { intColumn } from "../../graph/column.js";
import { Names } from "../../graph/names.js";
import { InputError, quote } from "../../support/errors.js";
import type { Attributes } from "./attributed.js";
import { withoutEntities } from "./entities.js";
import { pythonList } from "./python.js";
import { LINE_COLOUR, LINE_LABEL } from "./survey.js";

/** Attributes as the file has them. */
export type Settings = Map<string, string>;

/** A label as Graphviz shows it. */
const shown = (label: string): string =>
  withoutEntities(label.replace(/\\(.)/g, (_, next: string) => ("nlr".includes(next) ? "\n" : next)));

export function vertexAttributes(id: string, settings: Settings): Attributes {
  const attributes: Attributes = new Map(settings);
  const [label, pos] = [settings.get("label"), settings.get("pos")];
  if (label) attributes.set("label", shown(label.replace(/\\./g, (escape) => (escape === "\\N" ? id : escape))));
  const [x, y] = pos?.replace("!", "").split(/\s*,\s*/) ?? [];
  return pos ? attributes.set("x", x).set("y", y) : attributes;
}

export function edgeAttributes(settings: Settings, fromKcsp: boolean): Attributes {
  const label = shown(settings.get("label") ?? "");
  // kcsp labels an edge with its cost and its colour, and lists its colours apart where that would not be exact.
  const [, cost, colour] = (fromKcsp && /^(\d\S*) ?(.*)$/s.exec(label)) || [];
  if (cost) {
    const colours = pythonList(shown(settings.get("colours") ?? "")) ?? [colour];
    return new Map<string, unknown>([
      ["cost", cost],
      ["colour", colours],
    ]);
  }
  const attributes: Attributes = new Map(settings);
  if (attributes.delete("label")) attributes.set(LINE_LABEL, label.trim());
  // "red:blue" draws an edge in both colours. Beside "colour", "color" is only how the edge looks.
  const color = settings.get("color") ?? "";
  const several = color.includes(":") && !pythonList(color);
  const value = several
    ? color
        .split(":")
        .map((part) => part.replace(/;[\d.]+$/, "").trim())
        .filter(Boolean)
    : color;
  if (color) attributes.set("color", value);
  if (settings.has("colour") && attributes.delete("color")) attributes.set(LINE_COLOUR, value);
  return attributes;
}

/** In a strict graph, Graphviz merges a repeated edge into the first, so reading both would invent a path. */
export class StrictEdges {
  private readonly ids = Names.from();
  private readonly ends = intColumn();

  constructor(private readonly directed: boolean) {}

  add(from: string, to: string): void {
    for (const id of this.directed || from < to ? [from, to] : [to, from]) this.ends.push(this.ids.add(id));
  }

  check(): void {
    const { ids, ends } = this;
    const pairs = new Float64Array(ends.length / 2).map((_, e) => ends.at(2 * e) * ids.size + ends.at(2 * e + 1));
    const pair = pairs.sort().find((value, i) => value === pairs[i + 1]);
    if (pair === undefined) return;
    const names = [Math.floor(pair / ids.size), pair % ids.size].map((v) => quote(ids.name(v))).join(" and ");
    throw new InputError(`The graph is strict, but has two edges between ${names}. Remove one, or the word "strict".`);
  }
}
