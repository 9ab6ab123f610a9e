// The graph as a file, a figure or the content of a link.
import type { FormatName, WriteFormat } from "kcsp";
import type { Figure } from "kcsp/figures";
import * as kcsp from "kcsp/solver";
import type { Bulk, PlaygroundState, Sketch } from "../work/state.ts";
import { graphOf, instanceOf, optionsOf } from "./graphs.ts";

interface Shown {
  state: PlaygroundState;
  route?: kcsp.Route;
}

const MOST_LINKED_EDGES = 150_000;

export async function figure({ state, route }: Shown): Promise<Figure | undefined> {
  return (await import("kcsp/figures")).drawAny(await instanceOf(state), route);
}

/** A large graph in kcsp's JSON format, for a link. */
export async function whole(bulk: Bulk): Promise<Pick<Sketch, "edges">> {
  const graph = await graphOf(bulk);
  if (graph.edgeCount > MOST_LINKED_EDGES)
    throw new kcsp.InputError("This graph is too large for a link. Export it as JSON instead.");
  return JSON.parse((await import("kcsp")).writeInstance({ graph }));
}

export async function exported(input: Shown & { format: string }): Promise<{ text: string; lost: string[] }> {
  const instance = await instanceOf(input.state);
  const { method } = input.state.settings;
  const { inequalities } = optionsOf(input.state.settings);
  const { FORMAT_TABLE, writeInstance, lostInWriting } = await import("kcsp");
  const { writtenBy } = FORMAT_TABLE[input.format as FormatName];
  if (writtenBy === "writeLp") return { text: await kcsp.writeLp(instance, { inequalities }), lost: [] };
  if (writtenBy === "drawGraph") {
    const drawn = await figure(input);
    if (!drawn) throw new kcsp.InputError(`${instance.graph}: too large for a figure.`);
    return { text: drawn.svg, lost: [] };
  }
  const format = input.format as WriteFormat;
  return {
    text: writeInstance(instance, format, { path: input.route, method }),
    lost: lostInWriting(instance, format),
  };
}
