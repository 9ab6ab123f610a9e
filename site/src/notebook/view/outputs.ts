// Chooses the form in which an output is shown: for the stored ones at build time, and for the others in the page.
import { CAPTION_MIME, CONTROLS_MIME } from "kcsp/controls";
import { textOf, type Output, type OutputData } from "kcsp/ipynb";
import { escapeMarkup } from "kcsp/support";
import { figureHtml, tableHtml } from "../../shared/figure.ts";

export type Form = { html: string } | { markdown: string } | { controls: unknown };

export const IMAGE_TYPES = ["image/png", "image/jpeg", "image/gif", "image/webp"];

// eslint-disable-next-line no-control-regex -- Kernels colour their tracebacks with terminal codes.
const TERMINAL_CODE = /\u001b\[[\d;]*[A-Za-z]/g;

const printed = (kind: "stdout" | "stderr", text: string): Form => ({
  html: `<pre class="${kind}">${escapeMarkup(text.replace(TERMINAL_CODE, ""))}</pre>`,
});

/** LaTeX arrives bare, between delimiters, or as text with formulas in it. */
function latexAsMarkdown(latex: string): string {
  const bare = latex.trim().replace(/^(?:\$\$?|\\\[)([^]*?)(?:\$\$?|\\\])$/, "$1");
  return /(?<!\\)\$/.test(bare) ? latex : `$$\n${bare.trim()}\n$$`;
}

function richForm(data: OutputData): Form {
  const text = (mime: string): string => [data[mime] ?? ""].flat().join("");
  if (data[CONTROLS_MIME]) return { controls: data[CONTROLS_MIME] };
  if (text("image/svg+xml")) {
    const caption = text(CAPTION_MIME) && `<p class="caption">${escapeMarkup(text(CAPTION_MIME))}</p>`;
    return { html: figureHtml(text("image/svg+xml")) + caption };
  }
  if (text("text/html")) return { html: tableHtml(text("text/html")) };
  if (text("text/markdown")) return { markdown: text("text/markdown") };
  if (text("text/latex")) return { markdown: latexAsMarkdown(text("text/latex")) };
  const image = IMAGE_TYPES.find(text);
  if (image) {
    const address = escapeMarkup(`data:${image};base64,${text(image).replace(/\s/g, "")}`);
    return { html: `<img src="${address}" alt="${escapeMarkup(text("text/plain") || "A picture.")}">` };
  }
  if ("text/plain" in data) return printed("stdout", text("text/plain"));
  if ("application/json" in data) return printed("stdout", JSON.stringify(data["application/json"], null, 2));
  return printed("stdout", `The page cannot show this output (${Object.keys(data).join(", ")}).`);
}

export function formOf(output: Output): Form {
  if (output.output_type === "stream")
    return printed(output.name === "stderr" ? "stderr" : "stdout", textOf(output.text));
  if (output.output_type === "error")
    return printed("stderr", output.traceback.join("\n") || `${output.ename}: ${output.evalue}`);
  return richForm(output.data);
}
