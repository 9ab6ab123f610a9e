// Markdown as HTML, with its mathematics and code. This runs when the site is built.
import { createMarkdownProcessor, type MarkdownHeading } from "@astrojs/markdown-remark";
import rehypeKatex from "rehype-katex";
import remarkMath from "remark-math";
import { linkTo } from "./address.ts";
import { LESSONS, REFERENCE } from "./contents.ts";
import { mendMathml } from "./mathml.ts";

const processor = createMarkdownProcessor({
  remarkPlugins: [remarkMath],
  rehypePlugins: [rehypeKatex, () => mendMathml],
  shikiConfig: { themes: { light: "github-light-high-contrast", dark: "github-dark-default" }, defaultColor: false },
});

/** Links between the project's files become links between pages. */
function withPageLinks(html: string): string {
  return html.replace(/href="(?:\.\.\/\w+\/)?([\w-]+)\.(?:ipynb|md)(#[^"]*)?"/g, (link, name: string, anchor = "") => {
    const page = [...LESSONS, ...REFERENCE].find((source) => source.name === name);
    if (!page) throw new Error(`${link} is not a page of the site.`);
    return `href="${linkTo(`${page.slug}/${anchor}`)}"`;
  });
}

/** Tables and formulas may scroll, so a keyboard must reach them. */
const withTabStops = (html: string): string =>
  html.replace(/<(table|span class="katex-display")>/g, '<$1 tabindex="0">');

/** `headings` holds those of the page so far. The text's headings join it, each with an anchor that no other has. */
export async function renderMarkdown(text: string, headings: MarkdownHeading[] = []): Promise<string> {
  const { code, metadata } = await (await processor).render(text);
  const anchors = new Map<string, string>();
  for (const heading of metadata.headings) {
    let slug = heading.slug;
    for (let repeat = 1; headings.some((other) => other.slug === slug); repeat++) slug = `${heading.slug}-${repeat}`;
    anchors.set(heading.slug, slug);
    headings.push({ ...heading, slug });
  }
  const html = code.replace(/(?<=<h\d id=")[^"]*/g, (slug) => anchors.get(slug) ?? slug);
  return withTabStops(withPageLinks(html));
}
