// A reader's Markdown, with its mathematics. KaTeX loads only for a text that has some.
import { escapeMarkup } from "kcsp/support";
import { Marked, type TokenizerAndRendererExtension } from "marked";
import { sanitised } from "./sanitise.ts";

/** The pictures that a cell carries: by name, and then by MIME type. */
export type Attachments = Record<string, Record<string, string | string[]>>;

const DISPLAYED = String.raw`\$\$([^]+?)\$\$|(\\begin\{([a-z]+\*?)\}[^]+?\\end\{\3\})`;
/** As in Pandoc, "$5 and $6" is not a formula. */
const INLINE = String.raw`\$(?!\s)((?:\\[^]|[^\\$])+?)(?<!\s)\$(?!\d)`;

function mathsExtension(level: "block" | "inline", start: RegExp, pattern: RegExp): TokenizerAndRendererExtension {
  return {
    name: `${level}-maths`,
    level,
    start: (text) => start.exec(text)?.index,
    tokenizer(text) {
      const [raw, displayed, environment, , inline] = pattern.exec(text) ?? [];
      return raw ? { type: `${level}-maths`, raw, tex: displayed ?? environment ?? inline, inline } : undefined;
    },
    renderer: ({ tex, inline }) => `<span class="tex${inline ? "" : " displayed"}">${escapeMarkup(tex)}</span>`,
  };
}

const EXTENSIONS = [
  mathsExtension("block", /\n(\$\$|\\begin\{)/, new RegExp(`^(?:${DISPLAYED})`)),
  mathsExtension("inline", /\$|\\begin\{/, new RegExp(`^(?:${DISPLAYED}|${INLINE})`)),
];

function addressOf(href: string, attachments: Attachments): string {
  const isNamed = (name: string): boolean =>
    [name, encodeURIComponent(name)].includes(href.slice("attachment:".length));
  const name = href.startsWith("attachment:") ? Object.keys(attachments).find(isNamed) : undefined;
  const [mime, content] = Object.entries((name && attachments[name]) || {})[0] ?? [];
  return mime ? `data:${mime};base64,${[content].flat().join("").replace(/\s/g, "")}` : href;
}

export async function renderedMarkdown(text: string, attachments: Attachments = {}): Promise<DocumentFragment> {
  const marked = new Marked({
    extensions: EXTENSIONS,
    walkTokens(token) {
      if (token.type === "image") token.href = addressOf(token.href, attachments);
    },
  });
  const fragment = sanitised(await marked.parse(text));
  // KaTeX's markup needs the style attributes that the sanitiser removes, so it goes in afterwards.
  for (const formula of fragment.querySelectorAll(".tex")) {
    const { default: katex } = await import("katex");
    const options = { displayMode: formula.matches(".displayed"), throwOnError: false, strict: false, maxSize: 50 };
    formula.innerHTML = katex.renderToString(formula.textContent.trim(), options);
  }
  for (const scroller of fragment.querySelectorAll<HTMLElement>("table, .katex-display")) scroller.tabIndex = 0;
  return fragment;
}
