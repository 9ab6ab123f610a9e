import type { PartialInstance } from "../graph/instance.js";
import { InputError } from "../support/errors.js";
import { frontier, METHODS, solve, type MethodName, type Result, type SolveOptions } from "../solver/index.js";
import { whyUnreachable } from "../solver/summary.js";
import type { Arguments, Command, Flag } from "./arguments.js";
import { loadInstance, READ_FLAGS } from "./files.js";
import { interruptibly, say, warn } from "./terminal.js";

const SOLVE_FLAGS: Record<string, Flag> = {
  method: { value: "M", help: METHODS.join(", ") },
  "time-limit": { value: "SECONDS", help: "stop then, with the best path so far" },
  "memory-limit": { value: "MB", help: "the method's memory budget (default 768)" },
  penalties: { value: "LIST", help: "the heuristic's values of λ, such as 0,2,6" },
  inequalities: { value: "LIST", help: "families to add to the MILP, such as cliques,18" },
  json: { help: "print the result as JSON, and nothing else" },
};

async function prepare(
  args: Arguments,
  needed: ("source" | "target" | "k")[],
): Promise<[PartialInstance, SolveOptions]> {
  const options = {
    method: args.text("method") as MethodName,
    timeLimit: args.number("time-limit"),
    memoryLimit: args.number("memory-limit"),
    penalties: args.numbers("penalties"),
    inequalities: args.list("inequalities"),
  };
  const [file] = args.expect(["FILE"]);
  const instance = await loadInstance(file, args);
  const missing = needed.filter((part) => instance[part] === undefined);
  const flags = missing.map((part) => (part === "k" ? "-k" : `--${part}`));
  if (missing.length > 0) throw new InputError(`${file} does not say what to solve. Give ${flags.join(" and ")}.`);
  return [instance, options];
}

function report(result: Result): string {
  const { status, cost, path, colours, lowerBound, stats } = result;
  const reason = whyUnreachable(result);
  const rows = {
    status: stats.stopped ? `${status} (stopped: ${stats.stopped})` : status,
    ...(reason && { reason }),
    ...(cost !== null && {
      cost,
      path: path.join(" → "),
      colours: `${colours.length}${colours.length ? `: ${colours.join(", ")}` : ""}`,
    }),
    ...((status === "feasible" || status === "unknown") && { "lower bound": Number(lowerBound.toPrecision(12)) }),
    method: `${stats.method}, ${stats.seconds.toFixed(3)} s`,
  };
  return Object.entries(rows)
    .map(([name, value]) => `${name.padEnd(12)}${value}`)
    .join("\n");
}

export const solveCommand: Command = {
  usage: "solve FILE",
  summary: "Find a cheapest path with at most k colours.",
  flags: { ...READ_FLAGS, ...SOLVE_FLAGS },
  async run(args) {
    const [instance, options] = await prepare(args, ["source", "target", "k"]);
    const result = await interruptibly((controls) => solve(instance, { ...options, ...controls }));
    if (args.has("json")) console.log(JSON.stringify(result));
    else say(report(result));
    return result.status === "unknown" ? 1 : 0;
  },
};

export const frontierCommand: Command = {
  usage: "frontier FILE",
  summary: "List the optimal cost at every k.",
  flags: solveCommand.flags,
  async run(args) {
    const [instance, options] = await prepare(args, ["source", "target"]);
    const found = await interruptibly((controls) => frontier(instance, { ...options, ...controls }));
    const lines = found.points.map(({ k, cost, path }) => `k = ${k}: cost ${cost}, ${path.join(" → ")}`);
    if (args.has("json")) console.log(JSON.stringify(found));
    else if (lines.length > 0 || found.complete) say(lines.join("\n") || "There is no path at any k.");
    if (!found.complete) warn(`Smaller values of k are not solved (${found.stopped ?? "the method gave no proof"}).`);
    for (const { k, lowerBound, best } of args.has("json") ? [] : (found.unproved ?? [])) {
      const most = best ? `at most ${best.cost}` : "no path found";
      warn(`k = ${k}: at least ${Number(lowerBound.toPrecision(12))}, ${most}`);
    }
    return found.complete ? 0 : 1;
  },
};
