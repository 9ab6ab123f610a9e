// Help while a cell is being written: Tab, Shift+Tab, and whether Enter should run it in a console.
import { syntaxFaults, type Compiler } from "./compiler.js";
import { CELL_FILE, PREFIX, ts, tslab } from "./tslab.js";

export interface Cursor {
  code: string;
  /** Jupyter counts characters, where JavaScript counts an emoji or a 𝑥 as two. */
  cursor_pos: number;
}

const indexOf = ({ code, cursor_pos }: Cursor): number => [...code].slice(0, cursor_pos).join("").length;

export function complete({ tools, declarations }: Compiler, cursor: Cursor): object {
  const { start, end, candidates } = tools.converter.complete(declarations, cursor.code, indexOf(cursor));
  const [cursor_start, cursor_end] = [start, end].map((index) => [...cursor.code.slice(0, index)].length);
  return { status: "ok", matches: candidates, cursor_start, cursor_end, metadata: {} };
}

/** The signature and doc comment of the call whose parentheses hold this position in the cell last looked at. */
function callAround({ tools }: Compiler, position: number): string | undefined {
  const program = tools.program();
  const file = program.getSourceFiles().find(({ fileName }) => fileName.endsWith(CELL_FILE));
  const token = { isCancellationRequested: () => false, throwIfCancellationRequested: () => undefined };
  const help =
    file && ts.SignatureHelp.getSignatureHelpItems(program, file, PREFIX.length + position, undefined, token);
  if (!help) return undefined;
  const item = help.items[help.selectedItemIndex];
  const parameters = item.parameters.flatMap(({ displayParts }, i) =>
    i > 0 ? [...item.separatorDisplayParts, ...displayParts] : displayParts,
  );
  const displayParts = [...item.prefixDisplayParts, ...parameters, ...item.suffixDisplayParts];
  return tslab.printQuickInfo({ displayParts, documentation: item.documentation, tags: item.tags });
}

export function inspect(compiler: Compiler, cursor: Cursor): object {
  const position = indexOf(cursor);
  const info = compiler.tools.converter.inspect(compiler.declarations, cursor.code, position);
  const name = info && tslab.printQuickInfo(info);
  const isCalled = info && cursor.code[info.textSpan.start + info.textSpan.length] === "(";
  const text = [isCalled ? undefined : callAround(compiler, position), name].filter(Boolean).join("\n\n");
  return { status: "ok", found: text !== "", data: text ? { "text/plain": text } : {}, metadata: {} };
}

export function isComplete(code: string): object {
  const { completed, indent } = tslab.isCompleteCode(code);
  if (!completed) return { status: "incomplete", indent };
  const [fault] = syntaxFaults(code);
  if (!fault) return { status: "complete" };
  const isOpen = /^Unterminated template|^'\*\/' expected/.test(fault.messageText);
  return isOpen ? { status: "incomplete", indent: "" } : { status: "invalid" };
}
