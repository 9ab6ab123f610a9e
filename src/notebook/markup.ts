// A view as HTML and as plain text.
import type { Figure } from "../figures/figure.js";
import { withoutSource } from "../figures/source.js";
import { escapeMarkup } from "../support/markup.js";
import { LAYOUT_STYLES } from "./controls/styles.js";
import type { View } from "./view.js";

/** The two kinds of HTML differ in how they hold a figure and get their style. */
interface Medium {
  figure(figure: Figure): string;
  /** The attribute that styles one part of a layout. */
  styled(part: keyof typeof LAYOUT_STYLES): string;
}

/** For the player, whose page can theme inline SVG and has the style sheet. */
export const INLINE: Medium = { figure: ({ svg }) => svg, styled: (part) => `class="kcsp-${part}"` };

/** For Jupyter, which strips SVG and style sheets from a notebook until it is trusted, but keeps an image. */
export const UNTRUSTED: Medium = {
  figure({ svg, alt }) {
    // Escaping only what must be escaped is shorter than base64, and compresses better.
    const address = withoutSource(svg).replace(/[%#&'<>\t\r\n]/g, (c) => (c === "'" ? "%27" : encodeURIComponent(c)));
    return `<img alt="${escapeMarkup(alt)}" style="max-width:100%" src='data:image/svg+xml;charset=utf-8,${address}'>`;
  },
  styled: (part) => `style="${LAYOUT_STYLES[part]}"`,
};

/** Stops Jupyter from typesetting whatever stands between two dollar signs in a user's text. */
export const asText = (html: string): string => `<div class="tex2jax_ignore mathjax_ignore">${html}</div>`;

const joined = (content: unknown): string => [content ?? ""].flat().join("");

export function htmlOf(view: View, medium: Medium): string {
  const box = (part: keyof typeof LAYOUT_STYLES, html: string): string => `<div ${medium.styled(part)}>${html}</div>`;
  const words = (text?: string): string => (text ? box("text", text.split("\n").map(escapeMarkup).join("<br>")) : "");
  const heading = (title?: string): string => (title ? box("title", `<strong>${escapeMarkup(title)}</strong>`) : "");
  switch (view.kind) {
    case "text":
      return words(view.text);
    case "figure":
      return medium.figure(view.figure) + words(view.caption);
    case "table":
      return `<div ${medium.styled("table")} tabindex="0">${view.html}</div>`;
    case "row":
      return box("row", view.views.map((each) => box("item", htmlOf(each, medium))).join(""));
    case "column":
      return heading(view.title) + view.views.map((each) => `<div>${htmlOf(each, medium)}</div>`).join("");
    case "bundle": {
      const { "image/svg+xml": svg, "text/html": html } = view.bundle;
      if (svg) return medium.figure({ svg: joined(svg), alt: plainTextOf(view) });
      return html ? joined(html) : `<pre>${escapeMarkup(plainTextOf(view))}</pre>`;
    }
  }
}

export function plainTextOf(view: View): string {
  switch (view.kind) {
    case "text":
    case "table":
      return view.text;
    case "figure":
      return [view.figure.alt, view.caption].filter(Boolean).join("\n");
    case "bundle":
      return joined(view.bundle["text/plain"] ?? view.bundle["text/latex"]);
    default:
      return [view.title, ...view.views.map(plainTextOf)].filter(Boolean).join("\n");
  }
}
