import { flowModel, INEQUALITIES, lpRelaxation, Model, solve, solveModel, sum, writeLp } from "kcsp/solver";
import { expect, test } from "vitest";
import { bestOverColourSets, setInstance } from "../support/colour-sets.js";
import { smallInstance } from "../support/instances.js";
import { seeds } from "../support/methods.js";
import { addFlow, LP_SOLVERS, readersModel } from "../support/models.js";
import { hasProgram } from "../support/programs.js";

const instances = seeds(40).flatMap((seed) => [
  smallInstance(seed, { vertices: 6 }),
  setInstance(seed, { vertices: 6 }),
]);

async function direct(instance) {
  return (await readersModel(instance).model.solve()).path();
}

async function branchAndBound(instance) {
  const { model, x, y } = readersModel(instance);
  const variables = [...[...instance.graph.colours].map(y), ...instance.graph.arcs().map(x)];
  let best;
  for (const open = [[]]; open.length > 0;) {
    const given = open.pop();
    const node = await model.solve({ relax: true, given });
    if (node.objective === null || node.objective >= best?.objective) continue;
    const split = variables.find((variable) => !Number.isInteger(node.value(variable)));
    if (split) open.push([...given, split.equals(0)], [...given, split.equals(1)]);
    else best = node;
  }
  return best?.path();
}

async function pathCuts(instance) {
  const model = new Model();
  const x = model.binaries("x", instance.graph.arcs());
  addFlow(model.minimise(sum(instance.graph.arcs(), (a) => x(a).times(a.cost))), x, instance);
  for (;;) {
    const path = (await model.solve()).path();
    if (!path || new Set(path.flatMap((a) => a.colours)).size <= instance.k) return path;
    model.addCut("path", sum(path, x).atMost(path.length - 1));
  }
}

test.each(Object.entries({ direct, branchAndBound, pathCuts }))("a reader's %s is exact", async (_, method) => {
  for (const instance of method === pathCuts ? instances.slice(0, 30) : instances) {
    const { cost, rejected } = await solve(instance, { method });
    expect([cost, rejected]).toEqual([bestOverColourSets(instance), undefined]);
  }
});

test.each([[[]], [INEQUALITIES]])(
  "the library's model is exact in the user's colours, with %j",
  async (inequalities) => {
    for (const instance of instances) {
      const { objective, flow, shares } = await solveModel(instance, { inequalities });
      expect(objective).toBe(bestOverColourSets(instance));
      expect(shares.map(({ colour }) => colour)).toEqual(expect.arrayContaining(flow.flatMap((arc) => arc.colours)));
      expect(shares.length).toBeLessThanOrEqual(instance.k);
    }
  },
);

test("flowModel has the library's relaxation, whatever the options", async () => {
  for (const [i, instance] of instances.entries()) {
    const fix = Object.fromEntries([...instance.graph.colours].slice(0, i % 2).map((colour) => [colour, 0]));
    const options = { inequalities: INEQUALITIES.slice(i % 14), fix, rows: i % 5 === 0 ? ["flow"] : undefined };
    const { objective } = await (await flowModel(instance, options)).model.solve({ relax: true });
    expect(objective ?? -1).toBeCloseTo((await lpRelaxation(instance, options)).objective ?? -1, 6);
  }
});

test.skipIf(!hasProgram("glpsol"))("an LP file has the optimum", async () => {
  for (const instance of instances.filter((each) => bestOverColourSets(each) !== null)) {
    const file = await writeLp(instance, { inequalities: ["cliques"] });
    expect(LP_SOLVERS.glpsol(file).objective).toBe(bestOverColourSets(instance));
  }
});
