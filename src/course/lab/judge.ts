// Whether an answer is right for an instance. The truth comes from trying every simple path.
import { checkPath, type Instance, type Route } from "../../graph/index.js";
import { simplePaths } from "../../solver/methods/brute-force.js";
import type { Claim } from "../../graph/check.js";
import { counted } from "../../support/counted.js";
import { quote } from "../../support/errors.js";
import type { Fault } from "./search.js";

/** What a judge of your own is told, besides the answer and the instance. */
export interface Facts {
  /** The best path that is allowed, or null. */
  optimum: Route | null;
  /** Every simple path from source to target, allowed or not. */
  paths: Route[];
}

/** The paths that are drawn with a fault. */
export interface PathsShown {
  /** The path at fault, if there is one that can be followed. */
  route?: Route;
  /** The second path, if the answer is a pair. */
  backup?: Route;
  /** The best path, or null if none is feasible. */
  optimum?: Route | null;
  /** The second path of the best pair. */
  optimumBackup?: Route;
}

/** What is wrong, as a sentence, or with a `kind` that shrinking must keep and paths to draw. Nothing if all is well. */
export type Objection = string | ({ message: string; kind?: string } & PathsShown) | null | undefined | false;

/** What counts as a right answer, where that is not the cheapest path within k colours. */
export interface Rules {
  /** Allows a dearer path, or none. */
  heuristic?: boolean;
  /** Which paths are allowed, in place of those within k colours. */
  allows?: (route: Route, instance: Instance) => boolean;
  /** What a path costs, in place of the sum of its edges. */
  costOf?: (route: Route, instance: Instance) => number;
  /** The right value, or null. The answer is that value, or a path of that cost. */
  expected?: (instance: Instance) => number | null | Promise<number | null>;
  /** Judges the answer in place of all the above. */
  // The answer is whatever the reader's function returns, and a judge written in a cell must be able to use it.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  judge?: (answer: any, instance: Instance, facts: Facts) => Objection | Promise<Objection>;
}

export type PathFault = Fault & PathsShown;

const TOLERANCE = 1e-6;
const near = (a: number, b: number): boolean => a === b || Math.abs(a - b) <= TOLERANCE;

export const spelt = ({ path }: Route): string => path.join(" → ");

const costIn = (rules: Rules, route: Route, instance: Instance): number =>
  rules.costOf?.(route, instance) ?? route.cost;

const isAllowed = (rules: Rules, route: Route, instance: Instance): boolean =>
  rules.allows ? rules.allows(route, instance) : route.colours.length <= instance.k;

export function factsOf(instance: Instance, rules: Rules): Facts {
  const paths = [...simplePaths(instance)];
  const allowed = paths.filter((route) => isAllowed(rules, route, instance));
  allowed.sort((a, b) => costIn(rules, a, instance) - costIn(rules, b, instance));
  return { optimum: allowed[0] ?? null, paths };
}

/** Whether k may have a say in the right answer. It has none if the paths are allowed and priced alike at any k. */
export function heedsK(instance: Instance, rules: Rules): boolean {
  if (!rules.allows || rules.judge || rules.expected) return true;
  const paths = [...simplePaths(instance)];
  const verdictsAt = (k: number): string => {
    const changed = { ...instance, k };
    return paths.map((route) => isAllowed(rules, route, changed) && costIn(rules, route, changed)).join();
  };
  const ample = instance.graph.edgeCount + instance.graph.colourCount;
  return [0, ample].some((k) => verdictsAt(k) !== verdictsAt(instance.k));
}

/** The simple path from source to target that an answer names, null if it names none, or what is wrong with it. */
function read(answer: unknown, instance: Instance): Route | null | PathFault {
  const { path, edges, cost } = (answer ?? {}) as Partial<Record<string, unknown>>;
  if (answer === null || answer === undefined || cost === null) return null;
  if (!Array.isArray(answer) && !Array.isArray(edges ?? path)) {
    const given = typeof answer === "object" ? "an object with no path or edges" : quote(answer);
    return { kind: "junk", message: `Your function returns ${given}, not the arcs of a path in a list, or null.` };
  }
  const claim = Array.isArray(answer) && answer.length === 0 ? { edges: [] } : (answer as Claim);
  const { faults, route } = checkPath({ ...instance, k: instance.graph.colourCount }, claim);
  if (route && faults.length === 0) return route;
  return { kind: "not-a-path", message: `Your answer is not a path from source to target. ${faults.join(" ")}`, route };
}

function againstValue(value: number | null, expected: number | null, route?: Route): PathFault | undefined {
  if (value === null || expected === null ? value === expected : near(value, expected)) return undefined;
  const given = route ? `${spelt(route)}, of cost ${value}` : (value ?? "nothing");
  const message = `Your function gives ${given}, where ${expected ?? "nothing"} is expected.`;
  return { kind: value === null ? "missed" : "unexpected", message, route };
}

function againstOptimum(route: Route | null, instance: Instance, rules: Rules): PathFault | undefined {
  const { optimum } = factsOf(instance, rules);
  const cost = (path: Route): number => costIn(rules, path, instance);
  const told = (path: Route): string =>
    `${spelt(path)} (${path.edges.map(({ colour }) => colour || "no colour").join(", ") || "no edges"})`;
  if (route && !isAllowed(rules, route, instance)) {
    const why = rules.allows
      ? "is not allowed"
      : `uses ${counted(route.colours.length, "colour")}, but k is ${instance.k}`;
    const truth = optimum ? `The optimum is ${told(optimum)}.` : "No path is feasible.";
    return { kind: "infeasible", message: `Your path ${told(route)} ${why}. ${truth}`, route, optimum };
  }
  if (rules.heuristic || !optimum || (route && near(cost(route), cost(optimum)))) return undefined;
  const better = `${told(optimum)} is feasible and costs ${cost(optimum)}`;
  return route
    ? { kind: "dearer", message: `Your path ${told(route)} costs ${cost(route)}, but ${better}.`, route, optimum }
    : { kind: "missed", message: `Your function finds no path, but ${better}.`, optimum };
}

export async function judged(answer: unknown, instance: Instance, rules: Rules): Promise<PathFault | undefined> {
  if (rules.judge) {
    const objection = await rules.judge(answer, instance, factsOf(instance, rules));
    if (!objection) return undefined;
    const fault = typeof objection === "string" ? { message: objection } : objection;
    return { ...fault, kind: fault.kind ?? "judged" };
  }
  if (rules.expected && typeof answer === "number") return againstValue(answer, await rules.expected(instance));
  const route = read(answer, instance);
  if (route && "kind" in route) return rules.expected ? route : { ...route, optimum: factsOf(instance, rules).optimum };
  if (!rules.expected) return againstOptimum(route, instance, rules);
  return againstValue(route && costIn(rules, route, instance), await rules.expected(instance), route ?? undefined);
}
