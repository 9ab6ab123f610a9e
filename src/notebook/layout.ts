// Things to show that are made of other things.
import { showableOf, together, viewsOf, type Showable } from "./view.js";

/**
 * Lays things out side by side, or one above the other where the screen is narrow.
 * @example show(row(fiveVertexExample(), [{ vertex: "s", cost: 0 }]));
 */
export function row(...items: Showable[]): Showable {
  const parts = items.map((item) => viewsOf(item)).filter((views) => views.length > 0);
  return showableOf({ kind: "row", views: parts.map(together) });
}

/** Lays things out one above the other. */
export function column(...items: Showable[]): Showable {
  return showableOf({ kind: "column", views: items.flatMap((item) => viewsOf(item)) });
}

/**
 * Puts a heading over something.
 * @example show(titled("The optimum", await solve(fiveVertexExample())));
 */
export function titled(title: string, ...items: Showable[]): Showable {
  return showableOf({ kind: "column", title: String(title), views: items.flatMap((item) => viewsOf(item)) });
}

/**
 * Typeset mathematics, from LaTeX without dollar signs. `text` stands in for it where nothing can typeset.
 * @example show(maths("\\sum_c y_c \\le k", "sum of y[c] <= k"));
 */
export function maths(latex: string, text: string = latex): Showable {
  return { bundle: { "text/latex": `$$${latex}$$`, "text/plain": text } };
}
