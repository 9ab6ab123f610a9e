// Exercises that are answered by clicking a path, or by typing it.
import { grade } from "kcsp/exercises";
import { drawGraph } from "kcsp/figures";
import { checkPath, type Instance } from "kcsp/solver";
import { figureHtml } from "../../shared/figure.ts";
import { clickedVertex, type Demo } from "../types.ts";

export function pickPath(exercise: string, make: () => Instance | Promise<Instance>): Demo {
  return {
    controls: [
      { kind: "text", name: "path", label: "Your path" },
      { kind: "button", name: "clear", label: "Start again" },
    ],
    async render(values, cause) {
      const instance = await make();
      const typed = cause === "clear" ? [] : values.path.split(/[\s,→]+/).filter(Boolean);
      let path = typed.length > 0 ? typed : [String(instance.source)];
      const clicked = clickedVertex(cause);
      if (clicked !== undefined) {
        const name = instance.graph.vertices.name(clicked);
        const longer = path.includes(name) ? path.slice(0, path.indexOf(name) + 1) : [...path, name];
        const step = checkPath(instance, longer);
        if (!step.route) return { status: step.faults[0], html: "" };
        path = longer;
      }
      const { route, faults } = checkPath(instance, path);
      let status = route
        ? `So far: cost ${route.cost}, with ${route.colours.length} of ${instance.k} colours. Click the next vertex, or an earlier one to go back.`
        : faults[0];
      if (route && path.at(-1) === String(instance.target)) {
        const { correct, feedback } = await grade(exercise, path);
        status = `${correct ? "✓ Correct." : "✗ Not yet."} ${feedback}`;
      }
      const figure = drawGraph(instance, { path: route, faint: () => false, interactive: true, room: 12 });
      return { status, html: figureHtml(figure.svg), values: cause === "path" ? undefined : { path: path.join(" ") } };
    },
  };
}
