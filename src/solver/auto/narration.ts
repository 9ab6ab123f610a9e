// Puts the moves of the searches into words, with their inner state, for someone who is stepping through them.
import type { Network } from "../../graph/network.js";
import type { Run } from "../run.js";
import { colourSetText, type Move } from "../steps.js";
import type { Front } from "./front.js";
import type { Labels } from "./labels.js";
import { EXCLUDED, type Palette } from "./palette.js";
import type { Window } from "./window.js";

/** The colour search at one node of its tree. */
interface AtNode {
  readonly window: Window;
  readonly palette: Palette;
  readonly forward: Front;
  readonly backward: Front;
  readonly near: Front;
  readonly committed: boolean;
}

/** The colour search has arrived at a node. Of its `options` for the next colour, `children` are left to try. */
export function tellNode(tree: AtNode, children: number[], options: number, run: Run): void {
  const { network } = tree.window.problem;
  const [outcome, verdict] = children.length > 0 ? branching(tree, children, options, run) : ending(tree, options);
  const state = stateOf(tree, outcome, run);
  const held = state.node?.choices.join(", ") || "no colour";
  const excluded = run.colourNames(
    network,
    [...tree.palette.state.keys()].filter((colour) => tree.palette.state[colour] === EXCLUDED),
  );
  const without = excluded.length > 0 ? `, with ${excluded.join(", ")} excluded` : "";
  const kind = children.length > 0 ? "branch" : "reject";
  run.step(network, tree.forward.arcsTo(), { kind, message: `Holding ${held}${without}: ${verdict}.`, ...state });
}

/** What becomes of a node: in a few words for the tree, and in a clause for the message. */
type Verdict = [outcome: string, clause: string];

function branching(tree: AtNode, children: number[], options: number, run: Run): Verdict {
  const end = tree.near === tree.forward ? "source" : "target";
  const next = run.colourNames(tree.window.problem.network, children).join(" or ") || "the edges with no colour";
  const ruledOut = options > children.length ? ", as its other exits are ruled out" : "";
  const commitment = tree.committed ? ". Each child commits to its exits" : "";
  return [`branch at the ${end}`, `the ${end}'s front must go on by ${next}${ruledOut}${commitment}`];
}

function ending({ palette, forward, backward }: AtNode, options: number): Verdict {
  if (options > 0) return ["ruled out", "no next colour can lead to a cheaper path within k"];
  const met = forward.members().some(([vertex]) => backward.at[vertex] >= 0);
  if (palette.size === palette.k) return [met ? "the fronts meet" : "k colours", "no colour is left to take"];
  return [met ? "the fronts meet" : "dead end", "no new colour can lead to a cheaper path within k"];
}

export function tellMeeting(tree: AtNode, arcs: number[], run: Run): void {
  const { network } = tree.window.problem;
  const message = `The two fronts meet, at a cost of ${costOf(network, arcs, run)}.`;
  run.step(network, arcs, { kind: "solution", message, ...stateOf(tree, "the fronts meet", run) });
}

export function tellJoin(network: Network, arcs: number[], vertex: number, run: Run): void {
  const message = `Two halves join at ${run.vertexName(network, vertex)}, at a cost of ${costOf(network, arcs, run)}.`;
  run.step(network, arcs, { kind: "solution", message });
}

const costOf = ({ weight }: Network, arcs: number[], run: Run): number =>
  run.cost(arcs.reduce((sum, arc) => sum + weight[arc], 0));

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
    const live = run.colourNames(
      network,
      Array.from(slots, (slot) => this.slotOfColour.indexOf(slot)),
    );
    const spent = labels.count[label] - live.length - run.extraColours;
    const row = { cost: run.cost(labels.weight[label]), live: colourSetText(live), spent };
    const earlier = this.settled.get(vertex) ?? [];
    const tables = { "This label": [row], [`Settled at ${run.vertexName(network, vertex)} before`]: earlier };
    if (kind === "settle") this.settled.set(vertex, [...earlier, row]);
    run.step(network, arcs, { kind, message, tables });
  }
}
