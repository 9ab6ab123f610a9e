// TypeScript's language service, for one cell of a notebook at a time. It needs neither a browser nor a file system.
import type TS from "typescript";
import { EDITED_FILE, modulesOf } from "./cell-modules.ts";
import { compilerOptions, type Compiler } from "./compiler-options.ts";
import { helpForCall, helpForName } from "./help.ts";
import type { CellInNotebook, Files, Help, Mistake, Place, Span, Suggestions } from "./types.ts";

/** TypeScript's rank for globals and keywords. Whatever is nearer to hand has a lower one. */
const GLOBAL_RANK = 15;
const ASSIGNS_TO_IMPORT = 2632;

/** Of the hundreds of globals that a browser has, these are the ones that a cell is likely to want. */
const USEFUL_WEB_GLOBALS = new Set([
  ...["console", "performance", "structuredClone", "fetch", "URL", "TextDecoder", "TextEncoder"],
  ...["AbortController", "AbortSignal", "setTimeout", "clearTimeout", "setInterval", "clearInterval"],
]);

const isGlobal = ({ sortText }: TS.CompletionEntry): boolean => parseInt(sortText) >= GLOBAL_RANK;

function isWorthSuggesting(entry: TS.CompletionEntry): boolean {
  const isOfTheWeb = entry.symbol?.declarations?.[0]?.getSourceFile().fileName.includes("webworker");
  return !isGlobal(entry) || !isOfTheWeb || USEFUL_WEB_GLOBALS.has(entry.name);
}

export class CellService {
  private readonly service: TS.LanguageService;
  private cells: Files = {};
  /** Where the cell's source starts in its module. */
  private offset = 0;

  constructor(
    private readonly ts: Compiler,
    declarations: Files,
  ) {
    const readFile = (path: string): string | undefined => this.cells[path] ?? declarations[path];
    this.service = ts.createLanguageService({
      getCompilationSettings: () => compilerOptions(ts),
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "/lib.d.ts",
      getScriptFileNames: () => ["/page-modules.d.ts", ...Object.keys(this.cells)],
      // A cell's text serves as its version, and the declarations never change.
      getScriptVersion: (path) => this.cells[path] ?? "",
      getScriptSnapshot(path) {
        const text = readFile(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      fileExists: (path) => readFile(path) !== undefined,
      readFile,
    });
  }

  mistakes(cell: CellInNotebook): Mistake[] {
    this.open(cell);
    const syntactic = this.service.getSyntacticDiagnostics(EDITED_FILE);
    const diagnostics = syntactic.length > 0 ? syntactic : this.service.getSemanticDiagnostics(EDITED_FILE);
    return diagnostics
      .map(({ start = 0, length = 0, code, messageText }) => {
        const text = this.ts.flattenDiagnosticMessageText(messageText, "\n");
        // To the reader, a constant of another cell is no import.
        const message = code === ASSIGNS_TO_IMPORT ? text.replace("an import", "a constant") : text;
        return { ...this.spanOf({ start, length }), message };
      })
      .filter(({ from }) => from >= 0);
  }

  suggestions(place: Place): Suggestions | undefined {
    this.open(place);
    const found = this.service.getCompletionsAtPosition(EDITED_FILE, this.offset + place.position, {
      includeSymbol: true,
    });
    const entries = found?.entries.filter(isWorthSuggesting) ?? [];
    if (entries.length === 0) return undefined;
    const replaced = entries[0].replacementSpan ?? found?.optionalReplacementSpan;
    return {
      from: replaced ? this.spanOf(replaced).from : place.position,
      options: entries.map((entry) => ({ name: entry.name, global: isGlobal(entry) })),
    };
  }

  /** Help for one of the suggestions at this place. */
  details(place: Place & { name: string }): Help | undefined {
    this.open(place);
    const position = this.offset + place.position;
    const found = this.service.getCompletionEntryDetails(
      EDITED_FILE,
      position,
      place.name,
      {},
      undefined,
      {},
      undefined,
    );
    return found && found.kind !== "keyword" && found.kind !== "string" ? helpForName(found) : undefined;
  }

  hover(place: Place): (Help & Span) | undefined {
    this.open(place);
    const found = this.service.getQuickInfoAtPosition(EDITED_FILE, this.offset + place.position);
    return found && { ...helpForName(found), ...this.spanOf(found.textSpan) };
  }

  /** Unless the reader has `asked`, it is brief, and the body of a callback does not count as inside the call. */
  signature(place: Place & { asked?: boolean }): Help | undefined {
    this.open(place);
    const options: TS.SignatureHelpItemsOptions = place.asked ? { triggerReason: { kind: "invoked" } } : {};
    const found = this.service.getSignatureHelpItems(EDITED_FILE, this.offset + place.position, options);
    return found && helpForCall(found, place.asked ?? false);
  }

  private open(cell: CellInNotebook): void {
    const { files, offset } = modulesOf(this.ts, cell);
    this.cells = files;
    this.offset = offset;
  }

  private spanOf({ start, length }: TS.TextSpan): Span {
    return { from: start - this.offset, to: start + length - this.offset };
  }
}
