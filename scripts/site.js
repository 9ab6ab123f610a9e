// Builds the site into site/dist, or the folder in KCSP_OUT. With "serve", it then serves what it built.
import { fileURLToPath } from "node:url";

process.env.ASTRO_TELEMETRY_DISABLED = "1";
// src/build/contents.ts finds the notebooks from here.
process.chdir(fileURLToPath(new URL("../site", import.meta.url)));

const { build, preview, sync } = await import("astro");
const config = {
  logLevel: "warn",
  outDir: process.env.KCSP_OUT ?? "dist",
  server: { port: Number(process.env.PORT ?? 4321) },
};

if (process.argv[2] === "types") await sync(config);
else await build(config);
if (process.argv[2] === "serve") await preview({ ...config, logLevel: "info" });
