// A function that a reader wrote, run as a method. Nothing that it says is taken on trust: its path is checked
// against the graph, and the result claims only what kcsp can prove by itself.
import { checkPath, type Claim, type Verdict } from "../graph/check.js";
import type { Edge } from "../graph/edge.js";
import { Graph } from "../graph/graph.js";
import type { Instance } from "../graph/instance.js";
import type { Name } from "../graph/names.js";
import type { Problem } from "../graph/problem.js";
import { quote } from "../support/errors.js";
import { Dijkstra } from "./methods/dijkstra.js";
import { moveOf, type ReportedStep } from "./reported-step.js";
import { Stopped, type Run } from "./run.js";

/** A path as a reader's method gives it: its arcs in order, its vertices' names, or a result. Null if it found none. */
export type Answer = Claim | null | undefined;

/**
 * A method of your own, for `solve(instance, { method })`. It may be async. `step` is given only while someone is
 * stepping through it, so call it as `step?.({ edges, message })`.
 */
export type ReaderMethod = (instance: Instance, step?: (move: ReportedStep) => void) => Answer | Promise<Answer>;

const CALLS_BETWEEN_CLOCKS = 64;

/** The reader's code cannot be made to yield, so its effort is counted, and limits enforced, when it asks for arcs. */
class MeteredGraph extends Graph {
  readonly #graph: Graph;
  #run?: Run;

  constructor(graph: Graph, run: Run) {
    super(graph);
    this.#graph = graph;
    this.#run = run;
  }

  /** Makes it an ordinary graph, in case the reader has kept it. */
  release(): void {
    this.#run = undefined;
  }

  override arcs(): Edge[] {
    return this.#metered(this.#graph.arcs());
  }

  override arcsFrom(vertex: Name): Edge[] {
    return this.#metered(this.#graph.arcsFrom(vertex));
  }

  override arcsInto(vertex: Name): Edge[] {
    return this.#metered(this.#graph.arcsInto(vertex));
  }

  #metered(arcs: Edge[]): Edge[] {
    const run = this.#run;
    const reason = run && ++run.nodes % CALLS_BETWEEN_CLOCKS === 0 && run.poll();
    if (reason) throw new Stopped(reason);
    return arcs;
  }
}

function verdictOn(instance: Instance, answer: NonNullable<Answer>): Verdict {
  const { path, edges } = answer as { path?: unknown; edges?: unknown };
  if (Array.isArray(answer) && answer.length === 0) return checkPath(instance, { edges: [] });
  if (Array.isArray(answer) || Array.isArray(edges ?? path)) return checkPath(instance, answer);
  const given = typeof answer === "object" ? "an object with no path or edges" : quote(answer);
  return { valid: false, faults: [`A method returns the arcs of a path in a list, or null; this gave ${given}.`] };
}

/** Whether the answer is null, or a result that holds no path. */
const isNone = (answer: Answer): answer is null | undefined =>
  answer === null || answer === undefined || (answer as { cost?: unknown }).cost === null;

export async function runReaderMethod(method: ReaderMethod, problem: Problem, run: Run): Promise<void> {
  const { network, k } = problem;
  const { graph } = network;
  // Names are given as strings, so that they compare equal to the ends of arcs.
  const [source, target] = [problem.source, problem.target].map((vertex) => graph.vertices.name(vertex));
  const instance = { graph, source, target, k };
  const step = (reported: ReportedStep = {}): void => {
    const { route, faults } = checkPath(instance, { edges: reported.edges ?? [] });
    const move = moveOf(reported);
    if (!route) move.message = `${move.message} (Its edges cannot be drawn. ${faults[0]})`.trim();
    run.stepAlong(route?.edges.map(({ index }) => index) ?? [], move);
  };

  const metered = new MeteredGraph(graph, run);
  let answer: Answer;
  try {
    answer = await method({ ...instance, graph: metered }, run.tracing ? step : undefined);
  } finally {
    metered.release();
  }
  run.stopClock();

  if (!isNone(answer)) {
    const { valid, faults, route } = verdictOn(instance, answer);
    if (valid && route) run.offerEdges(route.edges.map(({ index }) => index));
    else run.rejected = { faults, route };
  }
  const shortest = new Dijkstra(network, problem.source, "from");
  shortest.advance(Infinity);
  run.raiseBound(shortest.distance[problem.target]);
}
