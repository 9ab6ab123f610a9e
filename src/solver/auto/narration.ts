// Puts the moves of the two searches into words, with their inner state, for someone who is stepping through them.
import type { Network } from "../../graph/network.js";
import type { Run } from "../run.js";
import { colourSetText, type Move } from "../steps.js";
import type { Front } from "./front.js";
import type { Labels } from "./labels.js";
import type { Palette } from "./palette.js";
import type { Window } from "./window.js";

/** The colour search at one node of its tree. */
interface AtNode {
  readonly window: Window;
  readonly palette: Palette;
  readonly forward: Front;
  readonly backward: Front;
  readonly near: Front;
}

/** The colour search has arrived at a node. Of its `options` for the next colour, `children` are left to try. */
export function tellNode(tree: AtNode, children: number[], options: number, run: Run): void {
  const { network } = tree.window.problem;
  const { palette, forward, near } = tree;
  const end = near === forward ? "source" : "target";
  const next = run.colourNames(network, children);
  const [outcome, verdict] =
    children.length > 0
      ? [`branch at the ${end}`, `the ${end}'s front must go on by one of: ${next.join(", ") || "the edges with no colour"}`]
      : options > 0
        ? ["ruled out", "no next colour can lead to a path within k"]
        : palette.size === palette.k
          ? ["k colours", "no colour is left to take"]
          : ["dead end", "no new colour can lead to a cheaper path within k"];
  const state = stateOf(tree, outcome, run);
  const held = state.node?.choices.join(", ") || "no colour";
  const kind = children.length > 0 ? "branch" : "reject";
  run.step(network, forward.arcsTo(), { kind, message: `Holding ${held}: ${verdict}.`, ...state });
}

export function tellMeeting(tree: AtNode, arcs: number[], run: Run): void {
  const state = stateOf(tree, "the fronts meet", run);
  run.step(tree.window.problem.network, arcs, { kind: "solution", message: "The two fronts meet.", ...state });
}

function stateOf(tree: AtNode, outcome: string, run: Run): Pick<Move, "node" | "groups" | "notes"> {
  const { problem, toTarget } = tree.window;
  const { network } = problem;
  const { palette, forward, backward } = tree;
  const named = (front: Front): [string, number][] =>
    front.members().map(([vertex, weight]) => [run.vertexName(network, vertex), run.cost(weight)]);
  const [ahead, behind] = [named(forward), named(backward)];
  const bound = run.cost(toTarget.distance[problem.source] + forward.detour + backward.detour);
  return {
    node: { choices: run.colourNames(network, palette.taken.subarray(0, palette.size)), bound, outcome },
    groups: { "source's front": ahead.map(([name]) => name), "target's front": behind.map(([name]) => name) },
    notes: Object.fromEntries([
      ...behind.map(([name, cost]) => [name, `${cost} to go`]),
      ...ahead.map(([name, cost]) => [name, cost]),
    ]),
  };
}

/** Tells the label search's moves, each with the labels that are settled at the same vertex. */
export class LabelNarrator {
  private readonly settled = new Map<number, object[]>();

  constructor(
    private readonly network: Network,
    private readonly labels: Labels,
    private readonly slotOfColour: Int32Array,
  ) {}

  tell(label: number, vertex: number, kind: "settle" | "reject" | "solution", message: string, run: Run): void {
    const { network, labels } = this;
    const arcs = labels.arcsOf(label);
    if (kind === "solution") return run.step(network, arcs, { kind, message });
    const slots = labels.pool.subarray(labels.liveStart[label], labels.liveEnd[label]);
    const live = run.colourNames(network, Array.from(slots, (slot) => this.slotOfColour.indexOf(slot)));
    const spent = labels.count[label] - live.length - run.extraColours;
    const row = { cost: run.cost(labels.weight[label]), live: colourSetText(live), spent };
    const earlier = this.settled.get(vertex) ?? [];
    const tables = { "This label": [row], [`Settled at ${run.vertexName(network, vertex)} before`]: earlier };
    if (kind === "settle") this.settled.set(vertex, [...earlier, row]);
    run.step(network, arcs, { kind, message, tables });
  }
}
