// The variables that all cells share, and the running of one cell's code among them.
import { compile } from "./compile.ts";
import type { Source } from "./dependencies.ts";
import type { Module } from "./modules.ts";
import { evaluatorFor } from "./places.ts";

/** How far a cell has got. */
export interface Trail {
  line: number;
  set: Set<string>;
}

type Piece = (
  scope: object,
  at: (line: number) => void,
  set: (names: string[]) => void,
) => Promise<unknown[] | undefined>;

export class Scope {
  private readonly variables: Record<string, unknown>;

  /** `globals` take the place of the worker's, for cells only. */
  constructor(
    globals: object,
    private readonly load: (name: string) => Promise<Module>,
  ) {
    this.variables = Object.create(Object.assign(Object.create(null), globals));
  }

  /** Removes the variables that no cell declares any more. */
  keepOnly(names: Set<string>): void {
    for (const name of Object.keys(this.variables)) if (!names.has(name)) Reflect.deleteProperty(this.variables, name);
  }

  /** Gives the value of the cell's last line, in a list so that a promise stays one. */
  async run({ id, source }: Source, trail: Trail): Promise<unknown[]> {
    const { imports, pieces, declares } = compile(source);
    const added = declares.filter((name) => !Object.hasOwn(this.variables, name));
    const at = (line: number): void => void (trail.line = line);
    const set = (names: string[]): void => names.forEach((name) => trail.set.add(name));
    for (const name of added) this.variables[name] = undefined;
    try {
      for (const { module: name, line, bindings } of imports) {
        at(line);
        const module = await this.load(name);
        for (const { local, exported } of bindings) {
          if (exported !== "*" && !(exported in module)) throw new Error(`"${name}" has no export called ${exported}.`);
          this.variables[local] = exported === "*" ? module : module[exported];
          set([local]);
        }
      }
      const evaluate = evaluatorFor(id, source);
      let last: unknown[] | undefined;
      for (const piece of pieces) {
        const code = `(function ($scope, $at, $set) { with ($scope) return (async () => { "use strict"; ${piece}\n})(); })`;
        last = await (evaluate(code) as Piece)(this.variables, at, set);
      }
      return last ?? [];
    } finally {
      for (const name of added) if (!trail.set.has(name)) Reflect.deleteProperty(this.variables, name);
    }
  }
}
