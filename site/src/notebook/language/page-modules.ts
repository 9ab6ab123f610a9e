/** Declares the little of tslab and of Node that a cell can import in the page. */
export const PAGE_MODULES = `
declare module "tslab" {
  /** Shows something under the cell. */
  export const display: Record<"html" | "svg" | "markdown" | "latex" | "text", (text: string) => void> &
    Record<"png" | "jpeg" | "gif", (bytes: Uint8Array) => void> & {
      raw(contentType: string, content: string | Uint8Array): void;
    };
}
declare module "fs" {
  type Encoding = string | { encoding: string };
  type Bytes = Uint8Array & { toString(encoding?: string): string };
  /**
   * Reads a data file that you have loaded.
   * @example
   * const text = readFileSync("network.csv", "utf8");
   */
  export function readFileSync(name: string, encoding: Encoding): string;
  export function readFileSync(name: string): Bytes;
  /** Writes a data file. */
  export function writeFileSync(name: string, content: string | Uint8Array, encoding?: Encoding): void;
  /** Whether there is a data file of this name. */
  export function existsSync(name: string): boolean;
  /** The names of the data files. */
  export function readdirSync(folder?: string): string[];
  export const promises: typeof import("fs/promises");
}
declare module "fs/promises" {
  import type { Bytes, Encoding } from "fs";
  export function readFile(name: string, encoding: Encoding): Promise<string>;
  export function readFile(name: string): Promise<Bytes>;
  export function writeFile(name: string, content: string | Uint8Array, encoding?: Encoding): Promise<void>;
  export function readdir(folder?: string): Promise<string[]>;
}
declare module "node:fs" {
  export * from "fs";
}
declare module "node:fs/promises" {
  export * from "fs/promises";
}
`;
