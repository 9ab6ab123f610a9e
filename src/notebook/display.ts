// Where rich output goes: to whatever has asked for it, to the host, to a stock tslab kernel, or to the console.
import { currentHost } from "./host.js";

/** Receives one piece of rich output from a cell. */
export type Display = (mime: "image/svg+xml" | "text/html", content: string) => void;

let custom: Display | undefined;

/** For a host other than tslab, such as a page that runs cells. */
export function setDisplay(display: Display | undefined): void {
  custom = display;
}

export function display(mime: Parameters<Display>[0], content: string, plain: () => void): void {
  // The kernel's own `require`, so that this is the copy of tslab that is running.
  const kernel = (globalThis as { __tslab__?: { require(name: string): { display: { raw: Display } } } }).__tslab__;
  const host = currentHost();
  if (custom) custom(mime, content);
  else if (host) host.display({ [mime]: content });
  else if (kernel) kernel.require("tslab").display.raw(mime, content);
  else plain();
}
