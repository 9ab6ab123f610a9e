// The exercises of the lesson on exact search.
import type { Route } from "../../graph/index.js";
import { reduce } from "../../solver/index.js";
import { networkExample } from "../examples/index.js";
import { shuffled } from "../lab/random-sketch.js";
import { asList } from "./answers.js";
import { agreesOn, randomCases, someColours } from "./cases.js";
import { right, wrong, type Grader } from "./graders.js";
import { correctMethod } from "./searches.js";

/** Some are above the cost of an arc and some below, so that neither fees nor arcs decide alone. */
const FEES: Record<string, number> = { red: 2, blue: 7, green: 4 };
const OTHER_FEE = 1;
const feeOf = (colour: string): number => FEES[colour] ?? OTHER_FEE;
const costWithFees = ({ cost, colours }: Route): number => colours.reduce((sum, colour) => sum + feeOf(colour), cost);

const cheapestWithFees: Grader = async (answer) => {
  const marked = await correctMethod({ call: (mine, instance) => mine(instance, feeOf), costOf: costWithFees })(answer);
  if (marked.correct) return marked;
  const listed = Object.entries(FEES).map(([colour, fee]) => `${fee} for ${colour}`);
  const fees = `Totals include the fees: ${listed.join(", ")} and ${OTHER_FEE} for any other colour.`;
  return { ...marked, feedback: `${marked.feedback} ${fees}` };
};

export const EXACT_SEARCH: Record<string, Grader> = {
  dominates: agreesOn(
    randomCases((random) => {
      const pool = [...new Set(someColours(random, 8))];
      const [a, b] = [3, 4].map((most) => ({
        cost: random.between(8, 11),
        colours: shuffled(random, pool).slice(0, random.between(0, most)),
      }));
      return {
        inputs: [a, b],
        expected: a.cost <= b.cost && a.colours.every((colour) => b.colours.includes(colour)),
        about: `a = (${a.cost}, {${a.colours.join(", ")}}) and b = (${b.cost}, {${b.colours.join(", ")}})`,
      };
    }),
  ),

  "reduced-away"(answer) {
    const given = asList(answer, '["a", "b"]').map(String);
    const instance = networkExample();
    const [all, kept] = [instance, reduce(instance, 8)].map(({ graph }) => [...graph.vertices]);
    const unknown = given.find((vertex) => !all.includes(vertex));
    if (unknown !== undefined) return wrong(`There is no vertex ${unknown}.`);
    // Naming the vertex at fault would give the rest of the list away.
    return all.every((vertex) => given.includes(vertex) !== kept.includes(vertex))
      ? right(`Only ${kept.join(", ")} are left.`)
      : wrong("Those are not the vertices that go. Work out d(s, v) + d(v, t) for each, and compare it with U.");
  },

  "cheapest-with-fees": cheapestWithFees,
};
