// What a cell can import.
import { Plot } from "kcsp/figures";
import type { Bundle } from "kcsp/notebook";
import library from "virtual:kcsp-library";
import type { FileSystem } from "./file-system.ts";

export type Module = Record<string, unknown>;

function tslabDisplay(display: (bundle: Bundle) => void): object {
  const raw = (mime: string, content: string | Uint8Array): void =>
    display({
      [mime]:
        content instanceof Uint8Array
          ? btoa(Array.from(content, (byte) => String.fromCharCode(byte)).join(""))
          : String(content),
    });
  const types = {
    html: "text/html",
    markdown: "text/markdown",
    latex: "text/latex",
    text: "text/plain",
    svg: "image/svg+xml",
    png: "image/png",
    jpeg: "image/jpeg",
    gif: "image/gif",
  };
  return { raw, ...Object.fromEntries(Object.entries(types).map(([name, mime]) => [name, raw.bind(null, mime)])) };
}

export function moduleLoader(files: FileSystem, display: (bundle: Bundle) => void): (name: string) => Promise<Module> {
  const withDefault = (module: object) => async (): Promise<object> => ({ ...module, default: module });
  const loaders: Record<string, () => Promise<object>> = {
    ...library,
    "@observablehq/plot": async () => Plot,
    tslab: withDefault({ display: tslabDisplay(display) }),
    fs: withDefault({ ...files.sync, promises: files.promises }),
    "fs/promises": withDefault(files.promises),
  };
  return async (name) => {
    const plainName = name.replace(/^node:(?=fs)/, "");
    if (Object.hasOwn(loaders, plainName)) return (await loaders[plainName]()) as Module;
    const names = Object.keys(loaders).join(", ");
    throw new Error(
      `"${name}" cannot be imported in the page, which has ${names}. Download the notebook to use others.`,
    );
  };
}
