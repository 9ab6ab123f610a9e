// Gathers the type declarations that cells can see. This runs when the site is built.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { compilerOptions } from "./compiler-options.ts";
import { PAGE_MODULES } from "./page-modules.ts";
import type { Files } from "./types.ts";

/** The files that these packages' entry points need, at the paths at which TypeScript will look for them. */
export function collectDeclarations(): Files {
  const { resolve } = createRequire(join(process.cwd(), "index.js"));
  const kcsp = dirname(resolve("kcsp/package.json"));
  const plot = join(dirname(resolve("@observablehq/plot")), "..");
  const manifestOf = (folder: string): string => readFileSync(join(folder, "package.json"), "utf8");
  const exported: { types?: string }[] = Object.values(JSON.parse(manifestOf(kcsp)).exports);
  const entries = [
    ...exported.flatMap(({ types }) => (types ? [join(kcsp, types)] : [])),
    join(plot, JSON.parse(manifestOf(plot)).types),
  ];
  // Any other package is left out, and its types count as `any`. The largest is d3, which Plot barely mentions.
  const servedAt = new Map([
    [dirname(resolve("typescript")), ""],
    [join(kcsp, "dist"), "/node_modules/kcsp/dist"],
    [plot, "/node_modules/@observablehq/plot"],
  ]);
  const files: Files = {
    "/page-modules.d.ts": PAGE_MODULES,
    "/node_modules/kcsp/package.json": manifestOf(kcsp),
    "/node_modules/@observablehq/plot/package.json": manifestOf(plot),
  };
  for (const { fileName, text } of ts.createProgram(entries, compilerOptions(ts)).getSourceFiles()) {
    for (const [folder, address] of servedAt) {
      const path = relative(folder, fileName).replaceAll(sep, "/");
      if (!path.startsWith("..")) files[`${address}/${path}`] = text;
    }
  }
  return files;
}
