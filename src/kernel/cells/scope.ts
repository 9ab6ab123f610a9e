// The variables that cells share, and the packages that they see.
import { createRequire } from "node:module";
import { format } from "node:util";
import { runInThisContext } from "node:vm";
import type { Bundle } from "../../notebook/host.js";
import type { Compiler } from "../compiler/compiler.js";
import { PLOT } from "../compiler/program.js";
import type { SharedState } from "../threads.js";

export type Variables = Record<string, unknown>;

export class Scope {
  readonly variables: Variables = Object.create(null);
  private readonly require: NodeJS.Require;
  /** The packages that the current cell has asked for. */
  private readonly asked = new Set<string>();

  constructor(
    private readonly compiler: Compiler,
    private readonly state: SharedState,
    private readonly timers: Record<string, object>,
  ) {
    const load = (name: string): unknown =>
      name === PLOT ? this.fromKcsp("figures", "Plot") : this.loading(name, () => compiler.require(name));
    this.require = Object.assign(load, compiler.require);
  }

  /** Runs a compiled cell, under a file name that its stack frames will carry. */
  async run(script: string, filename: string): Promise<void> {
    this.asked.clear();
    const parameters = ["exports", "require", ...Object.keys(this.timers)].join(", ");
    const wrapped = `(function (${parameters}) { return (async function () {\n${script}\n})(); })`;
    const start = runInThisContext(wrapped, { filename, lineOffset: -1 });
    await start(this.variables, this.require, ...Object.values(this.timers));
  }

  /** How the value of a cell's last line is shown: as a picture if it has one, else as `console.log` would. */
  present(value: unknown): Bundle | undefined {
    if (value === undefined || value === null) return undefined;
    // The plotting library is slow to load, so it is not asked about what cannot be a picture.
    const mayBePicture = typeof value === "object" && (!Array.isArray(value) || Symbol.for("kcsp.show") in value);
    const bundleOf = mayBePicture ? this.fromKcsp<(value: unknown) => Bundle>("notebook", "bundleOf") : undefined;
    return bundleOf?.(value) ?? { "text/plain": format(value) };
  }

  /** Puts the variables back as they were. */
  restore(earlier: Variables): void {
    for (const name of Object.keys(this.variables))
      if (!Object.hasOwn(earlier, name)) Reflect.deleteProperty(this.variables, name);
    Object.assign(this.variables, earlier);
  }

  /**
   * A package that was half loaded when an interrupt came would stay broken, so an interrupt waits for it. It waits
   * only for a cell's first request of each package, or a loop of requests could never be stopped.
   */
  private loading<T>(name: string, load: () => T): T {
    if (this.asked.has(name)) return load();
    this.asked.add(name);
    return this.state.shield(load);
  }

  /** From the copy of kcsp that cells import, whose classes their values have, or else from the kernel's. */
  private fromKcsp<T>(entry: string, name: string): T {
    return this.loading(`kcsp/${entry}`, () => {
      try {
        const found = this.compiler.require(`kcsp/${entry}`)[name];
        if (found) return found;
      } catch {
        // The notebook's folder has no kcsp.
      }
      return createRequire(import.meta.url)(`../../${entry}/index.js`)[name];
    });
  }
}
