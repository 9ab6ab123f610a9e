// The exercises of the lesson on separation and the cut loop.
import { asList, asNumber } from "./answers.js";
import { right, wrong, type Grader } from "./graders.js";
import { starCuts } from "./star-cuts.js";

export const CUTTING_PLANES: Record<string, Grader> = {
  "path-cut"(answer) {
    const colours = ["red", "blue", "red", "green", "red"];
    const given = asList(answer, "[1, 1, 1, 1, 1]").map(asNumber);
    if (given.length !== colours.length) return wrong(`Give one coefficient for each of the ${colours.length} arcs.`);
    if (given.some((coefficient) => coefficient <= 0))
      return wrong("Every arc of the path has a positive coefficient.");
    // A row times a positive number is the same row, so only the ratios are marked.
    const scaled = given.map((coefficient, i) => coefficient * colours.filter((other) => other === colours[i]).length);
    const scale = Math.max(...scaled);
    if (Math.min(...scaled) < 0.98 * scale)
      return wrong(
        "That is not the path cut, nor a multiple of it. How much can one colour add to the left-hand side?",
      );
    const multiple = Math.abs(scale - 1) < 0.02 ? "" : " Yours is a multiple of that, and so is its right-hand side.";
    return right(`In the path cut each colour's arcs add up to 1, so the path scores 3.${multiple}`);
  },

  "star-cuts": starCuts,
};
