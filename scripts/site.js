// Builds the site into site/dist, or the folder in KCSP_OUT. With "serve", it then serves what it built.
// With "check" it checks the site's types instead, and with "dev" it serves the sources, for scripts/dev.js.
import { fileURLToPath } from "node:url";

process.env.ASTRO_TELEMETRY_DISABLED = "1";
// Astro takes the working folder as its root.
process.chdir(fileURLToPath(new URL("../site", import.meta.url)));

const { build, dev, preview, sync } = await import("astro");
const task = process.argv[2];
const config = {
  logLevel: "warn",
  outDir: process.env.KCSP_OUT ?? "dist",
  server: { port: Number(process.env.PORT ?? 4321) },
};

if (task === "check") {
  await sync(config);
  const { check } = await import("@astrojs/check");
  const failed = await check({ minimumFailingSeverity: "error", minimumSeverity: "warning" });
  process.exitCode = failed ? 1 : 0;
} else if (task === "dev") {
  await dev({ ...config, logLevel: "info" });
} else {
  await build(config);
  if (task === "serve") await preview({ ...config, logLevel: "info" });
}
