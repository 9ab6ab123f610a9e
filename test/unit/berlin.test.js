import { createRequire } from "node:module";
import { digraph, frontier, minimumColourPath, solve } from "kcsp";
import { berlinNetwork } from "kcsp/berlin";
import { drawAny, drawGraph, drawMap, drawRoute, legsOf } from "kcsp/figures";
import { expect, test } from "vitest";
import { boxOf } from "../../dist/drawing/labels.js";
import { between } from "../../dist/drawing/curves.js";
import { stylesFor } from "../../dist/drawing/styles.js";
import { namesOn, viewOf } from "../../dist/figures/map-layout.js";
import { routeTracks } from "../../dist/figures/map-tracks.js";

const graph = berlinNetwork();
const arcs = graph.edges();
const journey = { graph, source: "Rathaus Spandau", target: "Wittenau" };
const next = (station, line) => graph.arcsFrom(station).flatMap(({ to, colour }) => (colour === line ? [to] : []));

test("each line is one route or ring within the city", async () => {
  for (const line of graph.colours) {
    const rides = arcs.filter(({ colour }) => colour === line);
    const stops = [...new Set(rides.map(({ from, to }) => [from, to].sort().join("|")))].flatMap((pair) =>
      pair.split("|"),
    );
    const ends = [...new Set(stops)].filter((stop) => stops.filter((other) => other === stop).length !== 2);
    expect(ends.length, line).toBe(["S41", "S42"].includes(line) ? 0 : 2);
  }
  expect([graph.vertexCount, graph.colourCount]).toEqual([311, 25]);
  expect([...graph.vertices].filter((name) => /Leipzig|Alexanderplatz/.test(name))).toEqual(["Alexanderplatz"]);
  const trip = { graph, source: "Rudow", target: "Rathaus Spandau", k: 1 };
  const result = await solve(trip);
  expect([result.colours, result.path.length]).toEqual([["U7"], 40]);
  expect(drawMap(trip, { path: result }).alt).toContain("U7 from Rudow to Rathaus Spandau");
});

test("walks join the four interchanges, and need no line", async () => {
  const walks = arcs.filter(({ colours, from, to }) => colours.length === 0 && from < to);
  expect(walks.map(({ from, to, cost }) => [from, to, cost]).sort()).toEqual([
    ["Charlottenburg", "Wilmersdorfer Str.", 0.28],
    ["Kaiserdamm", "Messe Nord/ZOB", 0.39],
    ["Rathaus Spandau", "Spandau", 0.18],
    ["Yorckstr.", "Yorckstr. (Großgörschenstr.)", 0.29],
  ]);
  const { k, cost, edges } = await minimumColourPath({ graph, source: "Rathaus Spandau", target: "Spandau" });
  expect([k, cost, legsOf(edges)]).toEqual([0, 0.18, []]);
});

test("the ring lines run one way each, and everything else both ways", () => {
  const oneWay = arcs.filter(({ from, to, colour }) => !next(to, colour).includes(from));
  expect(oneWay).toEqual(arcs.filter(({ colour }) => colour === "S41" || colour === "S42"));
  expect([next("Westhafen", "S41"), next("Westhafen", "S42")]).toEqual([["Wedding"], ["Beusselstr."]]);
});

test("no line skips a station at which another line on its track calls", () => {
  const skips = [];
  for (const { from, to, colour } of arcs.filter(({ colours }) => colours.length > 0)) {
    for (const { to: stop, colour: other } of graph.arcsFrom(from)) {
      const onwards = next(stop, other).filter((station) => station !== from);
      const reached = [...onwards, ...onwards.flatMap((station) => next(station, other))];
      if (stop !== to && reached.includes(to)) skips.push(`${colour} skips ${stop}`);
    }
  }
  expect(skips).toEqual([]);
  expect(next("Ostkreuz", "S9")).toEqual([]);
  expect(next("Heerstr.", "S5").sort()).toEqual(["Messe Süd", "Olympiastadion"]);
});

test("a walk is no leg, and a map tells of it", async () => {
  const { points } = await frontier(journey);
  expect(points.map(({ k, cost }) => [k, cost])).toEqual([
    [2, 27.54],
    [3, 21.06],
    [4, 19.72],
  ]);
  expect(legsOf(points[0].edges).length).toBe(2);
  const { alt, svg } = drawAny(journey, points[0]);
  expect(alt).toMatch(/^Map .* takes a walk from Rathaus Spandau to Spandau, then S[39] from Spandau/);
  expect(svg).toContain(">walk<");
  expect(drawMap(graph, { kind: ({ colour }) => `${colour[0]}-Bahn` }).svg).not.toContain("undefined");
});

test("a line has its own colour in every picture, even of a copy, but not in another city", async () => {
  const U7 = `stroke="${createRequire(import.meta.url)("vbb-line-colors").subway.U7.bg}"`;
  const path = await solve({ ...journey, k: 3 });
  const figures = [drawMap(graph), drawMap(journey, { path }), drawRoute(path), drawGraph(digraph(path.edges))];
  expect(figures.map(({ svg }) => svg.includes(U7))).toEqual([true, true, true, true]);
  expect(drawGraph(digraph([["Moosach", "Olympia", 1, "U7"]])).svg).not.toContain(U7);
});

test("every change is named, off the route", async () => {
  for (const [source, target] of [
    ["Rathaus Spandau", "Wittenau"],
    ["Pankow", "Ruhleben"],
    ["Hönow", "Krumme Lanke"],
  ]) {
    for (const { path, edges } of (await frontier({ graph, source, target })).points) {
      const view = viewOf(
        graph,
        path.map((name) => graph.vertices.indexOf(name)),
        {},
      );
      const at = (name) => view.at[graph.vertices.indexOf(name)];
      const stations = new Map([...legsOf(edges).map(({ stops }) => stops[0]), target].map((name) => [name, at(name)]));
      const { labels } = namesOn(view, stations, {
        route: routeTracks(graph, view, stylesFor(graph), edges).traces,
        network: [],
      });
      const track = edges.flatMap(({ from, to }) => [0, 0.25, 0.5, 0.75].map((t) => between(at(from), at(to), t)));
      const covers = ([left, top, right, bottom]) =>
        track.some(([x, y]) => x > left && x < right && y > top && y < bottom);
      expect([labels.length, labels.map(boxOf).filter(covers)]).toEqual([stations.size, []]);
    }
  }
});
