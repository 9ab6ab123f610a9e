import { InputError } from "../../support/errors.js";

export const LINE_END = /\r\n?|\n/g;
export const [LINE_FEED, RETURN] = [10, 13];

/** How many lines end between two offsets. */
export function lineEnds(text: string, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code === LINE_FEED || (code === RETURN && text.charCodeAt(i + 1) !== LINE_FEED)) count++;
  }
  return count;
}

/** The line that holds this offset, counting from 1. */
export const lineAt = (text: string, offset: number): number => 1 + lineEnds(text, 0, offset);

export function failAt(text: string, offset: number, message: string): never {
  throw new InputError(`Line ${lineAt(text, offset)}: ${message}.`);
}

/** The offset after whatever a sticky pattern matches here. */
export function after(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** The offset after the string that a quote opens here, or -1 if it is not closed. A backslash escapes a quote. */
export function afterString(text: string, offset: number): number {
  const mark = text.charCodeAt(offset);
  for (let i = offset + 1; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === mark) return i + 1;
    if (code === 92) i++;
  }
  return -1;
}
