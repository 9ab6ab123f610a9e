// Errors as a reader sees them: the message, and the lines of their own cells that led to it.
import { format, types } from "node:util";
import type { CompileError, Compiled } from "../compiler/compiler.js";
import type { Failure } from "../messages.js";

export interface Source {
  /** Such as "Cell [3]". */
  label: string;
  code: string;
}

const MOST_PLACES = 8;
const FRAME = /^\s+at (?:async )?(?:(.+?) \()?(kcsp-cell-\d+):(\d+):(\d+)\)?$/gm;

const heading = (name: string, message: string): string => `\x1b[1;31m${name}\x1b[0m${message && `: ${message}`}`;

/** A line of a cell, with a mark under the character if there is one. */
function excerpt({ label, code }: Source, line: number, character?: number, within = ""): string {
  const lines = code.trimEnd().split(/\r\n|[\r\n\u2028\u2029]/);
  // A missing bracket is reported after the end.
  if (line >= lines.length) [line, character] = [lines.length - 1, lines[lines.length - 1].length];
  const text = lines[Math.max(0, line)];
  const mark = character === undefined ? "" : `\n    ${text.slice(0, character).replace(/[^\t]/g, " ")}^`;
  return `\x1b[36m${label}, line ${line + 1}\x1b[0m${within}\n    ${text}${mark}`;
}

export function compileFailure({ name, message, diagnostics }: CompileError, source: Source): Failure {
  // The parts of one explanation come one after another, with the same start.
  const starts = [...new Set(diagnostics.map(({ start }) => start))];
  const traceback = starts.slice(0, MOST_PLACES).flatMap((start) => {
    const parts = diagnostics.filter((part) => part.start === start);
    const file = parts.find(({ fileName }) => fileName)?.fileName;
    const place = file ? `${file}, line ${start.line + 1}` : excerpt(source, start.line, start.character);
    return [heading(name, parts.map(({ messageText }) => messageText).join("\n  ")), place];
  });
  return { ename: name, evalue: message, traceback: [...traceback, "Nothing in the cell was run."] };
}

/** The cells that have been run, since an error may pass through a function from any of them. */
export class Sources {
  private readonly cells = new Map<string, Source & Pick<Compiled, "origin">>();

  /** Returns the file name under which to run the cell's script. */
  add(source: Source, { origin }: Compiled): string {
    const name = `kcsp-cell-${this.cells.size}`;
    this.cells.set(name, { ...source, origin });
    return name;
  }

  /** `reached` is the top-level line that was running. It stands in where the stack does not lead back to it. */
  failure(thrown: unknown, reached?: { source: Source; line: number }): Failure {
    const isError = types.isNativeError(thrown) || thrown instanceof Error;
    const { name, message, stack, cause } = isError ? thrown : ({ name: "Error", message: format(thrown) } as Error);
    const ename = String(name);
    // The engine quotes the compiled code, in which an earlier cell's variable is a property of `exports`.
    const evalue = ename === "TypeError" ? String(message).replace(/^exports\./, "") : String(message);
    const frames = this.framesOf(String(stack));
    const places = [...new Set(frames.map(({ place }) => place))].slice(0, MOST_PLACES);
    if (reached && !frames.some(({ cell }) => cell.code === reached.source.code && cell.label === reached.source.label))
      places.push(excerpt(reached.source, reached.line));
    const causes = cause instanceof Error ? [`Caused by ${cause}`] : [];
    return { ename, evalue, traceback: [heading(ename, evalue), ...places, ...causes] };
  }

  private framesOf(stack: string): { cell: Source; place: string }[] {
    return [...stack.matchAll(FRAME)].flatMap(([, caller = "", file, line, column]) => {
      const cell = this.cells.get(file);
      const origin = cell?.origin({ line: Number(line) - 1, character: Number(column) - 1 });
      if (!cell || !origin) return [];
      const name = caller.replace(/^(Object|Timeout|Immediate)\.| \[as .*\]$/g, "");
      const within = /^$|<anonymous>/.test(name) ? "" : `, in ${name}`;
      return [{ cell, place: excerpt(cell, origin.line, origin.character, within) }];
    });
  }
}
