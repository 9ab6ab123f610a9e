// As much of Node's "fs" as a notebook needs, over the reader's data files.
import type { DataFile, Folder } from "../work/files.ts";

type Options = string | { encoding?: string | null } | null;

/** Stands in for Node's Buffer. */
class Bytes extends Uint8Array {
  override toString(encoding = "utf8"): string {
    if (encoding === "hex") return Array.from(this, (byte) => byte.toString(16).padStart(2, "0")).join("");
    if (!["base64", "latin1", "binary"].includes(encoding))
      return new TextDecoder(encoding.replace("utf16", "utf-16"), { ignoreBOM: true }).decode(this);
    const latin1 = Array.from(this, (byte) => String.fromCharCode(byte)).join("");
    return encoding === "base64" ? btoa(latin1) : latin1;
  }
}

/** There is one folder, so "data/roads.csv" is "roads.csv". */
const nameOf = (path: string): string => String(path).replace(/^.*[/\\]/, "");

export class FileSystem {
  folder: Folder = new Map();
  /** Hears of each file that a cell writes. */
  onWrite?: (name: string, file: DataFile) => void;

  readonly sync = {
    existsSync: (path: string): boolean => this.folder.has(nameOf(path)),
    readdirSync: (): string[] => [...this.folder.keys()].sort(),
    readFileSync: (path: string, options?: Options): string | Bytes => {
      const bytes = new Bytes(this.find(nameOf(path)).bytes);
      const encoding = typeof options === "string" ? options : options?.encoding;
      return encoding ? bytes.toString(encoding) : bytes;
    },
    writeFileSync: (path: string, content: string | Uint8Array): void => {
      const name = nameOf(path);
      if (this.folder.get(name)?.revision)
        throw new Error(`"${name}" is a file that you loaded, so it is not overwritten. Write to another name.`);
      if (typeof content !== "string" && !(content instanceof Uint8Array))
        throw new TypeError(`The content of "${name}" must be a text or a Uint8Array.`);
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
      this.folder.set(name, { bytes, revision: "" });
      this.onWrite?.(name, { bytes, revision: "" });
    },
  };

  readonly promises = {
    readdir: async (): Promise<string[]> => this.sync.readdirSync(),
    readFile: async (path: string, options?: Options): Promise<string | Bytes> => this.sync.readFileSync(path, options),
    writeFile: async (path: string, content: string | Uint8Array): Promise<void> =>
      this.sync.writeFileSync(path, content),
  };

  private find(name: string): DataFile {
    const file = this.folder.get(name);
    if (file) return file;
    const others = this.folder.size > 0 ? ` You have ${this.sync.readdirSync().join(", ")}.` : "";
    const message = `There is no file "${name}". Load it under "Data files", at the top of the page.${others}`;
    throw Object.assign(new Error(message), { code: "ENOENT" });
  }
}
