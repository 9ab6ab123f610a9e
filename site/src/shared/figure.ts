// The wrappers of figures and tables, wherever they appear.

/** In pixels: the smallest that a figure's text may be shown, and the width of a page on the narrowest phone. */
const [SMALLEST_TEXT, NARROWEST_PAGE] = [11, 288];
const KCSP_FIGURE = /<svg [^>]*class="kcsp-figure"[^]*?<\/svg>/g;
/** Up to the end of the last attribute, which is where the DOM adds one, so stored and fresh markup are alike. */
const OPENING_TAG = /<svg(?:\s+[\w:-]+="[^"]*")*/;

const widthOf = (svg: string): number => Number(/<svg[^>]* width="([\d.]+)"/.exec(svg)?.[1] ?? 0);

/** The width at which a figure's smallest text is just legible. One that starts smaller than that never shrinks. */
function leastWidth(svg: string): number {
  const sizes = Array.from(svg.matchAll(/ font-size="([\d.]+)(?:px)?"/g), ([, size]) => Number(size));
  const smallest = sizes.reduce((least, size) => Math.min(least, size), Infinity);
  return Math.ceil(widthOf(svg) * Math.min(1, SMALLEST_TEXT / smallest));
}

const styleOf = (svg: string): string => `min-width:${leastWidth(svg)}px;--drawn-width:${widthOf(svg)}px`;
const mayScroll = (svg: string): boolean => leastWidth(svg) > NARROWEST_PAGE;

/** A figure shrinks to fit a phone until its text would be too small, and then scrolls, so a keyboard must reach it. */
export function figureHtml(svg: string): string {
  const sized = svg.replace(OPENING_TAG, `$& style="${styleOf(svg)}"`);
  return `<div class="figure"${mayScroll(svg) ? ' tabindex="0"' : ""}>${sized}</div>`;
}

/** The same for each figure in the HTML of a layout. */
export const withFigureBoxes = (html: string): string => html.replace(KCSP_FIGURE, figureHtml);

/** The same for sanitised nodes, which have lost their styles. */
export function boxFigures(fragment: DocumentFragment): DocumentFragment {
  for (const svg of fragment.querySelectorAll<SVGElement>(".figure > svg, svg.kcsp-figure")) {
    const markup = svg.outerHTML;
    svg.setAttribute("style", styleOf(markup));
    if (svg.parentElement?.matches(".figure")) continue;
    const box = Object.assign(document.createElement("div"), { className: "figure" });
    if (mayScroll(markup)) box.tabIndex = 0;
    svg.replaceWith(box);
    box.append(svg);
  }
  return fragment;
}

/** A table may scroll, so a keyboard must reach it. */
export const tableHtml = (table: string): string => `<div class="table" tabindex="0">${table}</div>`;
