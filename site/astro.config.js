import starlight from "@astrojs/starlight";
import { defineConfig, passthroughImageService } from "astro/config";
import rehypeKatex from "rehype-katex";
import remarkMath from "remark-math";
import { LESSONS, REFERENCE } from "./src/build/contents.ts";

const linksTo = (pages) => pages.map(({ slug }) => ({ slug }));

export default defineConfig({
  site: process.env.KCSP_SITE ?? "http://localhost:4321",
  base: process.env.KCSP_BASE || "/",
  trailingSlash: "always",
  devToolbar: { enabled: false },
  image: { service: passthroughImageService() },
  markdown: {
    remarkPlugins: [remarkMath],
    rehypePlugins: [rehypeKatex],
    shikiConfig: { themes: { light: "github-light-high-contrast", dark: "github-dark-default" }, defaultColor: false },
  },
  integrations: [
    starlight({
      title: "kcsp",
      description: "Learn, try and cite the k-colour shortest path problem.",
      logo: { src: "./public/favicon.svg" },
      expressiveCode: false,
      customCss: [
        "katex/dist/katex.min.css",
        ...["theme", "lesson", "controls", "playground", "print"].map((name) => `./src/styles/${name}.css`),
      ],
      sidebar: [
        { label: "Tutorial", items: linksTo(LESSONS) },
        { label: "Try and cite", items: [{ slug: "playground" }, { slug: "bibliography" }] },
        { label: "Reference", items: linksTo(REFERENCE) },
      ],
    }),
    {
      name: "kcsp",
      hooks: { "astro:config:setup": ({ injectScript }) => injectScript("page", 'import "/src/client/main.ts";') },
    },
  ],
  vite: {
    worker: { format: "es" },
    // Only the branch of HiGHS that runs under Node asks for Node's modules.
    build: { chunkSizeWarningLimit: 1000, rollupOptions: { external: [/^node:/] } },
    ssr: { external: ["kcsp"] },
  },
});
