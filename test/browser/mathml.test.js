import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createMarkdownProcessor } from "@astrojs/markdown-remark";
import { parseHTML } from "linkedom";
import rehypeKatex from "rehype-katex";
import remarkMath from "remark-math";
import { expect, inject, test } from "vitest";
import { mendMathml } from "../../site/src/shared/mathml.ts";

const site = inject("site");
const CHILDREN = { mfrac: 2, mroot: 2, msub: 2, msup: 2, munder: 2, mover: 2, msubsup: 3, munderover: 3 };
const TOKENS = ["mi", "mn", "mo", "mtext", "mspace"];

const mathmlIn = (html) => [...parseHTML(html).document.querySelectorAll("math *")];
const isMalformed = ({ localName, children: { length } }) =>
  TOKENS.includes(localName) ? length > 0 : length !== (CHILDREN[localName] ?? length);
const malformed = (elements) => elements.filter(isMalformed).map(({ outerHTML }) => outerHTML);

async function typeset(tex, ...plugins) {
  const options = { remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex, ...plugins], syntaxHighlight: false };
  const processor = await createMarkdownProcessor(options);
  return mathmlIn((await processor.render(`$${tex}$`)).code);
}

test.skipIf(!site)("the MathML of every page is well formed", () => {
  const pages = readdirSync(site.folder, { recursive: true }).filter((file) => file.endsWith(".html"));
  const elements = pages.flatMap((file) => mathmlIn(readFileSync(join(site.folder, file), "utf8")));
  expect(elements.length).toBeGreaterThan(1000);
  expect(malformed(elements)).toEqual([]);
});

test.each([
  String.raw`\tfrac{\min}{4}`,
  String.raw`\frac{\min}{\max}`,
  String.raw`c_{\min}^{\max}`,
  String.raw`\sqrt[3]{\log}`,
  String.raw`x^{\operatorname{opt}}`,
  String.raw`a \overset{?}{=} b`,
])("KaTeX's MathML for %s is mended, and says the same", async (tex) => {
  const [raw, mended] = [await typeset(tex), await typeset(tex, () => mendMathml)];
  expect(malformed(raw)).not.toEqual([]);
  expect(malformed(mended)).toEqual([]);
  expect(mended[0].textContent).toBe(raw[0].textContent);
});
