import { Model, sum } from "kcsp/solver";
import { runIn } from "./programs.js";

/** One unit of flow from the source to the target, on a family of arc variables. */
export function addFlow(model, x, { graph, source, target }) {
  const supply = (v) => Number(v === String(target)) - Number(v === String(source));
  const inflow = (v) => sum(graph.arcsInto(v), x).minus(sum(graph.arcsFrom(v), x));
  model.addRows(`flow ${x.name}`, graph.vertices, (v) => inflow(v).equals(supply(v)));
}

/** The flow model as a reader writes it. Given a model, it is written into that one. */
export function readersModel(instance, model = new Model()) {
  const { graph, k } = instance;
  const x = model.binaries("x", graph.arcs());
  const y = model.binaries("y", graph.colours);
  model.minimise(sum(graph.arcs(), (a) => x(a).times(a.cost)));
  addFlow(model, x, instance);
  model.addRows("link", graph.arcs(), (a) => a.colours.map((c) => x(a).atMost(y(c))));
  model.addRow("budget", sum(graph.colours, y), "<=", k);
  return { model, x, y };
}

/** Maximise 5a + 8b: 41.25 at (2.25, 3.75) when relaxed, and 40 at (0, 5) in whole numbers. */
export function polygon() {
  const model = new Model();
  const [a, b] = [model.integer("a"), model.integer("b")];
  model.maximise(a.times(5).plus(b.times(8)));
  model.addRow("hours", a.plus(b).atMost(6));
  model.addRow("wood", a.times(5).plus(b.times(9)).atMost(45));
  return { model, a, b };
}

/** Each gives the optimum of an LP file, and the names of the variables that are 1. */
export const LP_SOLVERS = {
  cbc(lp) {
    const { file, log } = runIn({ "m.lp": lp }, ["cbc", "m.lp", "-solve", "-solution", "answer"], "answer");
    if (!file.startsWith("Optimal") || /###|invalid/i.test(log)) throw new Error(log);
    const ones = Array.from(file.matchAll(/^ +\d+ (\S+) +1 /gm), ([, name]) => name);
    return { objective: Number(/objective value (\S+)/.exec(file)[1]), ones };
  },
  glpsol(lp) {
    const { file, log } = runIn({ "m.lp": lp }, ["glpsol", "--lp", "m.lp", "-o", "answer"], "answer");
    if (!/Status: +(INTEGER )?OPTIMAL/.test(file)) throw new Error(log);
    const ones = Array.from(file.matchAll(/^ +\d+ (\S+)\s+\* +1 /gm), ([, name]) => name);
    return { objective: Number(/cost = (\S+)/.exec(file)[1]), ones };
  },
};
