// JSON that is gone through in place. A value is known by its offset, and only small ones are made into objects,
// so a list of millions of edges takes no memory and a message can always name its line.
import { InputError, quote } from "../../support/errors.js";
import { MOST_DEPTH, MOST_ITEM_CHARACTERS, TOO_LONG, tooDeep } from "./bounds.js";
import { after, afterString, failAt, LINE_END, lineAt } from "./lines.js";

/** Python writes NaN and Infinity, which JSON lacks. They are let through, to be at fault only where a cost is due. */
const ATOM = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;

export class JsonDocument {
  /** The offset of the outermost value. */
  readonly root: number;

  constructor(private readonly text: string) {
    this.root = this.afterSpace(0);
    const end = this.afterSpace(this.afterValue(this.root, 0));
    if (end < text.length) this.invalid(end, "end of file expected");
  }

  isList(at: number): boolean {
    return this.text[at] === "[";
  }

  /** The offsets of those members of an object whose keys, in lower case, are wanted. None if it is no object. */
  members(at: number | undefined, wanted: readonly string[]): Map<string, number> {
    const found = new Map<string, number>();
    if (at === undefined || this.text[at] !== "{") return found;
    this.afterChildren(at, 0, (start, _, keyStart) => {
      const key = String(this.parse(keyStart));
      const name = key.trim().toLowerCase();
      if (wanted.includes(name) && (key === name || !found.has(name))) found.set(name, start);
    });
    return found;
  }

  /** Visits the items of the list called `name`. `place` gives such as "Line 12, edges[3]". */
  items(at: number | undefined, name: string, visit: (item: unknown, place: () => string) => void): void {
    if (at === undefined || this.text.startsWith("null", at)) return;
    if (!this.isList(at)) this.fail(at, name, `expected a list, but found ${this.excerpt(at)}`);
    let count = 0;
    this.afterChildren(at, 0, (start, end) => {
      const index = count++;
      visit(this.parse(start, end), () => this.place(start, `${name}[${index}]`));
    });
  }

  value(at: number | undefined): unknown {
    return at === undefined ? undefined : this.parse(at);
  }

  place(at: number, path: string): string {
    return `Line ${lineAt(this.text, at)}${path && `, ${path}`}`;
  }

  fail(at: number, path: string, message: string): never {
    throw new InputError(`${this.place(at, path)}: ${message}.`);
  }

  private excerpt(at: number): string {
    return quote(this.text.slice(at, at + 30).split(LINE_END)[0]);
  }

  private parse(start: number, end = this.afterValue(start, 0)): unknown {
    if (end - start > MOST_ITEM_CHARACTERS) failAt(this.text, start, TOO_LONG);
    let source = this.text.slice(start, end);
    if (/NaN|Infinity/.test(source)) {
      source = source.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(NaN|-?Infinity)/g, (all, bare) =>
        bare ? (bare === "NaN" ? "null" : `"${bare}"`) : all,
      );
    }
    try {
      return JSON.parse(source);
    } catch {
      return this.invalid(start, "a string has a line break, a tab or a bad escape");
    }
  }

  private invalid(at: number, reason: string): never {
    const fault = at >= this.text.length ? "cut short" : `not valid at ${this.excerpt(at)}`;
    return failAt(this.text, Math.min(at, this.text.trimEnd().length), `the JSON is ${fault} (${reason})`);
  }

  private afterSpace(offset: number): number {
    let at = offset;
    while (at < this.text.length && this.text.charCodeAt(at) <= 32) at++;
    return at;
  }

  private afterValue(at: number, depth: number): number {
    const first = this.text[at];
    if (first === "[" || first === "{") return this.afterChildren(at, depth);
    const end = first === '"' ? afterString(this.text, at) : after(ATOM, this.text, at);
    if (end < 0) this.invalid(this.text.length, "a string is not closed");
    return end > at ? end : this.invalid(at, "value expected");
  }

  private afterChildren(
    start: number,
    depth: number,
    visit?: (start: number, end: number, key: number) => void,
  ): number {
    const { text } = this;
    if (depth >= MOST_DEPTH) failAt(text, start, tooDeep("JSON"));
    const closer = text[start] === "[" ? "]" : "}";
    let at = this.afterSpace(start + 1);
    if (text[at] === closer) return at + 1;
    for (;;) {
      const key = at;
      if (closer === "}") {
        if (text[at] !== '"') this.invalid(at, "property name expected");
        at = this.afterSpace(this.afterValue(at, depth));
        if (text[at] !== ":") this.invalid(at, "colon expected");
        at = this.afterSpace(at + 1);
      }
      const end = this.afterValue(at, depth + 1);
      visit?.(at, end, key);
      at = this.afterSpace(end);
      if (text[at] === closer) return at + 1;
      if (text[at] !== ",") this.invalid(at, `comma or ${closer} expected`);
      at = this.afterSpace(at + 1);
    }
  }
}
