// Splits a text into rows and cells, one row at a time.
import { InputError, quote } from "../../support/errors.js";
import { MOST_COLUMNS, MOST_ITEM_CHARACTERS, TOO_LONG, TOO_WIDE } from "./bounds.js";
import { LINE_END, LINE_FEED, lineEnds, RETURN } from "./lines.js";
import type { Rows, RowVisitor } from "./types.js";

const [TAB, SPACE, QUOTE, TILDE, NO_BREAK_SPACE] = [9, 32, 34, 126, 160];

const endsLine = (code: number): boolean => code === LINE_FEED || code === RETURN;

export class DelimitedRows implements Rows {
  private readonly separator: number;
  /** A run of spaces and tabs is one delimiter, where the delimiter is a space. */
  private readonly otherSeparator: number;

  /** The rows start at `offset`, which is on line `firstLine`. */
  constructor(
    private readonly text: string,
    readonly delimiter: string,
    private readonly offset = 0,
    private readonly firstLine = 1,
  ) {
    this.separator = delimiter.charCodeAt(0);
    this.otherSeparator = delimiter === " " ? TAB : this.separator;
  }

  place(line: number): string {
    return `Line ${line}`;
  }

  each(visit: RowVisitor): void {
    const { text, separator } = this;
    let [at, line] = [this.offset, this.firstLine];
    while (at < text.length) {
      const rowStart = at;
      const rowLine = line;
      const cells: string[] = [];
      let filled = false;
      for (let more = true; more; more = at < text.length && !endsLine(text.charCodeAt(at++))) {
        const start = this.afterPadding(at);
        const close = text.charCodeAt(start) === QUOTE ? this.closingQuote(start, rowStart, rowLine) : -1;
        let cell: string;
        if (close < 0) {
          at = this.cellEnd(start);
          cell = text.slice(start, at);
        } else {
          at = this.cellEnd(close);
          cell = text.slice(start + 1, close).replaceAll('""', '"');
          line += lineEnds(text, start, close);
        }
        if (isPadded(cell)) cell = cell.trim();
        if (cell !== "") filled = true;
        if (cell !== "" || separator !== SPACE) cells.push(cell);
        if (cells.length > MOST_COLUMNS) this.fail(TOO_WIDE, rowStart, rowLine);
      }
      if (at - rowStart > MOST_ITEM_CHARACTERS) this.fail(TOO_LONG, rowStart, rowLine);
      if (text.charCodeAt(at - 1) === RETURN && text.charCodeAt(at) === LINE_FEED) at++;
      line++;
      if (filled && visit(cells, rowLine)) return;
    }
  }

  private afterPadding(offset: number): number {
    for (let at = offset; at < this.text.length; at++) {
      const code = this.text.charCodeAt(at);
      const isPadding = code === SPACE || code === TAB || code === NO_BREAK_SPACE;
      if (!isPadding || code === this.separator || code === this.otherSeparator) return at;
    }
    return this.text.length;
  }

  private cellEnd(offset: number): number {
    const { text, separator, otherSeparator } = this;
    for (let at = offset; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === separator || code === otherSeparator || endsLine(code)) return at;
    }
    return text.length;
  }

  /** Where the quote that opens here closes; -1 if it is just part of a cell, as in `"Old" Street`. */
  private closingQuote(start: number, rowStart: number, line: number): number {
    const { text } = this;
    let close = text.indexOf('"', start + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (close < 0) this.fail("a quote is opened and never closed; the file may be cut short", rowStart, line);
    if (close - start > MOST_ITEM_CHARACTERS) this.fail(TOO_LONG, rowStart, line);
    if (text.slice(close + 1, this.cellEnd(close)).trim() === "") return close;
    return close < this.cellEnd(start) ? -1 : this.fail("there is text after a closing quote", rowStart, line);
  }

  private fail(fault: string, rowStart: number, line: number): never {
    const [row] = this.text.slice(rowStart, rowStart + 100).split(LINE_END);
    throw new InputError(`Line ${line}: ${fault}: ${quote(row)}.`);
  }
}

/** Whether trimming might change a cell. */
function isPadded(cell: string): boolean {
  if (cell === "") return false;
  const first = cell.charCodeAt(0);
  const last = cell.charCodeAt(cell.length - 1);
  return first <= SPACE || first > TILDE || last <= SPACE || last > TILDE;
}
