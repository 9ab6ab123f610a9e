// The parts of tslab that the kernel uses. Most are not its public interface, which is why its version is pinned.
import { createRequire } from "node:module";
import type TS from "typescript";

export interface Diagnostic {
  start: { line: number; character: number };
  messageText: string;
  /** Set if the fault is in an imported file. */
  fileName?: string;
}

export interface Converted {
  diagnostics: Diagnostic[];
  output?: string;
  declOutput?: string;
  lastExpressionVar?: string;
  /** The compiled form of each local file that the cell imports. */
  sideOutputs?: object[];
}

/** Each method takes the declarations of the earlier cells, as the text of a .d.ts file, and a cell's code. */
export interface Converter {
  convert(declarations: string, code: string): Converted;
  inspect(declarations: string, code: string, position: number): TS.QuickInfo | undefined;
  complete(declarations: string, code: string, position: number): { start: number; end: number; candidates: string[] };
  addModule(name: string, code: string, metadata: object): Diagnostic[];
}

/** How tslab calls the compiler can be changed by setting these, before its converter is created. */
type Hooks = Pick<typeof TS, "createWatchProgram" | "transpileModule">;

/** Loads a package as tslab would. */
export const requireFromTslab = createRequire(createRequire(import.meta.url).resolve("tslab"));

const COMPILER = requireFromTslab.resolve("@tslab/typescript-for-tslab");

/** tslab's TypeScript 5.0, which also exports the compiler's inner functions. */
export const ts: typeof TS & {
  SignatureHelp: {
    getSignatureHelpItems(
      program: TS.Program,
      file: TS.SourceFile,
      position: number,
      reason: undefined,
      token: TS.CancellationToken,
    ): TS.SignatureHelpItems | undefined;
  };
} = requireFromTslab(COMPILER);

// The compiler's exports are read-only, so tslab is given a copy of them.
export const hooks: Hooks = Object.assign({ __esModule: true }, ts);
const compilerModule = requireFromTslab.cache[COMPILER] as NodeJS.Module;
compilerModule.exports = hooks;

export const tslab: {
  createConverter(): Converter;
  isCompleteCode(code: string): { completed: boolean; indent?: string };
  keepNamesInImport(statement: TS.ImportDeclaration, names: Set<string>): void;
  getCodeMetadata(code: string): { module?: string; mode?: string };
  printQuickInfo(info: Partial<TS.QuickInfo>): string;
  createExecutor(folder: string, converters: object, console: Console): { execute(code: string): Promise<boolean> };
} = Object.assign({}, ...["converter", "metadata", "inspect", "executor"].map((name) => requireFromTslab(`./${name}`)));

requireFromTslab("./public");
compilerModule.exports = ts;

/** tslab compiles a cell as a file of this name, after this first line. The earlier cells' types are in another. */
export const CELL_FILE = "__tslab__.ts";
export const PREFIX = `export {};${ts.sys.newLine}`;
export const EARLIER_FILE = "__prev__.d.ts";

/** Says where the output of `require("tslab").display` goes. */
export function onTslabDisplay(write: (content: object, update?: boolean) => void): void {
  requireFromTslab("./jupyter").lastWriteDisplayData = write;
}
