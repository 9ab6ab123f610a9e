import { LESSONS, REFERENCE } from "./contents.ts";

/** Where the site lives. Both end in a slash. */
export interface Place {
  base: string;
  url: string;
}

export interface Page {
  slug: string;
  /** Starlight's front matter. */
  data: Record<string, unknown>;
  body: Body;
}

/** Markdown with slots for HTML that the Markdown parser must not touch. */
export class Body {
  private readonly parts: string[] = [];
  private readonly slots: string[] = [];

  markdown(text: string): this {
    this.parts.push(text);
    return this;
  }

  html(html: string): this {
    return this.markdown(`<!--slot ${this.slots.push(html) - 1}-->`);
  }

  get source(): string {
    return this.parts.join("\n\n");
  }

  /** Completes the rendered Markdown. Links between the project's files become links between pages. */
  finish(rendered: string, { base }: Place): string {
    return rendered
      .replace(/href="(?:\.\.\/\w+\/)?([\w-]+)\.(?:ipynb|md)(#[^"]*)?"/g, (link, name: string, anchor = "") => {
        const page = [...LESSONS, ...REFERENCE].find((own) => own.name === name);
        if (!page) throw new Error(`${link} is not a page of the site.`);
        return `href="${base}${page.slug}/${anchor}"`;
      })
      .replace(/<(table|span class="katex-display")>/g, '<$1 tabindex="0">') // They may scroll, so a keyboard must reach them.
      .replace(/<!--slot (\d+)-->/g, (_, index: string) => this.slots[Number(index)]);
  }
}
