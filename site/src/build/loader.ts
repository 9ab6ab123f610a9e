// Fills Starlight's collection from the notebooks and docs/, which hold the only copy of their text.
import type { Loader } from "astro/loaders";
import { REFERENCE, read, type Source } from "./contents.ts";
import { lessonPages } from "./lesson.ts";
import { bibliographyPage, homePage, missingPage } from "./other-pages.ts";
import { Body, type Page } from "./page.ts";
import { playgroundPage } from "./playground.ts";

function referencePage({ file, slug }: Source): Page {
  const [heading, ...lines] = read(file).split("\n");
  return { slug, data: { title: heading.replace("# ", "") }, body: new Body().markdown(lines.join("\n")) };
}

export function pagesLoader(): Loader {
  return {
    name: "kcsp-pages",
    async load({ store, config, parseData, renderMarkdown }) {
      const base = config.base.replace(/\/?$/, "/");
      const place = { base, url: new URL(base, config.site).href };
      const lessons = await lessonPages(place);
      const others = [
        await homePage(place, lessons),
        playgroundPage(place),
        bibliographyPage(place),
        missingPage(place),
      ];
      store.clear();
      for (const { slug: id, data, body } of [...lessons, ...REFERENCE.map(referencePage), ...others]) {
        const { html, metadata } = await renderMarkdown(body.source);
        const rendered = { html: body.finish(html, place), metadata };
        store.set({ id, data: await parseData({ id, data }), rendered, filePath: `src/content/docs/${id}.md` });
      }
    },
  };
}
