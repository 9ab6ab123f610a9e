// The exercises of the lesson on a real network.
import { legsOf } from "../../figures/legs.js";
import type { Edge, Instance, Route } from "../../graph/index.js";
import { minimumColourPath } from "../../solver/index.js";
import { asList } from "./answers.js";
import { agreesOn, randomCases, someColours, walkOn } from "./cases.js";
import { right, wrong, type Grader } from "./graders.js";
import { allOf, correctMethod } from "./searches.js";

const ON_FOOT = "foot";
const PENALTY = 3;

const changesOf = (edges: readonly Edge[]): number => Math.max(0, legsOf(edges).length - 1);

const arcsOn = (lines: string[]): Edge[] =>
  walkOn(lines).map((arc) => (arc.colour === ON_FOOT ? { ...arc, colour: "", colours: [] } : arc));

const hasPositiveCosts = ({ graph }: Instance): boolean => graph.arcs().every((arc) => arc.cost > 0);

const WITH_PENALTY = {
  call: (mine: (...inputs: unknown[]) => unknown, instance: Instance): unknown => mine(instance, PENALTY),
  costOf: ({ cost, edges }: Route): number => cost + PENALTY * changesOf(edges),
  where: hasPositiveCosts,
};

/** Marks a count of changes on journeys whose lines come from one of these lists. */
const countsChanges = (...lineLists: string[][]): Grader =>
  agreesOn(
    randomCases((random) => {
      const lines = someColours(random, 7, lineLists);
      const edges = arcsOn(lines);
      return {
        inputs: [edges],
        expected: changesOf(edges),
        about: lines.length > 0 ? `edges on ${lines.join(", ")}` : "no edges",
      };
    }),
  );

const LINES = [
  ["U1", "U2", "S1"],
  ["S4", "S41", "S42"],
];

export const A_REAL_NETWORK: Record<string, Grader> = {
  // Readers' copies of the lesson from 0.1 ask this, and know nothing of walks.
  "count-changes": countsChanges(...LINES),
  "changes-with-walks": countsChanges(...LINES, ["U7", "S3", ON_FOOT]),

  async "three-lines"(answer) {
    const stations = asList(answer, '["Spandau", "Pankow"]').map(String);
    if (stations.length !== 2) return wrong("Name exactly two stations.");
    const { berlinNetwork } = await import("../berlin/index.js");
    const { k, colours, edges } = await minimumColourPath({
      graph: berlinNetwork(),
      source: stations[0],
      target: stations[1],
    });
    if (k === 0)
      return wrong(edges.length === 0 ? "Those are the same station." : "You can walk there, with no line at all.");
    if (k !== null && k >= 3) return right(`No route has fewer than ${k} lines.`);
    const means = edges.some((edge) => edge.colours.length === 0) ? ", with a walk" : " alone";
    return wrong(`You can get there on ${colours.join(" and ")}${means}.`);
  },

  "costly-changes": allOf(
    correctMethod(WITH_PENALTY),
    correctMethod({ ...WITH_PENALTY, colourless: true, tries: 1000 }),
  ),
};
