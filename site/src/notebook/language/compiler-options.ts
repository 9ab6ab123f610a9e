import type TS from "typescript";

/** The compiler is handed round as a value, because the page fetches it apart from the site's own scripts. */
export type Compiler = typeof TS;

/** As lenient as tslab. A worker's library stands in for Node's `console`, timers, `fetch` and the like. */
export const compilerOptions = (ts: Compiler): TS.CompilerOptions => ({
  strict: false,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts", "lib.webworker.d.ts", "lib.webworker.iterable.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  esModuleInterop: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  types: [],
});
