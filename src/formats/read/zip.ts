// The files in a zip archive. Each is unpacked piece by piece, so none is held whole and none can outgrow the limit.
import { InputError } from "../../support/errors.js";
import { MOST_FILE_BYTES } from "./decode.js";
import { inflater } from "#parsers";

interface Entry {
  /** Of the file's own header. */
  offset: number;
  packed: number;
  size: number;
  method: number;
}

const [END_MARK, ENTRY_MARK, STORED, DEFLATED, IN_ZIP64] = [0x06054b50, 0x02014b50, 0, 8, 0xffffffff];
/** Deflation packs about a thousand bytes into one at most, so a piece unpacks to no more than 4 MB. */
const PIECE = 4096;

export const isZip = (content: string | Uint8Array): content is Uint8Array =>
  typeof content !== "string" && [0x50, 0x4b, 3, 4].every((byte, i) => content[i] === byte);

const damaged = (): InputError =>
  new InputError("The file is a spreadsheet or a zip archive, but is damaged or cut short. Save the sheet as CSV.");

export class Zip {
  private readonly entries = new Map<string, Entry>();
  private readonly opened = new Set<Entry>();
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let end = bytes.length - 22;
    while (this.number(end, 4) !== END_MARK) if (--end < bytes.length - 70_000) throw damaged();
    let at = this.number(end + 16, 4);
    if (at === IN_ZIP64) at = this.number(this.number(end - 12, 4) + 48, 4);
    while (this.number(at, 4) === ENTRY_MARK && this.entries.size < 2 ** 16) at = this.addEntry(at);
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** Gives `take` the text of a file in pieces, until it returns true. Says whether the end was reached. */
  read(name: string, take: (text: string) => boolean): boolean {
    const entry = this.entries.get(name);
    if (!entry || ![STORED, DEFLATED].includes(entry.method)) throw damaged();
    const total = [...this.opened.add(entry)].reduce((sum, { size }) => sum + size, 0);
    if (total > MOST_FILE_BYTES)
      throw new InputError(`The spreadsheet unpacks to more than the limit of ${MOST_FILE_BYTES / 1e6} MB.`);
    const start = entry.offset + 30 + this.number(entry.offset + 26, 2) + this.number(entry.offset + 28, 2);
    const packed = this.bytes.subarray(start, start + entry.packed);
    const decoder = new TextDecoder();
    const pieces: Uint8Array[] = [];
    const stream = entry.method === DEFLATED ? inflater((piece) => pieces.push(piece)) : undefined;
    let size = 0;
    for (let at = 0; at < packed.length; at += PIECE) {
      try {
        if (stream) stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
        else pieces.push(packed.subarray(at, at + PIECE));
      } catch {
        throw damaged();
      }
      for (const piece of pieces.splice(0)) {
        if ((size += piece.length) > entry.size)
          throw new InputError("The spreadsheet unpacks to more than it declares, so it is damaged or past the limit.");
        if (take(decoder.decode(piece, { stream: true }))) return false;
      }
    }
    return true;
  }

  private number(at: number, length: 2 | 4): number {
    if (at < 0 || at + length > this.bytes.length) throw damaged();
    return length === 2 ? this.view.getUint16(at, true) : this.view.getUint32(at, true);
  }

  /** Reads one entry of the archive's directory, and returns where the next starts. */
  private addEntry(at: number): number {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => this.number(at + field, 2));
    const name = new TextDecoder().decode(this.bytes.subarray(at + 46, at + 46 + nameLength));
    const extraEnd = at + 46 + nameLength + extraLength;
    // Numbers that are marked as too large for their fields follow in an extra block, whose id is 1.
    let block = extraEnd - extraLength;
    while (block < extraEnd && this.number(block, 2) !== 1) block += 4 + this.number(block + 2, 2);
    const [size, packed, offset] = [24, 20, 42].map((field) => {
      const value = this.number(at + field, 4);
      if (value !== IN_ZIP64) return value;
      block += 8;
      return this.number(block - 4, 4) + 2 ** 32 * this.number(block, 4);
    });
    this.entries.set(name.replaceAll("\\", "/"), { offset, packed, size, method: this.number(at + 10, 2) });
    return extraEnd + commentLength;
  }
}
