// The exercises of the lesson on exact search.
import type { Instance } from "../../graph/index.js";
import { reduce } from "../../solver/index.js";
import { networkExample } from "../examples/index.js";
import { readableLayered } from "../examples/original.js";
import { shuffled } from "../lab/random-sketch.js";
import { asList } from "./answers.js";
import { agreesOn, randomCases, someColours } from "./cases.js";
import { optimalPath, right, wrong, type Grader } from "./graders.js";

/** The instance of the exercise "beat-the-search". */
export const beatTheSearchInstance = (): Promise<Instance> =>
  readableLayered({ layers: 4, width: 2, colours: 5, seed: 3 }, 1.7);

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

  "beat-the-search": optimalPath(beatTheSearchInstance),
};
