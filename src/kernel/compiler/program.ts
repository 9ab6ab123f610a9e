// Sets up tslab's converter with the kernel's options, library and rewriting, and keeps what tslab does not return.
import { createRequire, SourceMap } from "node:module";
import { dirname, join } from "node:path";
import type TS from "typescript";
import { MISSING_LIBRARY } from "./library.js";
import { rewrite } from "./rewrite.js";
import { hooks, requireFromTslab, ts, tslab, type Converter } from "./tslab.js";

export const PLOT = "@observablehq/plot";

const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json;base64,(\S+)\s*$/;

type Builder = TS.EmitAndSemanticDiagnosticsBuilderProgram;

export interface Toolchain {
  converter: Converter;
  /** The program that the converter last looked at. */
  program(): TS.Program;
  /** A cell is compiled to a module, and that to a script. These lead back from the last script, step by step. */
  maps(): SourceMap[];
}

function optionsFrom(options: TS.CompilerOptions): TS.CompilerOptions {
  const nodeTypes = dirname(requireFromTslab.resolve("@types/node/package.json"));
  return {
    ...options,
    inlineSourceMap: true,
    lib: ["lib.es2023.d.ts"],
    // Other packages' types are read when a cell imports them, not while the kernel starts.
    types: ["node"],
    typeRoots: [...(options.typeRoots ?? []), dirname(nodeTypes)],
    paths: { [PLOT]: [join(dirname(createRequire(import.meta.url).resolve(PLOT)), "index.d.ts")] },
    pathsBasePath: process.cwd(),
  };
}

function addRewriting(builder: Builder): void {
  const { emit } = builder;
  builder.emit = (file, write, token, onlyTypes, transformers) => {
    const before = [rewrite(builder.getProgram().getTypeChecker())];
    return emit(file, write, token, onlyTypes, { ...transformers, before });
  };
}

/**
 * tslab allows the compiler one timer, and fails for good if a change to a nearby folder starts a second. That one
 * only has imports looked up again, which the next compilation does anyway.
 */
function dropSecondTimer(host: TS.WatchHost): void {
  const { setTimeout } = host;
  host.setTimeout = (callback, ms) => (callback.name.startsWith("invalidate") ? undefined : setTimeout?.(callback, ms));
}

export function createToolchain(): Toolchain {
  let builder: Builder;
  let maps: string[] = [];

  hooks.createWatchProgram = ((host: TS.WatchCompilerHostOfFilesAndCompilerOptions<Builder>) => {
    const { afterProgramCreate, readFile } = host;
    dropSecondTimer(host);
    host.options = optionsFrom(host.options);
    host.readFile = (file, encoding) => {
      const text = readFile(file, encoding);
      return file.endsWith("/lib.es2023.array.d.ts") ? text + MISSING_LIBRARY : text;
    };
    host.afterProgramCreate = (created) => {
      if (created !== builder) addRewriting(created);
      builder = created;
      afterProgramCreate?.(created);
    };
    return ts.createWatchProgram(host);
  }) as typeof ts.createWatchProgram;

  hooks.transpileModule = (code, options) => {
    const compilerOptions = { ...options.compilerOptions, sourceMap: true };
    const script = ts.transpileModule(code.replace(INLINE_MAP, ""), { ...options, compilerOptions });
    maps = [script.sourceMapText ?? "", Buffer.from(INLINE_MAP.exec(code)?.[1] ?? "", "base64").toString()];
    return { ...script, outputText: script.outputText.replace(/\/\/# sourceMappingURL=\S+\s*$/, "") };
  };

  return {
    converter: tslab.createConverter(),
    program: () => builder.getProgram(),
    maps: () => maps.map((map) => new SourceMap(JSON.parse(map))),
  };
}
