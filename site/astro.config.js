import { fileURLToPath } from "node:url";
import starlight from "@astrojs/starlight";
import { defineConfig, passthroughImageService } from "astro/config";
import { libraryPlugin } from "./src/notebook/run/library-plugin.js";

const inProject = (folder) => fileURLToPath(new URL(`../${folder}`, import.meta.url));
// Only the branch of HiGHS that runs under Node asks for Node's modules.
const rollupOptions = { external: [/^node:/] };
const libraryPlugins = () => [libraryPlugin(inProject("package.json"))];

export default defineConfig({
  site: process.env.KCSP_SITE ?? "http://localhost:4321",
  base: process.env.KCSP_BASE || "/",
  trailingSlash: "always",
  devToolbar: { enabled: false },
  image: { service: passthroughImageService() },
  integrations: [
    starlight({
      title: "kcsp",
      description: "Learn, try and cite the k-colour shortest path problem.",
      components: { Header: "./src/shared/Header.astro", PageTitle: "./src/lesson/PageTitle.astro" },
      expressiveCode: false,
      disable404Route: true,
      customCss: [
        "katex/dist/katex.min.css",
        ...["fonts", "theme", "navigation", "article", "figures", "controls", "print"].map(
          (name) => `./src/shared/${name}.css`,
        ),
      ],
    }),
    {
      name: "watch-for-added-pages",
      hooks: { "astro:server:setup": ({ server }) => void server.watcher.add(["notebooks", "docs"].map(inProject)) },
    },
  ],
  vite: {
    plugins: libraryPlugins(),
    worker: { format: "es", rollupOptions, plugins: libraryPlugins },
    build: { chunkSizeWarningLimit: 1000, rollupOptions },
    ssr: { external: ["kcsp"] },
    // A package that the development server first meets while a cell runs would reload the page.
    optimizeDeps: { entries: ["src/**/{mount,worker}.ts"], include: ["fflate", "saxes"] },
    // scripts/dev.js restarts the server when the library changes.
    server: { watch: { ignored: ["**/dist/**"] } },
  },
});
