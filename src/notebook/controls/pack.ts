// Frames in their stored form. Frames mostly repeat one another, and further apart than zlib looks back, so each is
// cut into pieces and every piece is stored once. fflate gives the same bytes everywhere, which Node's zlib does not.
import { strFromU8, strToU8, zlibSync } from "fflate";
import { keyOf, type Frame, type Setting } from "./data.js";
import { MOST_MEASURED, type Packed } from "./unpack.js";

/** The most characters to store before compression. */
const ROOM = 5_000_000;
const PIECE_START = /(?=<(?:g|svg|tr)[ >])/;

/** The numbers of some texts, in order of first sight. */
function numberIn(numbers: Map<string, number>, text: string): number {
  if (!numbers.has(text)) numbers.set(text, numbers.size);
  return numbers.get(text) as number;
}

/** Several guesses at how tall a frame is. The player measures the frames that come top in each. */
function sizesOf({ html, status }: Frame): number[] {
  const heights = Array.from(html.matchAll(/<svg[^>]* height="([\d.]+)"/g), ([, height]) => Number(height));
  const figures = heights.reduce((sum, height) => sum + height, 0);
  const lines = html.split(/<tr>|<br>|&#10;|kcsp-text|kcsp-title/).length;
  const words = html.replace(/<svg[^]*?<\/svg>|<[^>]*>/g, "").length;
  return [figures, lines, figures + 30 * lines + words / 4, words, status.length, status.split("\n").length];
}

export class Packer {
  private readonly pieces = new Map<string, number>();
  private readonly frames = new Map<string, number>();
  private readonly scenes: Packed["scenes"] = {};
  private readonly tallest: { size: number; frame: number }[] = [];
  private used = 0;

  get full(): boolean {
    return this.used > ROOM;
  }

  /** Stores the frames for some settings, and returns how many of them there was room for: at least one. */
  add(settings: Setting[], frames: Frame[]): number {
    const numbers: number[] = [];
    for (const frame of frames) if (numbers.length === 0 || !this.full) numbers.push(this.addFrame(frame));
    this.scenes[keyOf(settings)] = numbers;
    return numbers.length;
  }

  /** Forgets some settings, whose frames did not all fit. */
  drop(settings: Setting[]): void {
    this.scenes[keyOf(settings)] = [];
  }

  /** Everything that was added, as base64. */
  toString(): string {
    const packed: Packed = {
      pieces: [...this.pieces.keys()],
      frames: Array.from(this.frames.keys(), (frame) => JSON.parse(frame)),
      scenes: this.scenes,
      tallest: [...new Set(this.tallest.map(({ frame }) => frame))].slice(0, MOST_MEASURED),
    };
    return btoa(strFromU8(zlibSync(strToU8(JSON.stringify(packed)), { level: 9, mem: 8 }), true));
  }

  private addFrame(frame: Frame): number {
    const pieces = frame.html.split(PIECE_START).map((piece) => {
      if (!this.pieces.has(piece)) this.used += piece.length;
      return numberIn(this.pieces, piece);
    });
    const stored = JSON.stringify({ pieces, status: frame.status });
    if (!this.frames.has(stored)) this.used += stored.length;
    const number = numberIn(this.frames, stored);
    sizesOf(frame).forEach((size, i) => {
      if (size > (this.tallest[i]?.size ?? -1)) this.tallest[i] = { size, frame: number };
    });
    return number;
  }
}
