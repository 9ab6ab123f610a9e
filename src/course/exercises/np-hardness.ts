// The exercises of the lesson on NP-hardness.
import { fromSat } from "../../generators/index.js";
import type { SetCover } from "../../generators/set-cover.js";
import type { Graph, Instance } from "../../graph/index.js";
import { solve } from "../../solver/index.js";
import { asFunction, asList, written } from "./answers.js";
import { right, wrong, type Grade, type Grader } from "./graders.js";
import { allOf, correctReduction } from "./searches.js";

const MOST_EDGES_AT_A_VERTEX = 3;

/** Element 2 lies in more sets than any element of the random questions does, and only the last of them will do. */
const crowdedCover = (k: number): SetCover => ({
  sets: { P: [2], Q: [2, 3], R: [1, 4], S: [2, 4], T: [2, 5], U: [1, 2, 3], V: [4, 5] },
  elements: [1, 2, 3, 4, 5],
  k,
});

/** What keeps a graph from being undirected, simple and sparse, with one colour on each edge. */
function shapeFault(graph: Graph): string | undefined {
  if (graph.directed) return "is directed. Make it with graph, not digraph";
  for (const { from, to, colours } of graph.edges()) {
    if (colours.length !== 1) return `has an edge from ${from} to ${to} without exactly one colour`;
    for (const end of [from, to]) {
      const neighbours = graph.arcsFrom(end).map((arc) => arc.to);
      if (new Set(neighbours).size < neighbours.length) return `has parallel edges at vertex ${end}`;
      if (neighbours.length > MOST_EDGES_AT_A_VERTEX) return `has ${neighbours.length} edges at vertex ${end}`;
    }
  }
  return undefined;
}

async function staysSparse(answer: unknown): Promise<Grade> {
  for (const [k, hasCover] of [[1, false] as const, [2, true] as const]) {
    const instance = (await asFunction(answer)(crowdedCover(k))) as Instance;
    const given = `For ${written(crowdedCover(k))}`;
    const fault = shapeFault(instance.graph);
    if (fault) return wrong(`${given}, your graph ${fault}.`);
    const feasible = (await solve(instance)).cost !== null;
    if (feasible !== hasCover)
      return wrong(`${given}, there is ${hasCover ? "a" : "no"} cover, but your instance says otherwise.`);
  }
  return right("No counterexample was found, and your graph stays sparse when an element lies in many sets.");
}

export const NP_HARDNESS: Record<string, Grader> = {
  async unsatisfiable(answer) {
    const formula = asList(answer, '[["x", "y"], ["¬x", "y"]]') as string[][];
    if (formula.length > 20) return wrong("Use at most 20 clauses.");
    const instance = fromSat(formula);
    const short = formula.find((clause) => clause.length !== 2 || fromSat([clause]).k !== 2);
    if (short) return wrong(`The clause ${written(short)} does not have exactly two different variables.`);
    const assignment = instance.decode(await solve(instance));
    if (assignment) return wrong(`Its graph has a path within k colours, which decodes to ${written(assignment)}.`);
    return right(`No path through its graph has only ${instance.k} colours.`);
  },

  "vertex-cover": correctReduction({ from: "vertex-cover" }),

  "sparse-chain": allOf(correctReduction({ from: "set-cover" }), staysSparse),
};
