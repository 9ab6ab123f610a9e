// What the lab wants drawn, as plain data. "kcsp/notebook" draws it, so importing "kcsp" loads no plotting library.
import type { SceneOptions } from "../../drawing/types.js";
import type { Spread } from "../../figures/spread.js";
import type { PartialInstance } from "../../graph/index.js";

/** One graph under a heading. */
export interface Panel extends Pick<SceneOptions, "path" | "backup" | "labels" | "notes"> {
  title: string;
  instance: PartialInstance;
}

export type Part = { text: string } | { panels: Panel[] } | { table: object[] } | { spread: Spread };

const PICTURE = Symbol.for("kcsp.lab.picture");

/** Gives a value its picture, which is left out when the value is printed or copied. */
export const pictured = <Value extends object>(value: Value, parts: Part[]): Value =>
  Object.defineProperty(value, PICTURE, { value: parts });

export const partsOf = (value: object): Part[] | undefined => (value as { [PICTURE]?: Part[] })[PICTURE];
