// Runs one cell at a time, to its end, its error or an interrupt.
import { claim } from "../../notebook/claim.js";
import type { Bundle } from "../../notebook/host.js";
import { watchRuns } from "../../solver/watcher.js";
import { CompileError, type Compiled, type Compiler } from "../compiler/compiler.js";
import type { Failure } from "../messages.js";
import { RUNTIME, type SharedState } from "../threads.js";
import { Activity, Interrupted } from "./activity.js";
import type { Outlet } from "./outlet.js";
import { Runtime } from "./runtime.js";
import { Scope } from "./scope.js";
import { compileFailure, Sources, type Source } from "./traceback.js";

export interface Outcome {
  result?: Bundle;
  failure?: Failure;
}

/** Long enough for every solve to notice its signal and hand in its best path. */
const WIND_DOWN_MS = 60;
/** Enough to reach a cell's frames from deep in a package. */
const STACK_FRAMES = 100;
const CLAIM_TYPE = "declare function claim(actual: unknown, expected?: unknown, tolerance?: number): void;";

export class Runner {
  /** Resolves when no interrupt is winding down. A cell must wait for it, or be taken for the interrupted one. */
  rested = Promise.resolve();
  private rest?: () => void;
  private endCell?: () => void;
  private readonly runtime: Runtime;
  private readonly scope: Scope;
  private readonly sources = new Sources();

  constructor(
    private readonly compiler: Compiler,
    private readonly outlet: Outlet,
    private readonly state: SharedState,
  ) {
    this.runtime = new Runtime(new Activity(outlet, state));
    this.scope = new Scope(compiler, state, this.runtime.timers);
    Object.defineProperty(globalThis, RUNTIME, { value: this.runtime });
    Error.stackTraceLimit = STACK_FRAMES;
    watchRuns(() => this.runtime.activity.watcher());
    process.on("uncaughtException", (error) => this.reportStray(error));
    process.on("unhandledRejection", (error) => this.reportStray(error));
  }

  /** Stops the running cell, or else whatever the last one left going. */
  interrupt(): void {
    if (!this.state.pending) return;
    this.runtime.activity.stop();
    if (!this.rest) this.rested = new Promise((resolve) => (this.rest = resolve));
    setTimeout(() => {
      // If the wire thread is using force, it asks again afterwards.
      if (!this.state.move("asked", "calm")) return;
      this.outlet.muted = false;
      this.runtime.activity = new Activity(this.outlet, this.state);
      this.endCell?.();
      this.rest?.();
      this.rest = undefined;
    }, WIND_DOWN_MS);
  }

  async run(code: string, label: string): Promise<Outcome> {
    const source = { code, label };
    let compiled: Compiled | undefined;
    try {
      compiled = this.state.shield(() => this.compiler.compile(code));
    } catch (error) {
      return { failure: error instanceof CompileError ? compileFailure(error, source) : this.sources.failure(error) };
    }
    if (!compiled) return {};
    const { variables } = this.scope;
    const earlier = { ...variables };
    const outcome = await this.perform(compiled, source);
    const isUnset = (name: string): boolean =>
      Object.hasOwn(earlier, name) ? Object.is(variables[name], earlier[name]) : !(name in variables);
    this.compiler.declare(compiled.declarations, outcome.failure ? compiled.names.filter(isUnset) : []);
    if (compiled.resultName) Reflect.deleteProperty(variables, compiled.resultName);
    return outcome;
  }

  /** Runs a cell's checks, with `claim` in scope. What they declare is then forgotten. */
  async runChecks(code: string): Promise<Outcome> {
    const [{ declarations }, earlier] = [this.compiler, { ...this.scope.variables }];
    this.compiler.redeclare("claim", CLAIM_TYPE);
    this.scope.variables.claim = claim;
    const outcome = await this.run(code, "Checks");
    this.compiler.declare(declarations);
    this.scope.restore(earlier);
    return outcome;
  }

  private async perform(compiled: Compiled, source: Source): Promise<Outcome> {
    const activity = (this.runtime.activity = new Activity(this.outlet, this.state));
    const failed = (error: unknown): Outcome => ({
      failure: this.sources.failure(error, { source, line: activity.line }),
    });
    const evaluate = async (): Promise<Outcome> => {
      await this.scope.run(compiled.script, this.sources.add(source, compiled));
      return { result: this.scope.present(compiled.resultName && this.scope.variables[compiled.resultName]) };
    };
    // Force ends every function on the stack and drops the promise callbacks that are due. So the cell starts, and
    // is declared over, in turns of their own. While an interrupt is pending, only `interrupt` ends the wait.
    const outcome = await new Promise<Outcome | undefined>((resolve) => {
      this.endCell = () => resolve(undefined);
      setImmediate(async () => {
        if (this.state.pending || activity.stopped) return;
        const finished = await evaluate().catch(failed);
        setImmediate(() => this.state.pending || activity.stopped || resolve(finished));
      });
    });
    activity.progress.close(!outcome);
    return outcome ?? failed(activity.forced ?? new Interrupted());
  }

  /** An error in a timer, or in a promise that nothing waits for. */
  private reportStray(error: unknown): void {
    if (error instanceof Interrupted) return;
    this.outlet.write("stderr", `Uncaught ${this.sources.failure(error).traceback.join("\n")}\n`);
  }
}
