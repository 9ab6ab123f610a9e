// A host is a program that runs cells: the kernel, or the page. The hook is global, because a kernel and its cells
// may load different copies of kcsp.
import type { Render } from "./controls/data.js";

/** One thing to display, in each of the forms that a notebook may choose from, by MIME type. */
export type Bundle = Record<string, unknown>;

/** What a program that runs cells offers to them. */
export interface Host {
  /** Adds rich output to the cell that is running. */
  display(bundle: Bundle): void;
  /**
   * Keeps a function that draws the frames of some controls, and returns an id for it, which goes in their data as
   * `live`. Only the first view is then computed in advance.
   */
  live?(render: Render): string;
  /** Keeps the running cell open until this work is done, so that a forgotten `await` loses no output. */
  waitFor?(work: Promise<void>): void;
}

const HOOK = Symbol.for("kcsp.host");
const hooks = globalThis as { [HOOK]?: Host };

/** For a program that runs cells: says where their rich output goes. */
export function setHost(host: Host | undefined): void {
  hooks[HOOK] = host;
}

export const currentHost = (): Host | undefined => hooks[HOOK];
