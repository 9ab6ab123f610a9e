// The words and marks of the DOT language, one at a time.
import { quote } from "../../support/errors.js";
import { MOST_ITEM_CHARACTERS, TOO_LONG } from "./bounds.js";
import { after, afterString, failAt } from "./lines.js";

const SKIPPED = /\s+|(?:\/\/|#)[^\r\n]*/y;
const WORD = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*|-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const MARK = /--|->|[{}[\];,=:+]/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

export class DotTokens {
  /** Of the current token: "id", "end", or the keyword or mark itself. */
  kind = "";
  /** Where the current token starts. */
  start = 0;
  private end = 0;

  constructor(readonly text: string) {
    this.advance();
  }

  fail(message: string): never {
    return failAt(this.text, this.start, message);
  }

  /** Moves past the current token if it is of this kind. */
  take(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: string, what = quote(kind)): void {
    if (this.take(kind)) return;
    const found = quote(this.text.slice(this.start, this.end));
    this.fail(`the DOT is ${this.kind === "end" ? "cut short" : `not valid at ${found}`} (expected ${what})`);
  }

  /** Takes a name or a value. Of one in HTML, only the text is kept. */
  id(): string {
    let result = "";
    do {
      const source = this.text.slice(this.start, this.end);
      this.expect("id", "a name");
      if (source[0] === "<")
        result += source
          .slice(1, -1)
          .replace(/<[^<>]*>/g, " ")
          .replace(/\s+/g, " ")
          .trim();
      else if (source[0] !== '"') result += source;
      else
        result += source
          .slice(1, -1)
          .replace(/\\(\r?\n|.)/g, (all, next) => (next === '"' ? next : /\n/.test(next) ? "" : all));
      if (result.length > MOST_ITEM_CHARACTERS) this.fail(TOO_LONG);
    } while (this.take("+"));
    return result;
  }

  private advance(): void {
    const { text } = this;
    const start = (this.start = this.afterComments(this.end));
    if (start >= text.length) this.kind = "end";
    else if (text[start] === '"' || text[start] === "<") {
      this.end = text[start] === '"' ? afterString(text, start) : this.afterHtml(start);
      if (this.end < 0) this.fail(`a ${text[start]} is opened and never closed; the file may be cut short`);
      this.kind = "id";
    } else if ((this.end = after(MARK, text, start)) > start) this.kind = text.slice(start, this.end);
    else {
      this.end = after(WORD, text, start);
      // Graphviz would read 5km as two names, which is never what was meant.
      if (this.end === start || /[\w.]/.test(text[this.end] ?? ""))
        this.fail(`the DOT is not valid at ${quote(text.slice(start, start + 20))}; such a name needs quotes`);
      const word = text.slice(start, this.end);
      this.kind = KEYWORD.test(word) ? word.toLowerCase() : "id";
    }
    if (this.end - start > MOST_ITEM_CHARACTERS) this.fail(TOO_LONG);
  }

  private afterComments(offset: number): number {
    const { text } = this;
    for (let at = offset; ;) {
      let next = after(SKIPPED, text, at);
      if (text.startsWith("/*", next)) {
        const close = text.indexOf("*/", next + 2);
        next = close < 0 ? text.length : close + 2;
      }
      if (next === at) return at;
      at = next;
    }
  }

  private afterHtml(start: number): number {
    for (let at = start, depth = 0; at < this.text.length; at++) {
      if (this.text[at] === "<") depth++;
      else if (this.text[at] === ">" && --depth === 0) return at + 1;
    }
    return -1;
  }
}
