// Outputs as nodes of the page, sanitised.
import { mountControls, type Render } from "kcsp/controls";
import type { Output } from "kcsp/ipynb";
import { boxFigures } from "../../shared/figure.ts";
import { formOf } from "./outputs.ts";
import { sanitised } from "./sanitise.ts";

/** Gives what draws the frames of the controls in this element, if anything can. */
export type RenderFor = (element: HTMLElement) => Render | undefined;

const nodesOf = (html: string): DocumentFragment => boxFigures(sanitised(html));

export function startControls(element: HTMLElement, data: unknown, renderFor: RenderFor): void {
  mountControls(element, data, { sanitise: nodesOf, render: renderFor(element) });
}

/** Adds one element to the box. */
export function paintOutput(box: HTMLElement, output: Output, renderFor: RenderFor): void {
  const form = formOf(output);
  const element = box.appendChild(document.createElement("div"));
  if ("html" in form) element.append(nodesOf(form.html));
  else if ("controls" in form) {
    element.dataset.controls = "";
    startControls(element, form.controls, renderFor);
  } else {
    import("./markdown.ts")
      .then(async ({ renderedMarkdown }) => element.append(await renderedMarkdown(form.markdown)))
      .catch(() => element.append(form.markdown));
  }
}
