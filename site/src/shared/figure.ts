// The wrappers of figures and tables, wherever they appear.

/** A figure shrinks to fit a phone until its text would be too small, and then scrolls. */
export function figureHtml(svg: string): string {
  const width = Number(/^<svg[^>]* width="(\d+)"/.exec(svg)?.[1] ?? 0);
  return `<div ${width > 700 ? 'class="figure wide" tabindex="0"' : 'class="figure"'}>${svg}</div>`;
}

/** A table may scroll, so a keyboard must reach it. */
export const tableHtml = (table: string): string => `<div class="table" tabindex="0">${table}</div>`;
