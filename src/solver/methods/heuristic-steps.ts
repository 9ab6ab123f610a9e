import { counted } from "../../support/counted.js";
import type { Problem } from "../../graph/problem.js";
import { arcsFromRoot } from "./dijkstra.js";
import type { Run } from "../run.js";
import type { InnerState } from "../steps.js";

const short = (value: number): number => Number(value.toPrecision(10));

/** Puts the moves of one penalised Dijkstra run into words. */
export class HeuristicSteps {
  /** The label of each vertex that has one, and the vertices that are settled, by name. */
  private readonly labels = new Map<string, number>();
  private readonly done: string[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly via: Int32Array,
    private readonly penalty: number,
    private readonly run: Run,
  ) {
    this.labels.set(run.vertexName(problem.network, problem.source), 0);
    const message = `Start with λ = ${short(penalty)}.`;
    run.step(problem.network, [], { kind: "start", message, key: 0, penalty, ...this.state() });
  }

  settled(vertex: number): void {
    this.done.push(this.run.vertexName(this.problem.network, vertex));
  }

  relaxed(arc: number, isNew: boolean, label: number, rival: number): void {
    const { run, penalty } = this;
    const { network } = this.problem;
    const { graph, tail, head } = network;
    const [from, to] = [tail[arc], head[arc]].map((v) => run.vertexName(network, v));
    const { colour, cost } = graph.edge(network.edge[arc]);
    const free = colour === run.subdivision?.extraColour ? "it has no colour" : `${colour} is paid for`;
    const price = isNew ? `${colour} is new, so it costs ${cost} + λ` : `${free}, so it costs ${cost}`;
    const key = run.cost(label);
    const kept = label < rival;
    const outcome = kept
      ? `${to} gets ${short(key)}`
      : `${short(key)} does not beat ${short(run.cost(rival))} at ${to}`;
    const arcs = [...arcsFromRoot(network, this.via, tail[arc]), arc];
    const message = `${from} → ${to}: ${price}; ${outcome}.`;
    if (kept) this.labels.set(to, short(key));
    run.step(network, arcs, { kind: kept ? "extend" : "reject", message, key, penalty, ...this.state() });
  }

  arrived(colours: number, label: number): void {
    const { network, target, k } = this.problem;
    const fits = colours <= k;
    const extra = this.run.extraColours;
    this.run.step(network, arcsFromRoot(network, this.via, target), {
      kind: fits ? "solution" : "reject",
      message: `The target is settled with ${counted(colours - extra, "colour")}: ${fits ? "within" : "more than"} k = ${k - extra}.`,
      key: this.run.cost(label),
      penalty: this.penalty,
      ...this.state(),
    });
  }

  private state(): InnerState {
    const waiting = [...this.labels].filter(([name]) => !this.done.includes(name)).sort((a, b) => a[1] - b[1]);
    return {
      notes: Object.fromEntries(this.labels),
      groups: { settled: [...this.done] },
      tables: { Queue: waiting.map(([vertex, label]) => ({ vertex, label })) },
    };
  }
}
