// The state as it is kept in a link and in the browser: { version, settings, instance }, where the instance is in
// kcsp's JSON format. The version is 1 if every edge has one colour, and otherwise 2. A link is "#v1." or "#v2." and
// then that JSON, deflated and in base64url. The checksum of the deflate stream shows any damage.
import { DEFAULT_SETTINGS, type PlaygroundState, type Settings, type Sketch } from "./state.ts";

export interface Saved {
  version: 1 | 2;
  settings: Settings;
  instance: object;
  credit?: string;
}

/** Browsers refuse much longer addresses. */
const MOST_LINK_CHARACTERS = 1_500_000;
const MOST_UNPACKED_BYTES = 30_000_000;

export function savedOf({ settings, credit }: PlaygroundState, graph: Pick<Sketch, "edges">): Saved {
  const version = graph.edges.some(([, , , colour]) => Array.isArray(colour)) ? 2 : 1;
  return { version, settings, instance: { format: "kcsp", version, ...graph }, credit };
}

export function settingsFrom(json: object): Settings {
  const given = json as Record<string, unknown>;
  const known = Object.entries(DEFAULT_SETTINGS).map(([name, usual]) => [name, String(given[name] ?? usual)]);
  return Object.fromEntries(known);
}

/** Undefined unless the JSON is of a shape and version that is known. */
export function savedFrom({ version, settings, instance, credit }: Record<string, unknown>): Saved | undefined {
  if (version !== 1 && version !== 2) return undefined;
  if (!(instance instanceof Object) || !(settings instanceof Object)) return undefined;
  return { version, settings: settingsFrom(settings), instance, credit: credit ? String(credit) : undefined };
}

export async function packLink(saved: Saved): Promise<string> {
  const packed = new Blob([JSON.stringify(saved)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  if ((4 / 3) * bytes.length > MOST_LINK_CHARACTERS)
    throw new Error("This graph is too large for a link. Export it as JSON instead.");
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v${saved.version}.${text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function unpackLink(hash: string): Promise<Saved> {
  const [, version, text] = /^#v(\d+)\.(.*)$/.exec(hash) ?? [];
  if (Number(version) > 2) throw new Error(`This link is of version ${version}, which needs a newer kcsp.`);
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    let size = 0;
    const limited = new TransformStream<Uint8Array>({
      transform: (chunk, out) => ((size += chunk.length) > MOST_UNPACKED_BYTES ? out.error() : out.enqueue(chunk)),
    });
    const saved = savedFrom(
      await new Response(
        new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limited),
      ).json(),
    );
    if (saved) return saved;
  } catch {
    // Whatever went wrong, the advice is the same.
  }
  throw new Error("This link is damaged, perhaps cut short when it was copied.");
}
