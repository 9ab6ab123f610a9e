// The exercises of the lesson on a real network.
import { minimumColourPath } from "../../solver/index.js";
import { asList } from "./answers.js";
import { agreesOn, randomCases, someColours, walkOn } from "./cases.js";
import { right, wrong, type Grader } from "./graders.js";

export const A_REAL_NETWORK: Record<string, Grader> = {
  "count-changes": agreesOn(
    randomCases((random) => {
      const lines = someColours(random, 7, [
        ["U1", "U2", "S1"],
        ["S4", "S41", "S42"],
      ]);
      return {
        inputs: [walkOn(lines)],
        expected: lines.filter((line, i) => i > 0 && line !== lines[i - 1]).length,
        about: lines.length > 0 ? `edges on ${lines.join(", ")}` : "no edges",
      };
    }),
  ),

  async "three-lines"(answer) {
    const stations = asList(answer, '["Spandau", "Pankow"]').map(String);
    if (stations.length !== 2) return wrong("Name exactly two stations.");
    const { berlinNetwork } = await import("../berlin/index.js");
    const { k, colours } = await minimumColourPath({
      graph: berlinNetwork(),
      source: stations[0],
      target: stations[1],
    });
    if (k === 0) return wrong("Those are the same station.");
    return k !== null && k >= 3
      ? right(`No route has fewer than ${k} lines.`)
      : wrong(`You can get there on ${colours.join(" and ")} alone.`);
  },
};
