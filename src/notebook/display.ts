// Where rich output goes: to whatever has asked for it, to the host, to a stock tslab kernel, or to the console.
import { CAPTION_MIME } from "./controls/data.js";
import { currentHost, type Bundle } from "./host.js";

/** Receives one piece of rich output from a cell. */
export type Display = (mime: "image/svg+xml" | "text/html", content: string) => void;

let custom: Display | undefined;

/** For a host other than tslab, such as a page that runs cells. */
export function setDisplay(display: Display | undefined): void {
  custom = display;
}

/** Gives a bundle to a receiver that takes one form only. Returns false if it has neither form. */
function sendOneForm(bundle: Bundle, send: Display): boolean {
  const mime = (["image/svg+xml", "text/html"] as const).find((form) => typeof bundle[form] === "string");
  if (!mime) return false;
  send(mime, bundle[mime] as string);
  if (bundle[CAPTION_MIME]) console.log(bundle[CAPTION_MIME]);
  return true;
}

interface StockKernel {
  require(name: string): { display: { raw(mime: string, content: string): void } };
}

/** Whether anything but the console would receive output. */
export const hasDisplay = (): boolean => Boolean(custom ?? currentHost() ?? stockKernel());

const stockKernel = (): StockKernel | undefined => (globalThis as { __tslab__?: StockKernel }).__tslab__;

/** Whether output goes to a host, which takes whole bundles. */
export const goesToHost = (): boolean => !custom && currentHost() !== undefined;

export function display(bundle: Bundle): void {
  if (goesToHost()) return currentHost()?.display(bundle);
  // The kernel's own `require`, so that this is the copy of tslab that is running.
  const stock = custom ? undefined : stockKernel()?.require("tslab").display;
  const send = custom ?? stock?.raw.bind(stock);
  if (send && sendOneForm(bundle, send)) return;
  if (stock && bundle["text/latex"]) stock.raw("text/latex", String(bundle["text/latex"]));
  else console.log(bundle["text/plain"] ?? "");
}
