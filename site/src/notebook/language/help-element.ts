// Help as part of the page. Doc comments can come from any notebook, so they only ever become text.
import type { Help } from "./types.ts";

const CLASS_OF_KIND: Record<string, string> = {
  keyword: "tok-keyword",
  stringLiteral: "tok-string",
  numericLiteral: "tok-number",
};

function element(tag: string, children: (Node | string)[], className = ""): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Shows `code` and **bold** as such, and a Markdown link as its words. */
function paragraph(markdown: string): HTMLElement {
  const pieces = markdown.replace(/\[([^\]]+)\]\(https?:[^)]+\)/g, "$1").split(/(`[^`]+`|\*\*[^*]+\*\*)/);
  const children = pieces.map((piece, index) => {
    if (index % 2 === 0) return piece;
    return piece.startsWith("`") ? element("code", [piece.slice(1, -1)]) : element("strong", [piece.slice(2, -2)]);
  });
  return element("p", children);
}

const block = (markdown: string): HTMLElement =>
  markdown.startsWith("```") ? element("pre", [markdown.replace(/^```\w*\n|\n?```$/g, "")]) : paragraph(markdown);

export function helpElement({ declaration, paragraphs, examples }: Help): HTMLElement {
  const parts = declaration.map(({ kind, text }) =>
    element(kind === "active" ? "mark" : "span", [text], CLASS_OF_KIND[kind]),
  );
  const shownExamples = examples.flatMap((code) => [paragraph("**Example**"), element("pre", [code])]);
  return element("div", [element("pre", parts), ...paragraphs.map(block), ...shownExamples], "cm-help");
}
