// Lists and dictionaries as Python prints them, which is how they end up in files from networkx, OSMnx and pandas.
import { MOST_DEPTH, MOST_ITEM_CHARACTERS } from "./bounds.js";
import { after, afterString } from "./lines.js";

/** Numbers and constants are kept as their text. A set is a list, and a tuple is one name. */
export type PythonValue = string | PythonValue[] | Map<string, PythonValue>;

const SPACE = /\s*/y;
const ATOM = /[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|True|False|None|nan|-?inf/y;
/** NumPy 2 prints np.float64(2.5). */
const NUMPY = /np\.\w+\(/y;
const CLOSERS: Record<string, string | undefined> = { "[": "]", "{": "}", "(": ")" };
const ESCAPED: Record<string, string | undefined> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };

const unescaped = (text: string): string =>
  text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|.)/gs, (_, code: string) =>
    code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code),
  );

/** The value that the whole text spells, or undefined if it spells none. */
export function pythonValue(text: string): PythonValue | undefined {
  let at = 0;
  function take(mark: string): boolean {
    at = after(SPACE, text, at);
    if (!text.startsWith(mark, at)) return false;
    at += mark.length;
    return true;
  }

  function collection(closer: string, depth: number): PythonValue | undefined {
    const items: PythonValue[] = [];
    const entries = new Map<string, PythonValue>();
    while (!take(closer)) {
      const item = value(depth + 1);
      if (item === undefined) return undefined;
      if (take(":")) {
        const entry = value(depth + 1);
        if (entry === undefined) return undefined;
        entries.set(String(item), entry);
      } else items.push(item);
      if (!take(",") && text[at] !== closer) return undefined;
    }
    if (closer === ")") return items.length === 1 ? items[0] : `(${items.join(", ")})`;
    return entries.size > 0 ? entries : items;
  }

  function value(depth: number): PythonValue | undefined {
    if (depth > MOST_DEPTH) return undefined;
    if (take("set()")) return [];
    const start = at;
    const closer = CLOSERS[text[at]];
    at = closer ? at + 1 : after(NUMPY, text, at);
    if (at > start) return collection(closer ?? ")", depth);
    const quoted = text[at] === "'" || text[at] === '"';
    at = quoted ? afterString(text, at) : after(ATOM, text, at);
    if (at <= start) return undefined;
    return quoted ? unescaped(text.slice(start + 1, at - 1)) : text.slice(start, at);
  }

  const result = text.length > MOST_ITEM_CHARACTERS ? undefined : value(0);
  return result !== undefined && after(SPACE, text, at) === text.length ? result : undefined;
}

/** The names in a list such as ['a', 'b'] or a set such as {1, 2}; undefined for any other text. */
export function pythonList(text: string): string[] | undefined {
  if (text[0] !== "[" && text[0] !== "{" && text !== "set()") return undefined;
  const list = pythonValue(text);
  return Array.isArray(list) && list.every((item) => typeof item === "string") ? (list as string[]) : undefined;
}
