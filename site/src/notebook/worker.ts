// Runs notebook cells as the kernel would: imports, top-level await, shared variables, and the last value shown.
import { CONTROLS_MIME, type ControlsData, type Frame, type Render, type Setting } from "kcsp/controls";
import { setHost, show, type Bundle } from "kcsp/notebook";
import { watchRuns } from "kcsp/solver";
import type { Context } from "../shared/remote.ts";
import { serve } from "../shared/serve.ts";
import { CellRun, type News } from "./run/cell-run.ts";
import { linkCells, type Linked, type Source } from "./run/dependencies.ts";
import { FileSystem } from "./run/file-system.ts";
import { moduleLoader, type Module } from "./run/modules.ts";
import { Planner } from "./run/plan.ts";
import { Scope } from "./run/scope.ts";
import { revisionOf, type Folder } from "./work/files.ts";

/** The cell that is running, if one is. */
let current: CellRun | undefined;
/** Each cell's last run. */
const runs = new Map<string, CellRun>();
const renders: Render[] = [];
const planner = new Planner();
const files = new FileSystem();

function display(bundle: Bundle): void {
  const controls = bundle[CONTROLS_MIME] as ControlsData | undefined;
  if (controls) current?.renders.push(renders[Number(controls.live)]);
  current?.output.display(bundle);
}

/** The module with a `check` that also tells the page of a right answer. */
function reportingSolved(module: Module): Module {
  const { check } = module;
  if (typeof check !== "function") return module;
  const reporting = async (exercise: string, ...rest: unknown[]): Promise<unknown> => {
    const [run, before] = [current, current?.output.correctVerdicts];
    const value = await check(exercise, ...rest);
    if (run && run.output.correctVerdicts !== before) run.tell({ id: run.cell.id, kind: "solved", exercise });
    return value;
  };
  return { ...module, check: reporting };
}

const cancellable =
  (start: (...given: never[]) => unknown) =>
  (...given: never[]): unknown => {
    const timer = start(...given);
    current?.timers.push(Number(timer));
    return timer;
  };

const load = moduleLoader(files, display);
const scope = new Scope({ setTimeout: cancellable(setTimeout), setInterval: cancellable(setInterval) }, async (name) =>
  reportingSolved(await load(name)),
);

export const handlers = {
  /** Runs the target after the cells that it needs. Returns the id of a cell whose failure kept it from running. */
  async run(input: { cells: Source[]; target: string }, { tell }: Context<News>): Promise<string | undefined> {
    const cells = linkCells(input.cells, revisionOf(files.folder));
    const target = cells.find(({ id }) => id === input.target);
    if (!target) return undefined;
    scope.keepOnly(new Set(cells.flatMap(({ declares }) => [...declares])));
    /** For each cell: the variables that it left unset by failing, and the id of the cell at fault. */
    const gaps = new Map<Linked, { unset: string[]; culprit: string }>();
    for (const cell of planner.plan(target, cells)) {
      const { id } = cell;
      const [gap] = [...cell.needs].flatMap(([name, [declarer]]) => {
        const found = gaps.get(declarer);
        return found?.unset.includes(name) ? [found] : [];
      });
      if (gap) {
        if (cell === target) return gap.culprit;
        gaps.set(cell, { unset: [...cell.declares], culprit: gap.culprit });
        continue;
      }
      const run = (current = new CellRun(cell, cells, tell));
      runs.set(id, run);
      tell({ id, kind: "start", stamp: cell.stamp });
      const ending = await run.perform(scope);
      current = undefined;
      const unset = [...cell.declares].filter((name) => !run.trail.set.has(name));
      gaps.set(cell, { unset, culprit: id });
      planner.ran(cell, cells, unset);
      tell({ id, kind: "end", ending, places: run.places });
      if (ending === "stopped") break;
    }
    return undefined;
  },

  stop: (): void => current?.stop(),

  setFiles: (folder: Folder): void => void (files.folder = folder),

  /** Draws frames for a cell's controls. Undefined if the cell has not run in this worker. */
  async render(input: { id: string; index: number; settings: Setting[] }): Promise<Frame[] | undefined> {
    return runs.get(input.id)?.renders[input.index]?.(input.settings);
  },
};

const printer =
  (name: "stdout" | "stderr") =>
  (...values: unknown[]): void =>
    current?.output.print(name, values);
const [log, error] = [printer("stdout"), printer("stderr")];
const table = (rows: unknown): void => (Array.isArray(rows) ? show(rows) : log(rows));
Object.assign(console, { log, info: log, debug: log, dir: log, warn: error, error, table });

setHost({
  display,
  live: (render) => String(renders.push(render) - 1),
  waitFor: (work) => void current?.unfinished.push(work),
});
watchRuns(() => current?.watcher());
files.onWrite = (name, file) => current?.tell({ id: current.cell.id, kind: "file", name, file });

// An error in a timer or a forgotten promise belongs to the cell, not to the page.
self.addEventListener("error", (event) => (event.preventDefault(), current?.report(event.error)));
self.addEventListener("unhandledrejection", (event) => (event.preventDefault(), current?.report(event.reason)));
serve(handlers);
