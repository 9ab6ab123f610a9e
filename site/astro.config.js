import { renameSync, rmdirSync } from "node:fs";
import starlight from "@astrojs/starlight";
import { defineConfig, passthroughImageService } from "astro/config";
import rehypeKatex from "rehype-katex";
import remarkMath from "remark-math";
import { LESSONS, REFERENCE } from "./src/build/contents.ts";

const linksTo = (pages) => pages.map(({ slug }) => ({ slug }));
// Only the branch of HiGHS that runs under Node asks for Node's modules.
const rollupOptions = { external: [/^node:/] };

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
      disable404Route: true,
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
      hooks: {
        "astro:config:setup": ({ injectScript }) => injectScript("page", 'import "/src/client/main.ts";'),
        // Static hosts look for 404.html.
        "astro:build:done": ({ dir }) => {
          renameSync(new URL("404/index.html", dir), new URL("404.html", dir));
          rmdirSync(new URL("404", dir));
        },
      },
    },
  ],
  vite: {
    worker: { format: "es", rollupOptions },
    build: { chunkSizeWarningLimit: 1000, rollupOptions },
    ssr: { external: ["kcsp"] },
  },
});
