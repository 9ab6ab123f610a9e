// Reads stored frames, which may be hostile: nothing is built before its size is known to be within the limits.
import { isListOf, isText, keyOf, MOST, type Frame, type Setting } from "./data.js";

/** What `ControlsData.frames` holds, as JSON, compressed by zlib, in base64. */
export interface Packed {
  pieces: string[];
  /** Each frame's HTML is these pieces, joined. */
  frames: { pieces: number[]; status: string }[];
  /** The frames for each key of settings. */
  scenes: Record<string, number[]>;
  /** The frames that are likely to need the most room. */
  tallest: number[];
}

export const MOST_MEASURED = 6;

/** The steps at one set of settings. A frame is put together only when it is asked for. */
export type Scene = (() => Frame)[];

export interface Stored {
  sceneAt(settings: Setting[]): Scene | undefined;
  tallest: Scene;
}

async function inflate(base64: string): Promise<string> {
  if (base64.length > MOST.unpackedBytes) throw new Error("too large");
  const bytes = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
  // A stream inflates each chunk whole, to as much as a thousand times its size, so the chunks are small.
  let offset = 0;
  const chunks = new ReadableStream<BufferSource>({
    pull: (stream) => (offset < bytes.length ? stream.enqueue(bytes.slice(offset, (offset += 4096))) : stream.close()),
  });
  const reader = chunks.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder();
  let [text, size] = ["", 0];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > MOST.unpackedBytes) {
      await reader.cancel();
      throw new Error("too large");
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text;
}

function isPacked({ pieces, frames, scenes, tallest }: Packed): boolean {
  const indexIn = (list: unknown[]) => (index: number) => Number.isInteger(index) && index in list;
  const isStoredFrame = (frame: Packed["frames"][number]): boolean =>
    isText(frame.status) &&
    isListOf(frame.pieces, indexIn(pieces)) &&
    frame.pieces.reduce((length, piece) => length + pieces[piece].length, 0) <= MOST.frameLength;
  return (
    isListOf(pieces, isText) &&
    isListOf(frames, isStoredFrame) &&
    isListOf(tallest, indexIn(frames), MOST_MEASURED) &&
    Object.values(scenes).every((scene) => isListOf(scene, indexIn(frames), MOST.steps))
  );
}

/** Rejects if the frames are damaged or too large. */
export async function unpack(base64: string): Promise<Stored> {
  const packed: Packed = JSON.parse(await inflate(base64));
  if (!isPacked(packed)) throw new Error("damaged");
  const frameAt = (index: number) => (): Frame => {
    const { pieces, status } = packed.frames[index];
    return { html: pieces.map((piece) => packed.pieces[piece]).join(""), status };
  };
  return {
    sceneAt(settings) {
      const scene = packed.scenes[keyOf(settings)];
      return scene?.length ? scene.map(frameAt) : undefined;
    },
    tallest: packed.tallest.map(frameAt),
  };
}
