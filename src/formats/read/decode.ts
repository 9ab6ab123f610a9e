// Bytes to text.
import { InputError, quote } from "../../support/errors.js";
import { refuseForeignBytes } from "./foreign.js";
import { lineAt } from "./lines.js";

/** Just under the longest string that JavaScript engines hold. */
export const MOST_FILE_BYTES = 500_000_000;

/** Windows-1252's characters for bytes 128 to 159, which some versions of Node decode as control codes. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Throws if a file of this many bytes is too large to read. Call it before loading one. */
export function checkFileSize(bytes: number): void {
  if (bytes > MOST_FILE_BYTES)
    throw new InputError(`The file has ${Math.ceil(bytes / 1e6)} MB; the limit is ${MOST_FILE_BYTES / 1e6} MB.`);
}

/** In pieces, because one replacement of many millions of characters would fill the heap. */
function mendWindows1252(text: string): string {
  const pieces: string[] = [];
  for (let at = 0; at < text.length; at += 2 ** 20)
    pieces.push(text.slice(at, at + 2 ** 20).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 128]));
  return pieces.join("");
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new InputError(`${quote(encoding)} is not a known text encoding.`);
  }
  const text = decoder.decode(bytes);
  return decoder.encoding === "windows-1252" ? mendWindows1252(text) : text;
}

/** By the byte-order mark or, without one, by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 200);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.abs(even - odd) <= start.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeBytes(bytes: Uint8Array, encoding: string | undefined, notes: string[]): string {
  refuseForeignBytes(bytes);
  const known = utf16Order(bytes) ?? encoding;
  if (known) return decodeAs(known, bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const declared = /^<\?xml[^>]*encoding=["'](?!utf-)([\w-]+)/i.exec(decodeAs("latin1", bytes.subarray(0, 200)))?.[1];
    if (declared) return decodeAs(declared, bytes);
  }
  // Valid multi-byte characters beside invalid ones: no single encoding gives the same name the same spelling.
  const lenient = decodeAs("utf-8", bytes);
  const line = lineAt(lenient, lenient.indexOf("\ufffd"));
  if (/[\xc0-\xff]/.test(lenient)) {
    throw new InputError(`Line ${line} is not UTF-8, but other text in the file is. Save it all in one encoding.`);
  }
  notes.push(`Line ${line} is not UTF-8, so the file is read as Windows-1252. If names look wrong, give its encoding.`);
  return decodeAs("windows-1252", bytes[0] === 0xef && bytes[1] === 0xbb ? bytes.subarray(3) : bytes);
}

/** The text or the bytes of a file. */
export type FileContent = string | Uint8Array | ArrayBuffer;

/** Checks what was given for a file, and its size. */
export function contentOf(input: FileContent): string | Uint8Array {
  let content: string | Uint8Array;
  if (typeof input === "string") content = input;
  else if (ArrayBuffer.isView(input)) content = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  else if (typeof input?.byteLength === "number") content = new Uint8Array(input);
  else throw new InputError(`Expected the text or the bytes of a file, not ${quote(input)}.`);
  checkFileSize(content.length);
  return content;
}

/** Text that is copied from a README may bring its code fence. The line break stays, so lines keep their numbers. */
function withoutFence(text: string): string {
  const opening = /^```[\w-]*(?=[\r\n])/.exec(text);
  return opening && text.trimEnd().endsWith("```") ? text.trimEnd().slice(opening[0].length, -3) : text;
}

export function decode(content: string | Uint8Array, encoding: string | undefined, notes: string[]): string {
  let text = typeof content === "string" ? content : decodeBytes(content, encoding, notes);
  if (text.startsWith("PK\x03\x04"))
    throw new InputError("This is a spreadsheet or a zip archive that was read as text. Give its bytes instead.");
  while (text.startsWith("\ufeff")) text = text.slice(1);
  // Old DOS programs end a file with Ctrl-Z.
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  text = withoutFence(text);
  if (!/\S/.test(text)) throw new InputError("The file is empty.");
  if (text.slice(0, 200).includes("\0")) throw new InputError("The file is not text: it has zero bytes in it.");
  return text;
}
