// A host is a program that runs cells: the kernel, or the page. The hook is global, because a kernel and its cells
// may load different copies of kcsp.

/** One thing to display, in each of the forms that a notebook may choose from, by MIME type. */
export type Bundle = Record<string, unknown>;

/** What a program that runs cells offers to them. */
export interface Host {
  /** Adds rich output to the cell that is running. */
  display(bundle: Bundle): void;
}

const HOOK = Symbol.for("kcsp.host");
const hooks = globalThis as { [HOOK]?: Host };

/** For a program that runs cells: says where their rich output goes. */
export function setHost(host: Host | undefined): void {
  hooks[HOOK] = host;
}

export const currentHost = (): Host | undefined => hooks[HOOK];
