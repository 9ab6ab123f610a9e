import { sum } from "kcsp";
import { grade } from "kcsp/exercises";
import { expect, test } from "vitest";

const star = (graph, { from, colour }) => graph.arcsFrom(from).filter((arc) => arc.colour === colour);

/** The row that takes, for each colour, the group of arcs with the highest score. */
function separator(groupOf, scoreOf = (load) => load) {
  return ({ graph, x, k }, solution) => {
    const best = (colour) =>
      graph
        .arcs()
        .filter((arc) => arc.colour === colour)
        .map((arc) => sum(groupOf(graph, arc), x))
        .sort((a, b) => scoreOf(solution.value(b), b) - scoreOf(solution.value(a), a))[0];
    return [sum(graph.colours, best).atMost(k)];
  };
}
const heaviest = separator(star);
const wholeColour = (graph, { colour }) => graph.arcs().filter((arc) => arc.colour === colour);

test.each([
  ["the heaviest stars, broken or not", heaviest],
  ["one row or null", (context, point) => heaviest(context, point).find((row) => point.violation(row) > 0) ?? null],
  ["a scaled row", (...given) => heaviest(...given).map(({ left, right }) => right.times(2).atLeast(left.times(2)))],
])("star-cuts accepts %s", async (_, answer) =>
  expect(await grade("star-cuts", answer)).toMatchObject({ correct: true }),
);

test.each([
  ["no row", () => [], "unseparated"],
  ["the heaviest single arcs", separator((_, arc) => [arc]), "unseparated"],
  ["the stars with most arcs", separator(star, (_, { terms }) => terms.size), "unseparated"],
  ["all the arcs of a colour", separator(wholeColour), "violated"],
  ["stars of any colour", separator((graph, { from }) => graph.arcsFrom(from)), "violated"],
  ["a number", () => 3, "threw"],
])("star-cuts rejects %s", async (_, answer, kind) =>
  expect(await grade("star-cuts", answer)).toMatchObject({ correct: false, counterexample: { kind } }),
);
