// A cell's outputs as HTML: the stored ones at build time, and fresh ones in the page.
import { textOf, type Output } from "kcsp/ipynb";
import { escapeMarkup } from "kcsp/support";
import { figureHtml, tableHtml } from "../shared/figure.ts";

export function outputHtml(output: Output): string {
  if (output.output_type === "stream") {
    return `<pre class="${output.name === "stderr" ? "stderr" : "stdout"}">${escapeMarkup(textOf(output.text))}</pre>`;
  }
  const { "image/svg+xml": svg, "text/html": html } = output.data;
  if (svg) return figureHtml(textOf(svg));
  if (html) return tableHtml(textOf(html));
  return `<pre class="stdout">${escapeMarkup(textOf(Object.values(output.data)[0] ?? ""))}</pre>`;
}
