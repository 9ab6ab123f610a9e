// Checks and compiles cells with tslab, and remembers the types of what they declare.
import type { SourceMap, SourceMapping } from "node:module";
import type TS from "typescript";
import { RUNTIME } from "../threads.js";
import { declarationsOf } from "./declarations.js";
import { createToolchain } from "./program.js";
import { CELL_FILE, PREFIX, ts, tslab, type Converted, type Diagnostic } from "./tslab.js";

/** Both count from 0. */
export interface Place {
  line: number;
  character: number;
}

export interface Compiled {
  /** The body of a function of `exports`, which holds every cell's variables, and `require`. */
  script: string;
  /** The variables that it declares. */
  names: string[];
  /** The variable that gets the last line's value. */
  resultName?: string;
  /** The types of all variables, once it has run to its end. */
  declarations: string;
  /** The place in the cell that a place in the script comes from. */
  origin(place: Place): Place | undefined;
}

/** A cell that is not run at all. */
export class CompileError extends Error {
  constructor(
    override readonly name: "SyntaxError" | "TypeScriptError",
    readonly diagnostics: Diagnostic[],
  ) {
    super(diagnostics[0].messageText);
  }
}

/** The script opens by clearing its variables, which would lose their earlier values if it then failed. */
const CLEARING = /^(exports\.[^\s=]+ = )+void 0;$/;
const DEFINING = /^Object\.defineProperty(?=\(exports, ")/gm;

export function syntaxFaults(code: string): Diagnostic[] {
  const file = ts.createSourceFile(CELL_FILE, PREFIX + code, ts.ScriptTarget.Latest);
  const { parseDiagnostics } = file as unknown as { parseDiagnostics: TS.DiagnosticWithLocation[] };
  return parseDiagnostics.map(({ start, messageText }) => {
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    return { start: { line: line - 1, character }, messageText: ts.flattenDiagnosticMessageText(messageText, "\n") };
  });
}

function originIn(maps: SourceMap[], { line, character }: Place): Place | undefined {
  for (const map of maps) {
    const entry = map.findEntry(line, character) as SourceMapping;
    if (entry.generatedLine !== line) return undefined;
    [line, character] = [entry.originalLine, entry.originalColumn];
  }
  return { line: line - 1, character };
}

/** Every line and column stays where it is, so that the source maps still hold. */
function prepared(output: string): Pick<Compiled, "script" | "names"> {
  const lines = output.replace(DEFINING, (text) => `${RUNTIME}.define`.padEnd(text.length)).split("\n");
  const names: string[] = [];
  for (let i = lines.findIndex((line) => CLEARING.test(line)); CLEARING.test(lines[i] ?? ""); i++) {
    names.push(...Array.from(lines[i].matchAll(/exports\.(\S+)/g), ([, name]) => name));
    lines[i] = "";
  }
  return { script: lines.join("\n"), names };
}

export class Compiler {
  /** The types of the variables that cells have set, as the text of a .d.ts file. */
  declarations = "";
  readonly tools = createToolchain();
  /** Loads packages, and the local TypeScript files that cells import. */
  readonly require: NodeJS.Require;
  private readonly registerFiles: (sideOutputs: Converted["sideOutputs"]) => void;

  constructor() {
    // tslab's executor runs no cell here. It is only shown the compiled local files, which its `require` serves.
    const node = { convert: (): Converted => ({ diagnostics: [] }) };
    const executor = tslab.createExecutor(process.cwd(), { node }, console);
    this.require = (globalThis as unknown as { __tslab__: { require: NodeJS.Require } }).__tslab__.require;
    this.registerFiles = (sideOutputs) => {
      node.convert = () => ({ diagnostics: [], sideOutputs });
      void executor.execute("");
    };
  }

  /** Undefined for a cell with nothing to run: one that tslab's `@module` or `@browser` marks. */
  compile(code: string): Compiled | undefined {
    const { converter } = this.tools;
    const metadata = tslab.getCodeMetadata(code);
    if (metadata.mode === "browser") return undefined;
    if (metadata.module) {
      const faults = converter.addModule(metadata.module, code, metadata);
      if (faults.length === 0) return undefined;
      throw new CompileError(
        "TypeScriptError",
        faults.map((fault) => ({ ...fault, fileName: undefined })),
      );
    }
    // Only the first, since the rest tend to follow from it.
    const faults = syntaxFaults(code).slice(0, 1);
    if (faults.length > 0) throw new CompileError("SyntaxError", faults);
    const converted = converter.convert(this.declarations, code);
    if (converted.diagnostics.length > 0) throw new CompileError("TypeScriptError", converted.diagnostics);
    this.registerFiles(converted.sideOutputs);
    const maps = this.tools.maps();
    return {
      ...prepared(converted.output ?? ""),
      resultName: converted.lastExpressionVar,
      declarations: converted.declOutput ?? "",
      origin: (place) => originIn(maps, place),
    };
  }

  /** Takes on a cell's declarations. The variables that it never set keep their earlier types, or stay unknown. */
  declare(declarations: string, unset: string[] = []): void {
    if (unset.length === 0) this.declarations = declarations;
    else {
      const earlier = declarationsOf(this.declarations, (name) => unset.includes(name));
      this.declarations = declarationsOf(declarations, (name) => !unset.includes(name)) + earlier;
    }
  }

  /** Declares one name by hand, in place of any declaration that it has. */
  redeclare(name: string, declaration: string): void {
    this.declarations = `${declarationsOf(this.declarations, (other) => other !== name)}${declaration}\n`;
  }
}
