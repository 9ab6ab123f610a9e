// Runs notebook cells as tslab would: imports, top-level await, shared variables, and the last value printed.
import { setDisplay, show } from "kcsp/notebook";
import type { Output } from "kcsp/ipynb";
import type { Context } from "../shared/remote.ts";
import { CellOutput } from "./cell-output.ts";
import { compile } from "./compile.ts";
import { Planner, type Source } from "./plan.ts";
import { serve } from "../shared/serve.ts";

/** A cell starts, gives an output, or ends. */
export interface CellNews {
  id: string;
  output?: Output;
  ok?: boolean;
}

let output: CellOutput | undefined;
const raw = (mime: string, content: string): void => output?.display(mime, String(content));
const printer =
  (name: "stdout" | "stderr") =>
  (...values: unknown[]) =>
    output?.print(name, values);
const display = {
  raw,
  html: raw.bind(null, "text/html"),
  svg: raw.bind(null, "image/svg+xml"),
  text: raw.bind(null, "text/plain"),
};

const MODULES: Record<string, () => Promise<object>> = {
  kcsp: () => import("kcsp"),
  "kcsp/solver": () => import("kcsp/solver"),
  "kcsp/figures": () => import("kcsp/figures"),
  "kcsp/notebook": () => import("kcsp/notebook"),
  "kcsp/exercises": () => import("kcsp/exercises"),
  "kcsp/berlin": () => import("kcsp/berlin"),
  "@observablehq/plot": () => import("@observablehq/plot"),
  tslab: async () => ({ display }),
};

const scope: Record<string, unknown> = Object.create(null);
const planner = new Planner();
const AsyncFunction = (async () => undefined).constructor as FunctionConstructor;

async function bindImports(name: string, bindings: [local: string, exported: string][]): Promise<void> {
  if (!Object.hasOwn(MODULES, name)) {
    throw new Error(
      `"${name}" cannot be imported in the page, which has ${Object.keys(MODULES).join(", ")}. Download the notebook to use others.`,
    );
  }
  const module = (await MODULES[name]()) as Record<string, unknown>;
  for (const [local, exported] of bindings) {
    if (exported !== "*" && !(exported in module)) throw new Error(`"${name}" has no export called ${exported}.`);
    scope[local] = exported === "*" ? module : module[exported];
  }
}

const explained = (error: unknown): string =>
  error instanceof Error ? `${error.name}: ${error.message}` : `Uncaught ${String(error)}`;

async function runCell(cell: Source, tell: (news: CellNews) => void): Promise<boolean> {
  const printer = (output = new CellOutput((next) => tell({ id: cell.id, output: next })));
  try {
    const { code, declares } = compile(cell.source);
    planner.starting(cell, declares);
    for (const name of declares) scope[name] ??= undefined;
    const [last] = (await AsyncFunction("$scope", "$import", `with ($scope) {\n${code}\n}`)(scope, bindImports)) ?? [];
    if (last !== undefined && last !== null) printer.print("stdout", [last]);
    planner.succeeded(cell);
    printer.flush();
    return true;
  } catch (error) {
    printer.fail(explained(error));
    return false;
  }
}

export const handlers = {
  /** Runs the last of these cells. Returns the id of the cell that failed, if one did. */
  async run(cells: Source[], { tell }: Context<CellNews>): Promise<string | undefined> {
    for (const cell of planner.plan(cells)) {
      tell({ id: cell.id });
      const ok = await runCell(cell, tell);
      tell({ id: cell.id, ok });
      if (!ok) return cell.id;
    }
    return undefined;
  },
};

const [log, error] = [printer("stdout"), printer("stderr")];
Object.assign(console, {
  log,
  info: log,
  debug: log,
  dir: log,
  warn: error,
  error,
  table: (rows: unknown) => (Array.isArray(rows) ? show(rows) : log(rows)),
});
setDisplay(raw);
// An error in a timer or a forgotten promise belongs to the cell, not to the page.
self.addEventListener("error", (event) => (event.preventDefault(), output?.fail(explained(event.error))));
self.addEventListener("unhandledrejection", (event) => (event.preventDefault(), output?.fail(explained(event.reason))));
serve(handlers);
