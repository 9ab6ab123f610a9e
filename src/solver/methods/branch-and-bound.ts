// The branch and bound of Ferone, Festa and Pastore (2019). A subproblem forbids some colours, and its shortest
// path is its bound. If that path has more than k colours, every feasible path lacks one of them, so there is one
// child per colour, rarest first. Children overlap, as published.
import { listsBy } from "../../support/groups.js";
import type { Network } from "../../graph/network.js";
import type { Problem } from "../../graph/problem.js";
import { arcsFromRoot, Dijkstra } from "./dijkstra.js";
import type { Run } from "../run.js";
import type { Step } from "../steps.js";

interface Subproblem {
  forbidden: number[];
  /** The parent's shortest distance. */
  bound: number;
}

function rarestFirst({ colour }: Network, arcs: number[]): number[] {
  const byColour = listsBy(arcs, (arc) => colour[arc]);
  return [...byColour].sort((a, b) => a[1].length - b[1].length).map(([c]) => c);
}

export async function branchAndBound({ network, source, target }: Problem, run: Run): Promise<void> {
  const mask = new Uint8Array(network.colourCount);
  const stack: Subproblem[] = [{ forbidden: [], bound: 0 }];

  for (let node = stack.pop(); node; node = stack.pop()) {
    const { forbidden, bound } = node;
    // Bounds grow with depth, so the oldest open subproblem has the least.
    run.raiseBound(stack[0]?.bound ?? bound);
    if (bound >= run.upper) continue;
    run.nodes++;
    run.needs(12 * network.vertexCount + stack.length * (64 + 8 * forbidden.length));
    if (run.tick(network.vertexCount + 100)) await run.breathe();

    for (const colour of forbidden) mask[colour] = 1;
    const { distance, via } = await new Dijkstra(network, source, "from", mask).settle(run, target);
    for (const colour of forbidden) mask[colour] = 0;
    const arcs = arcsFromRoot(network, via, target);
    const tell = (kind: Step["kind"], outcome: string, message: string): void => {
      if (!run.tracing) return;
      const names = run.colourNames(network, forbidden);
      // No path lacks a subdivision's extra colour, and the user never chose it.
      if (names.length < forbidden.length) return;
      const opening = names.length > 0 ? `Without ${names.join(", ")}` : "With every colour allowed";
      const node = { choices: names.map((name) => `without ${name}`), bound: run.cost(distance[target]), outcome };
      run.step(network, arcs, { kind, message: `${opening}, ${message}`, forbidden: names, node });
    };

    if (distance[target] === Infinity) tell("reject", "no path", "the target is out of reach.");
    else if (distance[target] >= run.upper)
      tell("reject", "pruned", "the shortest path is no cheaper than the best so far.");
    else if (run.offer(network, arcs)) tell("solution", "feasible", "the shortest path is within k colours.");
    else {
      tell("branch", "branch", "the shortest path has too many colours: forbid each in turn.");
      for (const colour of rarestFirst(network, arcs).reverse()) {
        stack.push({ forbidden: [...forbidden, colour], bound: distance[target] });
      }
    }
  }
  run.exhausted();
}
