// TypeScript as one module, for the editor. Vite's bundler is very slow on a file so large, and esbuild is not.
import type { APIRoute } from "astro";
import { build } from "esbuild";

export const GET: APIRoute = async () => {
  const { outputFiles } = await build({
    entryPoints: ["typescript"],
    bundle: true,
    format: "esm",
    minify: true,
    write: false,
    logLevel: "error",
  });
  return new Response(outputFiles[0].text, { headers: { "content-type": "text/javascript" } });
};
