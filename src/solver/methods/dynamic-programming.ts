// The dynamic programme of Ferone, Festa, Fugaro and Pastore (2021). A label is a path, summed up as
// (vertex, cost, colour set). It dominates another at its vertex if it costs no more and its set is a subset.
// Labels are taken in A* order, so the first to reach the target is optimal.
import type { Problem } from "../../graph/problem.js";
import { Dijkstra } from "./dijkstra.js";
import { Heap } from "../../support/heap.js";
import type { Run } from "../run.js";
import { colourSetText, type Step } from "../steps.js";

interface Label {
  vertex: number;
  cost: number;
  /** In ascending order. */
  colours: number[];
  arc: number;
  parent?: Label;
}

const LABEL_BYTES = 160;

function isSubset(small: number[], large: number[]): boolean {
  let matched = 0;
  for (let i = 0; i < large.length && matched < small.length; i++) {
    if (large[i] === small[matched]) matched++;
    else if (large[i] > small[matched]) return false;
  }
  return matched === small.length;
}

function withColour(colours: number[], colour: number): number[] {
  return colours.includes(colour) ? colours : colours.concat(colour).sort((a, b) => a - b);
}

function arcsOf(label: Label): number[] {
  const arcs: number[] = [];
  for (let at = label; at.parent; at = at.parent) arcs.push(at.arc);
  return arcs.reverse();
}

export async function dynamicProgramming({ network, source, target, k }: Problem, run: Run): Promise<void> {
  const { outStart, head, weight, colour } = network;
  const { distance: toTarget } = await new Dijkstra(network, target, "to").settle(run);
  const labels: Label[] = [];
  const settled = new Map<number, Label[]>();
  const queue = new Heap();
  let bytes = 0;

  const bound = (label: Label): number => label.cost + toTarget[label.vertex];
  function tell(label: Label, kind: Step["kind"], message: string): void {
    if (!run.tracing) return;
    const here = `Settled at ${run.vertexName(network, label.vertex)}`;
    const waiting = queue.entries().map(([key, index]) => ({ priority: run.cost(key), ...rowOf(labels[index]) }));
    const tables = { [here]: (settled.get(label.vertex) ?? []).map(rowOf), Queue: waiting };
    run.step(network, arcsOf(label), { kind, message, key: run.cost(bound(label)), tables });
  }
  function rowOf({ vertex, cost, colours }: Label): object {
    const names = colourSetText(run.colourNames(network, colours));
    return { vertex: run.vertexName(network, vertex), cost: run.cost(cost), colours: names };
  }
  function enqueue(label: Label): void {
    run.needs((bytes += LABEL_BYTES + 8 * label.colours.length));
    queue.push(bound(label), labels.push(label) - 1);
  }

  enqueue({ vertex: source, cost: 0, colours: [], arc: -1 });
  while (queue.least < Infinity) {
    run.raiseBound(queue.least);
    const label = labels[queue.pop()];
    const rivals = settled.get(label.vertex) ?? [];
    run.nodes++;
    if (run.tick(50 + rivals.length + label.colours.length)) await run.breathe();
    if (label.vertex === target) {
      tell(label, "solution", "The most promising label has reached the target, so it is optimal.");
      run.offer(network, arcsOf(label));
      break;
    }
    // The rivals left the queue earlier, so they cost no more.
    if (rivals.some((rival) => isSubset(rival.colours, label.colours))) {
      tell(label, "reject", "Dominated: a label here costs no more and has a subset of these colours.");
      continue;
    }
    rivals.push(label);
    settled.set(label.vertex, rivals);
    tell(label, "settle", "This label has the least cost plus distance to the target.");
    for (let arc = outStart[label.vertex]; arc < outStart[label.vertex + 1]; arc++) {
      if (run.tick(20 + label.colours.length)) await run.breathe();
      const colours = withColour(label.colours, colour[arc]);
      const next = { vertex: head[arc], cost: label.cost + weight[arc], colours, arc, parent: label };
      if (colours.length > k) tell(next, "reject", "This arc would add one colour too many.");
      else if (bound(next) < Infinity) {
        enqueue(next);
        tell(next, "extend", "The longer path is within k colours and joins the queue.");
        if (next.vertex === target && next.cost < run.upper) run.offer(network, arcsOf(next));
      }
    }
  }
  run.exhausted();
}
